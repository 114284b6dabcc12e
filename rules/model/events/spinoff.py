"""A merger or spinoff."""

from rules.model.described import Described


class SpinoffEvents(Described):
    pass
