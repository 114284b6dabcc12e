"""How a plan is tested for coverage, discrimination and top-heavy status."""

from rules.model.described import Described


class Testing(Described):
    pass
