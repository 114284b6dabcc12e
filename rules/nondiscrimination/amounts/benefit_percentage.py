"""One employee's rate from all plans, converted to a single basis."""

from rules.core import FactError, Quantity, Working, rule
from rules.nondiscrimination.amounts.testing_rates import Accruals, TestingMethod, testing_rate


class BenefitPercentageFacts(TestingMethod, Accruals):
    """An employee's accruals, with the method of testing them."""


@rule(
    "Benefit percentage and cross-tested rate",
    topic="coverage",
    cites="IRC 401(a)(17); IRC 401(l)(5)(E); IRC 414(v)(3)(B); 26 CFR 1.401(a)(4)-7(b); "
    "26 CFR 1.401(a)(4)-7(c); 26 CFR 1.401(a)(4)-7(c)(4)(iii); 26 CFR 1.401(a)(4)-8(b)(2); "
    "26 CFR 1.401(a)(4)-8(c)(2); 26 CFR 1.410(b)-5(d); 26 CFR 1.410(b)-7(e)",
    example={
        "age": 40,
        "pay": 75_000,
        "db_accrual": 1_100,
        "dc_allocation": 3_000,
        "testing_interest": "8%",
        "annuity_factor": 9.35,
    },
)
def benefit_percentage(w: Working, facts: BenefitPercentageFacts) -> Quantity:
    """Allocations and accruals are put on one basis at standard interest, as a share of pay."""
    if facts.pay is None:
        raise FactError("pay", "is needed")
    return testing_rate(w, facts, facts, with_deferrals=True)
