"""The panels and dialogs of the modelling commands."""
