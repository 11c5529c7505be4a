"""The hull girder's section, under the name by which users' programs import it."""

from midship.section.hull_girder import girder_section

__all__ = ["girder_section"]
