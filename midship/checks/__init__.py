"""Holds the stresses of a solved model against the criteria."""
