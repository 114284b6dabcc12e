"""What the PBGC needs to know of one person."""

from rules.model.described import Described


class Insured(Described):
    pass
