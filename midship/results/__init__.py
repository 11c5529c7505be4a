"""What an assessment finds, and its files."""

MODEL_FILES = VTU, DECK = "model.vtu", "cross-check.inp"  # in the folder of each model
