"""The lump sum that a plan must pay under IRC 417(e)(3)."""

from functools import partial

from pydantic import Field

from rules.actuarial.segments import SEGMENT_NAMES, SegmentRates
from rules.benefits.forms.annuity_value import ValuedPension, annuity_value
from rules.benefits.forms.lookback_month import LookbackMonthFacts, lookback_month
from rules.benefits.forms.pension import monthly_pension
from rules.core import (
    Age,
    FactError,
    Money,
    Quantity,
    Rate,
    Share,
    Working,
    dollars,
    greatest,
    least,
    rule,
)
from rules.model.basis import ValueBasis
from rules.model.plan.lump_sums import MonthlyRates


class LumpSum417eFacts(ValuedPension):
    normal_retirement_age: Age = 65
    """The age from which the accrued benefit is payable."""
    applicable_basis: ValueBasis = Field(default_factory=ValueBasis)
    """The IRC 417(e)(3) segment rates and mortality table, or their factors."""
    plan_basis: ValueBasis | None = None
    """The plan's own lump sum assumptions, if it has any."""
    monthly_employee_derived: Money = dollars(0)
    """The part of the monthly benefit that comes from mandatory employee contributions."""
    early_retirement_factor: Share | None = None
    """The part of the benefit payable now, if the plan's lump sum includes the early subsidy."""
    timing: LookbackMonthFacts | None = None
    """The plan's stability period and lookback, to choose among the rates by month."""
    rates_by_month: list[MonthlyRates] = Field(default=[])
    """Rates or factors for the months that might apply."""
    treasury_rate: Rate | None = None
    """The 30-year Treasury rate, before 2012. Leave it out if the rates are already blended."""
    maximum_lump_sum: Money | None = None
    """The largest lump sum that IRC 415 allows."""


def _rates_of_month(w: Working, facts: LumpSum417eFacts) -> MonthlyRates | None:
    if facts.timing is None:
        if facts.rates_by_month:
            raise FactError("timing", "is needed to choose among the rates by month")
        return None
    month = lookback_month(w.part("lookback"), facts.timing)
    for rates in facts.rates_by_month:
        if (rates.month.year, rates.month.month) == (month.year, month.month):
            return rates
    if facts.rates_by_month:
        raise FactError("rates_by_month", f"has nothing for {month.month}/{month.year}")
    return None


def _under_earlier_law(w: Working, basis: ValueBasis, treasury: Quantity | None) -> ValueBasis:
    """Before 2008 the Treasury rate stood alone, and until 2012 it was blended in."""
    if not w.law.has_segment_rates_417e:
        if treasury is not None:
            rate = w.step("treasury_rate", treasury, "former IRC 417(e)(3)(A)")
            return basis.model_copy(update={"segment_rates": None, "interest": rate})
        if basis.segment_rates is not None:
            began = w.law.since("has_segment_rates_417e")
            raise FactError("treasury_rate", f"is needed: segment rates began in {began}")
    if treasury is None or basis.segment_rates is None or w.law.segment_weight_417e == 1:
        return basis
    weight = w.step(
        "phase_in",
        w.law.segment_weight_417e,
        "former IRC 417(e)(3)(D)",
        label="Weight of the segment rates",
    )
    blended = {
        name: w.step(
            f"{name}_blended_rate",
            weight * basis.segment_rates.of_segment(segment) + (1 - weight) * treasury,
        )
        for segment, name in enumerate(SEGMENT_NAMES, start=1)
    }
    return basis.model_copy(update={"segment_rates": SegmentRates(**blended)})


def applicable_basis(w: Working, facts: LumpSum417eFacts) -> ValueBasis:
    basis, treasury = facts.applicable_basis, facts.treasury_rate
    month = _rates_of_month(w, facts)
    if month is not None:
        treasury = treasury if month.treasury_rate is None else month.treasury_rate
        if month.segment_rates is not None:
            basis = basis.model_copy(update={"segment_rates": month.segment_rates})
        if month.annuity_factor is not None and facts.age < facts.normal_retirement_age:
            basis = basis.model_copy(update={"deferred_factor": month.annuity_factor})
        elif month.annuity_factor is not None:
            basis = ValueBasis(annuity_factors={facts.age: month.annuity_factor})
    return _under_earlier_law(w, basis, treasury)


