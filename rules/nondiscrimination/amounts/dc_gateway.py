"""The minimum allocation gateway for cross-testing a defined contribution plan."""

from pydantic import Field

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    excess,
    least,
    rule,
)
from rules.model.people.rows import census_total
from rules.nondiscrimination.amounts.testing_rates import (
    RatedEmployee,
    TestingMethod,
    employee_part,
    split,
    testing_rate,
    weighted,
)


class DcGatewayFacts(Facts):
    employees: list[RatedEmployee]
    """The employees who benefit, each with pay and an allocation."""
    pay_415: dict[str, Money] = Field(default={})
    """By name, any NHCE's IRC 415 pay that differs from the plan's pay."""
    pay_limit: Money | None = None
    """The IRC 401(a)(17) limit: the published one if left out."""


@rule(
    "Minimum allocation gateway",
    topic="nondiscrimination",
    cites="IRC 401(a)(17); IRC 401(l)(5)(E); IRC 415; 26 CFR 1.401(a)(4)-7(b); "
    "26 CFR 1.401(a)(4)-7(c); 26 CFR 1.401(a)(4)-7(c)(4)(iii); "
    "26 CFR 1.401(a)(4)-8(b)(1)(vi); 26 CFR 1.401(a)(4)-8(b)(1)(vi)(A); "
    "26 CFR 1.401(a)(4)-8(b)(1)(vi)(B); 26 CFR 1.401(a)(4)-8(b)(2); "
    "26 CFR 1.401(a)(4)-8(c)(2)",
    example={
        "employees": [
            {"name": "Smith", "hce": True, "pay": 300_000, "dc_allocation": 39_600},
            {"name": "Jones", "pay": 50_000, "dc_allocation": 1_500},
        ]
    },
)
def dc_gateway(w: Working, facts: DcGatewayFacts) -> Quantity:
    """Each NHCE needs a third of the highest HCE allocation rate, or else 5% of IRC 415 pay."""
    hces, nhces = split(facts.employees)
    if any(each.pay is None or each.db_accrual for each in facts.employees):
        raise FactError("employees", "each needs pay, and none may have a DB accrual")
    if unknown := set(facts.pay_415) - {each.name for each in nhces}:
        raise FactError("pay_415", f"{min(unknown)} is not one of the NHCEs")
    method = TestingMethod(basis="contributions", pay_limit=facts.pay_limit)
    parts = {each.name: employee_part(w, each) for each in facts.employees}
    rates = {
        e.name: testing_rate(parts[e.name], e, method, with_deferrals=False)
        for e in facts.employees
    }
    highest = w.step("highest_hce_rate", max(rates[each.name] for each in hces))
    third = w.step(
        "one_third_rate",
        highest / w.law.gateway_divisor,
        "26 CFR 1.401(a)(4)-8(b)(1)(vi)(A)",
        label="One third of the highest HCE rate",
    )
    gateway = w.step(
        "gateway_rate", least(third, w.law.gateway_rate), "26 CFR 1.401(a)(4)-8(b)(1)(vi)"
    )

    def cost(name: str, rate: Quantity, other_pay: dict[str, Quantity]) -> Quantity:
        shortfalls = []
        for each in nhces:
            part, pay = parts[each.name], parts[each.name].amount("testing_pay")
            allocated = each.dc_allocation if each.rate is None else rates[each.name] * pay
            short = part.step(name, excess(rate * other_pay.get(each.name, pay), over=allocated))
            shortfalls.append(weighted(short, each))
        return census_total(filter(None, shortfalls))

    if facts.pay_415:
        needed = least(
            w.step("cost_of_one_third", cost("short_of_one_third", third, {})),
            w.step(
                "cost_of_five_percent",
                cost("short_of_five_percent", w.law.gateway_rate, facts.pay_415),
            ),
        )
    else:
        needed = cost("shortfall", gateway, {})
    w.step("passes", not w.step("additional_allocation", needed))
    return gateway
