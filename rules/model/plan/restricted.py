"""What decides how IRC 436 restricts a plan."""

from rules.model.described import Described


class Restricted(Described):
    pass