def _minimum_value(
    w: Working, facts: LumpSum417eFacts, basis: ValueBasis, monthly: Quantity
) -> Quantity:
    ages = facts.age, facts.normal_retirement_age
    # A factor that is given for the normal form is on the plan's basis, not on this one.
    form = facts.normal_form.model_copy(update={"annuity_factor": None})
    value_of = partial(annuity_value, pension=facts.model_copy(update={"normal_form": form}))
    employee = facts.monthly_employee_derived
    if not employee:
        value = value_of(w.part("applicable", label="417(e) basis"), basis, monthly, *ages)
    else:
        if facts.vested_percent < 1:
            raise FactError(
                "vested_percent", "with employee contributions, give the vested benefit"
            )
        if employee > monthly:
            raise FactError("monthly_employee_derived", "cannot be more than the whole benefit")
        part = w.part("employee", label="Employee-derived part")
        value = value_of(part, basis, employee, *ages, interest_only=True)
        employer = w.step("employer_derived_benefit", monthly - employee, "IRC 411(c)(1)")
        value += value_of(w.part("employer", label="Employer-derived part"), basis, employer, *ages)
    return w.step("minimum_value", value, "IRC 417(e)(3)", label="417(e) minimum")


@rule(
    "Lump sum under IRC 417(e)",
    topic="optional-forms",
    cites="IRC 411(a)(2); IRC 411(c)(1); IRC 415; IRC 415(b)(2)(B); IRC 417(e); IRC 417(e)(3); "
    "IRC 417(e)(3)(C); 26 CFR 1.411(a)-11(a)(2); 26 CFR 1.417(e)-1(d)(2)(ii); "
    "26 CFR 1.417(e)-1(d)(3); 26 CFR 1.417(e)-1(d)(5); former IRC 417(e)(3)(A); "
    "former IRC 417(e)(3)(D)",
    calls=[lookback_month],
    example={
        "monthly_benefit": 2_000,
        "age": 55,
        "applicable_basis": {
            "segment_rates": ["4.5%", "5.25%", "5.75%"],
            "mortality_table": "applicable_2024",
        },
        "plan_basis": {"interest": "6%", "mortality_table": "gam83_unisex"},
    },
)
def lump_sum_417e(w: Working, facts: LumpSum417eFacts) -> Quantity:
    """A lump sum is the plan's own value, but at least that on the applicable rates and table."""
    monthly = monthly_pension(w, facts)
    basis = applicable_basis(w, facts)
    values = [_minimum_value(w, facts, basis, monthly)]
    if facts.plan_basis is not None:
        part = w.part("plan", label="Plan basis")
        values.append(
            annuity_value(
                part,
                facts.plan_basis,
                monthly,
                facts.age,
                facts.normal_retirement_age,
                pension=facts,
            )
        )
    if facts.early_retirement_factor is not None:
        early = w.step(
            "early_benefit", monthly * facts.early_retirement_factor, "26 CFR 1.411(a)-11(a)(2)"
        )
        for name, on in (("early_applicable", basis), ("early_plan", facts.plan_basis)):
            if on is not None:
                part = w.part(name, label="Early benefit")
                values.append(annuity_value(part, on, early, facts.age, facts.age, pension=facts))
    lump_sum = w.step("lump_sum", greatest(*values), "26 CFR 1.417(e)-1(d)(5)")
    w.note("is_compared", len(values) > 1)
    if facts.maximum_lump_sum is None:
        return lump_sum
    return w.step("limited_lump_sum", least(lump_sum, facts.maximum_lump_sum), "IRC 415(b)(2)(B)")
