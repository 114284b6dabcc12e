"""The plan's sponsor, with the rest of its controlled group."""

from rules.core import Count
from rules.model.described import Described


class Employer(Described):
    employees: Count | None = None
    """How many employees the controlled group has, if the case does not list them all."""
