"""Dealings between the plan and those close to it."""

from rules.model.described import Described


class TransactionEvents(Described):
    pass
