"""A plan's terms for entry, vesting, contributions and accounts."""

from rules.model.described import Described


class AccrualTerms(Described):
    pass
