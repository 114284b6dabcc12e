"""The average benefit percentage test of IRC 410(b)."""

from rules.core import FactError, Quantity, Unit, Working, rule
from rules.model.people.rows import census_total
from rules.nondiscrimination.amounts.testing_rates import (
    RatedEmployee,
    TestingMethod,
    employee_part,
    heads_of,
    split,
    testing_rate,
    weighted,
)


class AverageBenefitFacts(TestingMethod):
    employees: list[RatedEmployee]
    """Every nonexcludable employee, including those who benefit under no plan."""


@rule(
    "Average benefit percentage test",
    topic="coverage",
    cites="IRC 401(a)(17); IRC 401(l)(5)(E); IRC 410(b)(2)(A)(ii); 26 CFR 1.401(a)(4)-7(b); "
    "26 CFR 1.401(a)(4)-7(c); 26 CFR 1.401(a)(4)-7(c)(4)(iii); 26 CFR 1.401(a)(4)-8(b)(2); "
    "26 CFR 1.401(a)(4)-8(c)(2); 26 CFR 1.410(b)-5(b); 26 CFR 1.410(b)-5(c)",
    example={
        "employees": [
            {"name": "Owners", "hce": True, "headcount": 2, "rate": "2.4%"},
            {"name": "Office", "headcount": 9, "rate": "2.2%"},
            {"name": "Warehouse", "headcount": 2},
        ]
    },
)
def average_benefit_percentage(w: Working, facts: AverageBenefitFacts) -> Quantity:
    """The NHCEs' average benefit percentage under all plans must be 70% of the HCEs'."""
    hces, nhces = split(facts.employees)
    rates = {
        each.name: testing_rate(employee_part(w, each), each, facts, with_deferrals=True)
        for each in facts.employees
    }

    def mean(kind: str, group: list[RatedEmployee]) -> Quantity:
        size = w.step(f"{kind}_count", heads_of(group))
        terms = (weighted(rates[each.name], each) for each in group if rates[each.name])
        return w.step(
            f"{kind}_average", census_total(terms, unit=Unit.PERCENT) / size, "26 CFR 1.410(b)-5(c)"
        )

    nhce_average, hce_average = mean("nhce", nhces), mean("hce", hces)
    if hce_average <= 0:
        raise FactError("employees", "no HCE benefits, so the plan passes without this test")
    ratio = w.step("average_benefit_percentage", nhce_average / hce_average, "26 CFR 1.410(b)-5(b)")
    w.step("passes", ratio >= w.law.average_benefit_ratio, "IRC 410(b)(2)(A)(ii)")
    return ratio
