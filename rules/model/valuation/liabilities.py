"""A plan year's liabilities, costs and experience."""

from rules.model.described import Described


class Liabilities(Described):
    pass
