"""Rules as data and pure functions, each with its clause."""
