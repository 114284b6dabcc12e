"""A multiemployer plan's funding standard account for a year."""

from rules.model.described import Described


class Account(Described):
    pass
