"""The ship description: frozen dataclasses, and the ship file that spells them."""
