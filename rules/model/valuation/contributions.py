"""A plan year's balances, bases, contributions and deductions."""

from rules.model.described import Described


class Contributions(Described):
    pass
