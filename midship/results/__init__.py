"""What an assessment finds, and its files."""
