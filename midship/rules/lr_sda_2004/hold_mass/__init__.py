"""Hold mass curves (SDA Ch 2, Section 8)."""
