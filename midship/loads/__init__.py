"""Keeps the documented import `midship.loads.hold_mass`."""
