"""What the shortfall method charges to a bargained plan's funding standard account."""

from rules.core import Quantity, Working, rule
from rules.model.valuation.account import Shortfall
from rules.multiemployer.account_charges import AccountFacts, net_charges


class ShortfallMethodFacts(AccountFacts):
    shortfall: Shortfall
    """The plan's base units, and its deferred gains and losses."""


@rule(
    "Net charge under the shortfall method",
    topic="multiemployer-funding",
    example={
        "interest_rate": "7%",
        "normal_cost": 400_000,
        "net_amortization": 200_000,
        "shortfall": {"estimated_units": 300_000, "actual_units": 270_000},
    },
)
def shortfall_method(w: Working, facts: ShortfallMethodFacts) -> Quantity:
    """The usual charges are scaled by the ratio of actual to estimated base units, and the
    difference is amortized later."""
    return net_charges(w, facts)
