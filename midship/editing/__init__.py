"""Changes to a ship description, as pure functions: what the workbench's commands and property edits do."""
