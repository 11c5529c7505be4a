"""The Midship panel, which starts runs and reads their results."""
