"""The IACS Common Structural Rules for Bulk Carriers, 2006 to 2012."""
