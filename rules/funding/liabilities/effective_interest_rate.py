"""The single rate that reproduces the funding target."""

from collections.abc import Callable
from fractions import Fraction
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.interest import discount
from rules.actuarial.segments import SegmentRates
from rules.core import (
    FactError,
    Facts,
    Money,
    Number,
    Quantity,
    Unit,
    Working,
    log,
    looked_up,
    rule,
    total,
)
from rules.funding.liabilities.funding_target import FundingTargetFacts, funding_target
from rules.funding.liabilities.valued_benefits import value_participants

_CITATION = "IRC 430(h)(2)(A)"
_MOST_TRIALS, _PLACES = 30, 8


class ExpectedPayment(Facts):
    years: Number
    """Years from the valuation date."""
    amount: Money
    """The payment expected, after any probability of its being made."""


class EffectiveRateFacts(Facts):
    segment_rates: SegmentRates
    """The rates at which the funding target is measured."""
    payments: list[ExpectedPayment] = Field(default=[])
    """The payments in the funding target or, if that is zero, in the target normal cost."""
    valuation: FundingTargetFacts | None = None
    """Instead of payments: participants valued on a life table, or cash balance accounts."""

    @model_validator(mode="after")
    def _can_be_revalued(self) -> Self:
        data = self.valuation
        if bool(self.payments) == (data is not None):
            raise FactError("payments", "give either the payments or a valuation")
        if data is None:
            return self
        forms = [*data.forms, *(person.form for person in data.participants if person.form)]
        given = [data.annuity_factors, data.commutation]
        given += [form.annuity_factors or form.commutation for form in forms]
        if any(given) or any(person.deferred_annuity_factors for person in data.participants):
            raise FactError("valuation", "needs a life table, since factors hold at one rate only")
        return self


Revaluation = Callable[[Quantity], Quantity]


def value_payments(w: Working, facts: EffectiveRateFacts) -> tuple[Quantity, Revaluation]:
    values = []
    for position, payment in enumerate(facts.payments, start=1):
        part = w.part("payment", position)
        part.note("payment", payment)
        rate = facts.segment_rates.for_payment_in(payment.years)
        rate = part.step("discount_rate", rate, "IRC 430(h)(2)(B)")
        values.append(part.step("present_value", discount(payment.amount, rate, payment.years)))
    target = w.step("funding_target", total(values), "IRC 430(d)(1)")
    return target, lambda rate: total(discount(p.amount, rate, p.years) for p in facts.payments)


def _value_plan(
    w: Working, data: FundingTargetFacts, rates: SegmentRates
) -> tuple[Quantity, Revaluation]:
    def at(trial: SegmentRates) -> FundingTargetFacts:
        return data.model_copy(update={"segment_rates": trial, "at_risk_assumptions": False})

    target = funding_target(w.part("target"), at(rates))
    accruing = not target

    def value_at(trial: SegmentRates) -> Quantity:
        return value_participants(Working.begin(w.law_year), at(trial), accruing=accruing)

    if accruing:
        target = value_at(rates)
        w.note("value_of_accruals", target)
    return target, lambda rate: value_at(SegmentRates.level(rate))


def single_rate(
    w: Working, rates: SegmentRates, target: Quantity, value_at: Revaluation
) -> Quantity:
    """The rate that gives the target, by interpolation: the logarithm is nearly straight in it."""
    known = [rate.value for _, rate in rates if rate is not None]

    def gap(rate: Fraction) -> Fraction:
        return log(looked_up(value_at(looked_up(rate, Unit.PERCENT)).value / target.value)).value

    before, rate = min(known), max(known)
    gap_before = gap(before) if before != rate else Fraction(0)
    for _ in range(_MOST_TRIALS):
        if before == rate or (gap_now := gap(rate)) == gap_before:
            break
        better = round(rate - gap_now * (rate - before) / (gap_now - gap_before), _PLACES)
        before, rate, gap_before = rate, min(max(better, min(known)), max(known)), gap_now
    found = looked_up(rate, Unit.PERCENT)
    return w.step("effective_rate", found, _CITATION, label="Effective interest rate", places=5)


@rule(
    "Effective interest rate",
    topic="funding-target",
    cites="IRC 430(h)(2)(A)",
    calls=[funding_target],
    example={
        "segment_rates": {"first": "4.75%", "second": "5.25%", "third": "5.75%"},
        "payments": [{"years": 3, "amount": 100_000}, {"years": 12, "amount": 200_000}],
    },
)
def effective_interest_rate(w: Working, facts: EffectiveRateFacts) -> Quantity:
    """The one rate at which the accrued benefits are worth the funding target."""
    if facts.valuation is None:
        target, value_at = value_payments(w, facts)
    else:
        target, value_at = _value_plan(w, facts.valuation, facts.segment_rates)
    if not target:
        field = "payments" if facts.valuation is None else "valuation"
        raise FactError(field, "There are no benefits to value, so there is no effective rate.")
    rate = single_rate(w, facts.segment_rates, target, value_at)
    if facts.payments:
        w.step("check", value_at(rate), label="Value at the effective rate")
    return rate
