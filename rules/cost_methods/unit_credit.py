"""The unit credit and projected unit credit methods."""

from typing import Literal

from rules.core import Quantity, Working, rule, total
from rules.cost_methods.career import ActiveFacts, ActiveLife
from rules.cost_methods.exits import CostLife, priced_exits


class UnitCreditFacts(ActiveFacts):
    find: Literal["normal_cost", "accrued_liability"] = "normal_cost"
    """Which figure to work out, as of the valuation date."""
    project_pay: bool = True
    """Whether pay is projected to retirement (projected unit credit), or taken as it is earned."""


def unit_credit_value(w: Working, life: CostLife, *, accruing: bool, projected: bool) -> Quantity:
    """The accrued liability or, if `accruing`, the normal cost."""
    w.note("accruing", accruing)
    w.note("projected", projected)
    w.note("age", life.age)
    w.note("has_left", life.status != "active")
    w.note("is_pay_related", life.status == "active" and life.is_pay_related)
    if life.uses_formula and (projected or "service" in w.notes):
        w.note("service", life.service)
        if life.service == int(life.service):
            w.note("next_year", int(life.service) + 1)
        if len(life.formula.tiers) > 1 or life.formula.service_cap:
            w.note("has_tiers", True)
    allocate, values = life.projected_share if projected else life.earned, []
    for leaving in priced_exits(w, life, life.age, with_pay=projected):
        pension = leaving.w.step(
            "pension",
            allocate(leaving, accruing=accruing),
            "26 CFR 1.412(c)(3)-1(e)(3)",
            label="Yearly pension allocated",
        )
        value = pension * leaving.value_of_one
        values.append(leaving.w.step("value", value, label="Present value"))
    return w.step("normal_cost" if accruing else "accrued_liability", total(values))


@rule(
    "Unit credit and projected unit credit",
    topic="cost-methods",
    cites="IRC 401(a)(17); IRC 415; 26 CFR 1.412(c)(3)-1(c)(4)(ii); 26 CFR 1.412(c)(3)-1(e)(3)",
    example={
        "interest_rate": "7%",
        "salary_scale": "3%",
        "age": 50,
        "service": 15,
        "pay": 70_000,
        "accrual_rate": "1.5%",
        "annuity_factors": {"65": 10.9},
    },
)
def unit_credit(w: Working, facts: UnitCreditFacts) -> Quantity:
    """The accrued liability values the pension for past service; the normal cost, this year's."""
    life = ActiveLife.of(w, facts)
    if life.is_pay_related and not facts.project_pay:
        w.note("pay_is_limited", any(map(life.is_over_pay_limit, life.final_years(life.age + 1))))
    accruing = facts.find == "normal_cost"
    return unit_credit_value(w, life, accruing=accruing, projected=facts.project_pay)
