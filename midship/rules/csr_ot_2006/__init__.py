"""The IACS Common Structural Rules for Double Hull Oil Tankers, 2006 to 2012."""
