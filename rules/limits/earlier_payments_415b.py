"""What benefits with earlier annuity starting dates count as under IRC 415(b).

The regulation requires that they be actuarially adjusted, and gives no method.
"""

from collections.abc import Sequence

from pydantic import Field

from rules.actuarial.interest import annuity_due, growth
from rules.core import (
    Age,
    FactError,
    Facts,
    Quantity,
    Unit,
    Working,
    Year,
    dollars,
    number,
    rule,
    total,
)
from rules.limits.basis_415b import Factors
from rules.model.basis import Basis
from rules.model.people.election import AccumulationMethod, EarlierPayment
from rules.model.plan.basis_415b import Basis415b

_CITATION = "26 CFR 1.415(b)-1(b)(1)(iii)(A)"


class EarlierPayments(Facts):
    earlier_payments: list[EarlierPayment] = Field(default=[])
    """Benefits from the employer's defined benefit plans that began at earlier ages."""
    earlier_payments_method: AccumulationMethod = "interest_only"
    """How past payments are brought forward. The regulation leaves the method open."""


class EarlierPayments415bFacts(EarlierPayments):
    commencement_age: Age = 65
    """The age on the new annuity starting date."""
    statutory_basis: Basis415b = Field(default_factory=Basis415b)
    """5% interest with the applicable mortality table, or another basis for the method."""
    limitation_year: Year | None = None
    """The year whose applicable table is used. It is the law year if left out."""


def most_paid_in_a_year(payments: Sequence[EarlierPayment]) -> Quantity:
    def paid_at(age: int) -> Quantity:
        annuities = [each.annual_annuity for each in payments if each.age <= age]
        return total([*annuities, *(each.lump_sum for each in payments if each.age == age)])

    return max((paid_at(each.age) for each in payments), default=dollars(0))


def _accumulated(
    w: Working, facts: EarlierPayments415bFacts, factors: Factors, paid: EarlierPayment
) -> Quantity:
    """The value at the new start of all that has been paid since an earlier one."""
    age, years = facts.commencement_age, facts.commencement_age - paid.age

    def temporary(basis: Basis) -> Quantity:
        factor = basis.annuity(paid.age) - basis.later_payments(paid.age, age)
        return factor / 12 if basis.is_monthly else factor

    has_mortality = facts.earlier_payments_method == "interest_and_mortality"
    values = [paid.lump_sum] if paid.lump_sum else []
    if paid.annual_annuity:
        if has_mortality:
            factor = factors.worked("temporary_annuity", temporary)
        else:
            factor = annuity_due(factors.rate(), years, per_year=12)
        label = f"Factor for {years} years of payments"
        values.append(
            paid.annual_annuity * w.step("paid_factor", factor, label=label, unit=Unit.NUMBER)
        )
    forward = growth(factors.rate(), years)
    if has_mortality:
        forward = forward / factors.worked("lx", lambda basis: basis.survival(paid.age, age))
    return w.step("accumulated", total(values) * forward, label=f"Value at {age}")


@rule(
    "Earlier annuity starting dates under IRC 415(b)",
    topic="benefit-limits",
    cites="26 CFR 1.415(b)-1(b)(1)(iii)(A)",
    example={
        "commencement_age": 65,
        "earlier_payments": [{"age": 55, "lump_sum": 400_000}],
        "statutory_basis": {"annuity_at_start": 12.5},
    },
)
def earlier_payments_415b(w: Working, facts: EarlierPayments415bFacts) -> Quantity:
    """Benefits that began earlier count toward the limit at a new annuity starting date."""
    if not facts.earlier_payments:
        raise FactError("earlier_payments", "is needed")
    age = facts.commencement_age
    factors = Factors.of_statute(w, facts.statutory_basis, facts.limitation_year or w.law_year)
    w.note("rate", factors.rate())
    values = []
    for index, paid in enumerate(facts.earlier_payments):
        if paid.age >= age:
            raise FactError(
                f"earlier_payments.{index}.age", f"must be before the new start, at {age}"
            )
        part = w.part("start", paid.age, label=f"From age {paid.age}")
        part.note("paid", paid)
        values.append(_accumulated(part, facts, factors, paid))
    factor = w.step(
        "annuity_factor", factors.annuity(number(age)), label=f"Annuity factor at {age}"
    )
    past = w.step("past_payments", total(values) / factor, label="Past payments as a life annuity")
    continuing = [each.annual_annuity for each in facts.earlier_payments if each.annual_annuity]
    label = "Annual benefit from earlier starting dates"
    return w.step("earlier_benefit", total([past, *continuing]), _CITATION, label=label)
