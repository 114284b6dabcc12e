"""A plan year's PBGC premium and filings."""

from rules.model.described import Described


class Premium(Described):
    pass
