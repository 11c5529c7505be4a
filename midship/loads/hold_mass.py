"""The hold mass curves, under the name by which users' programs import them."""

from midship.rules.lr_sda_2004.hold_mass.curves import hold_mass_curves

__all__ = ["hold_mass_curves"]
