"""A plan's termination, and the events that are reported to the PBGC."""

from rules.model.described import Described


class TerminationEvents(Described):
    pass
