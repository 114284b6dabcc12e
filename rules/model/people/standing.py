"""A person's standing with the employer: ownership, office, family and other plans."""

from rules.core import Share
from rules.model.described import Described


class Standing(Described):
    ownership: Share | None = None
    """The share of the employer that the person owns directly."""
