"""Normal and most valuable accrual rates."""

from pydantic import Field

from rules.actuarial.interest import accumulate
from rules.core import (
    FactError,
    Factor,
    Money,
    Quantity,
    Working,
    dollars,
    greatest,
    number,
    product,
    rule,
)
from rules.model.plan.testing import StartingAge
from rules.nondiscrimination.amounts.testing_rates import TestingAssumptions, limited_pay


class AccrualRateFacts(TestingAssumptions):
    average_pay: Money
    """Average annual compensation."""
    accrued_benefit: Money
    """The annual accrued benefit at the end of the measurement period."""
    opening_accrued_benefit: Money = dollars(0)
    """The annual accrued benefit at its start: zero if it covers all years to date."""
    testing_service: Factor = number(1)
    """The years in the measurement period: 1 if it is the current plan year."""
    starting_ages: list[StartingAge] = Field(default=[])
    """The QJSA at each age. With these, the result is the most valuable rate."""


def normalized_qjsa(
    w: Working, accrual: Quantity, option: StartingAge, facts: TestingAssumptions
) -> Quantity:
    if option.age > facts.testing_age:
        raise FactError("starting_ages", "cannot go past the testing age")
    interest, life_factor, years = facts.conversion(option.age)
    factors = (option.early_retirement_factor, option.qjsa_conversion_factor)
    qjsa = w.step("qjsa", product([accrual, *(factor for factor in factors if factor != 1)]))
    value = accumulate(qjsa * option.qjsa_annuity_factor, interest, years)
    return w.step("normalized_benefit", value / life_factor, "26 CFR 1.401(a)(4)-12")


@rule(
    "Normal and most valuable accrual rates",
    topic="nondiscrimination",
    cites="IRC 401(a)(17); 26 CFR 1.401(a)(4)-3(d)(1)(i); 26 CFR 1.401(a)(4)-3(d)(1)(ii); "
    "26 CFR 1.401(a)(4)-12",
    example={
        "average_pay": 90_000,
        "accrued_benefit": 27_000,
        "testing_service": 20,
        "testing_interest": "8%",
        "annuity_factor": 9.2,
        "starting_ages": [{"age": 62, "qjsa_conversion_factor": 0.92, "qjsa_annuity_factor": 10.5}],
    },
)
def accrual_rates(w: Working, facts: AccrualRateFacts) -> Quantity:
    """The yearly growth of the benefit as a share of pay, as accrued and in its best QJSA form."""
    if not facts.average_pay:
        raise FactError("average_pay", "must be more than zero")
    pay = limited_pay(w, facts.average_pay, facts.pay_limit)
    accrual = facts.accrued_benefit
    if facts.opening_accrued_benefit:
        accrual = accrual - facts.opening_accrued_benefit
    if facts.testing_service != 1:
        accrual = accrual / facts.testing_service
    accrual = w.step("yearly_accrual", accrual)
    normal = w.step("normal_accrual_rate", accrual / pay, "26 CFR 1.401(a)(4)-3(d)(1)(i)")
    if not facts.starting_ages:
        return normal
    benefits = [
        normalized_qjsa(w.part("age", each.age), accrual, each, facts)
        for each in facts.starting_ages
    ]
    best = w.step("most_valuable_benefit", greatest(*benefits))
    return w.step("most_valuable_accrual_rate", best / pay, "26 CFR 1.401(a)(4)-3(d)(1)(ii)")
