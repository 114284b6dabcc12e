"""How a person's pension is paid, and to whom."""

from rules.model.described import Described


class Election(Described):
    pass
