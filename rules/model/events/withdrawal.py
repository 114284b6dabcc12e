"""An employer's withdrawal from a multiemployer plan."""

from rules.model.described import Described


class WithdrawalEvents(Described):
    pass
