"""Load transfer functions from the hull and its masses, by a panel method at no forward speed."""
