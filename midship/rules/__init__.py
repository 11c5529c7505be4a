"""The formulae and criteria of the rules, each with its clause and units."""
