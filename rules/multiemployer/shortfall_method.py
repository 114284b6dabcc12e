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
    cites="IRC 431(b); IRC 431(b)(2)(B); IRC 431(b)(3)(B); IRC 431(b)(4); IRC 431(b)(7)(G); "
    "IRC 431(d); 26 CFR 1.412(c)(1)-2(b)(1); 26 CFR 1.412(c)(1)-2(c); "
    "26 CFR 1.412(c)(1)-2(g)(1); 26 CFR 1.412(c)(1)-2(g)(2)(i); "
    "26 CFR 1.412(c)(1)-2(g)(2)(ii); 26 CFR 1.412(c)(1)-2(g)(3); "
    "26 CFR 1.412(c)(3)-1(b)(1); 26 CFR 1.412(c)(3)-1(b)(1)(iii); "
    "26 CFR 1.412(c)(3)-1(b)(2)(i); Rev. Proc. 2000-40; Rev. Rul. 81-213",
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
