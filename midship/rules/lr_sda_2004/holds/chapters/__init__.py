"""The report's chapters on the hold models."""
