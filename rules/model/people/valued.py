"""What a valuation is told of one person."""

from rules.model.described import Described


class Valued(Described):
    pass
