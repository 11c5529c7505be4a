"""The files that an assessment leaves in its folder."""

RESULTS = "results.json"
