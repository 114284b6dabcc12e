"""The value of everything that an active participant is expected to receive."""

from rules.core import Quantity, Working, rule
from rules.cost_methods.career import ActiveFacts, ActiveLife
from rules.cost_methods.exits import projected_value


@rule(
    "Present value of future benefits",
    topic="cost-methods",
    cites="IRC 401(a)(17); IRC 415; 26 CFR 1.412(c)(3)-1(c)(4)(ii)",
    example={
        "interest_rate": "7%",
        "age": 55,
        "service": 20,
        "monthly_benefit_per_year": 60,
        "retirement_rates": {"62": "30%"},
        "early_reductions": [{"rate": "4%"}],
        "annuity_factors": {"62": 11.5, "65": 10.9},
    },
)
def present_value_of_future_benefits(w: Working, facts: ActiveFacts) -> Quantity:
    """Each pension that may become payable is projected, weighted by its chance and discounted."""
    life = ActiveLife.of(w, facts)
    return projected_value(w, life, life.age)
