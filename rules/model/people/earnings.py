"""Breaks in a person's employment, and their contributions and accounts."""

from rules.model.described import Described


class Earnings(Described):
    pass
