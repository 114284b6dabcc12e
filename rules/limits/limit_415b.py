"""The largest benefit that IRC 415(b) lets a defined benefit plan accrue or pay."""

from fractions import Fraction
from typing import Self

from pydantic import model_validator

from rules.actuarial.dates import elapsed_service, whole_months
from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, accrued_benefit
from rules.benefits.accrual.average_pay import AveragePayFacts
from rules.core import (
    Date,
    FactError,
    Money,
    Number,
    Quantity,
    Unit,
    Working,
    Year,
    dollars,
    excess,
    greatest,
    least,
    number,
    percent,
    product,
    rule,
    total,
)
from rules.limits.ages_415b import AgeFacts, age_adjusted_limit, retirement_factor
from rules.limits.earlier_payments_415b import (
    EarlierPayments,
    EarlierPayments415bFacts,
    earlier_payments_415b,
    most_paid_in_a_year,
)
from rules.limits.forms_415b import limit_in_form
from rules.limits.pay_415b import PayFacts, high_three_pay, indexed_pay
from rules.model.people.life import Life
from rules.model.plan.formula import Formula

_OLDEST_AGE = 110


class Limit415bFacts(EarlierPayments, PayFacts, AgeFacts, Life):
    commencement_age: Number | None = None
    """The age when payments begin, in years and completed months. It is 65 if left out."""
    birth_date: Date | None = None
    """With the commencement date, instead of the age."""
    commencement_date: Date | None = None
    """The annuity starting date."""
    years_of_service: Number | None = None
    """Service with the employer, including any before the plan began."""
    years_of_participation: Number | None = None
    """Participation in the plan. It equals service if left out."""
    hire_date: Date | None = None
    """Instead of years of service."""
    participation_date: Date | None = None
    """Instead of years of participation. It cannot be before the plan began."""
    service_end_date: Date | None = None
    """The last day of service to count, if it is not the commencement date."""
    exempt_from_compensation_limit: bool = False
    """For example, a multiemployer or governmental plan."""
    limitation_year: Year | None = None
    """The calendar year in which the limitation year ends. It is the law year if left out."""
    dollar_limit: Money | None = None
    """The dollar limit to use instead of the published one."""
    ever_in_dc_plan: bool = False
    """The participant has at some time been in a defined contribution plan of the employer."""
    other_plans_benefit: Money = dollars(0)
    """The annual life annuity, at the same age, from the employer's other or ended plans."""
    multiemployer_benefit: Money = dollars(0)
    """The annual life annuity that the employer provides through a multiemployer plan."""
    employee_derived_benefit: Money = dollars(0)
    """The annual life annuity from employee contributions and rollovers, which is not limited."""
    monthly: bool = False
    """State an annuity, and the plan benefit, by the month."""
    plan_benefit: Money | None = None
    """The plan's benefit in the form paid, before the limit. If given, the lesser is found."""
    formula: Formula | None = None
    """Instead: the formula, payable from the unreduced age. It uses high-three pay by default."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.formula and self.plan_benefit is not None:
            raise FactError("formula", "give either this or the plan benefit, not both")
        if self.pay and self.high_three_pay is not None:
            raise FactError("high_three_pay", "give either this or pay by year, not both")
        if self.severance_year and not any(
            amount for year, amount in self.pay.items() if year <= self.severance_year
        ):
            raise FactError("severance_year", "needs pay by year, up to that year")
        if self.monthly and self.form == "lump_sum":
            raise FactError("monthly", "does not apply to a lump sum")
        if self.birth_date and not (self.commencement_date or self.commencement_age):
            raise FactError("commencement_date", "is needed with a birth date")
        end = self.service_end_date or self.commencement_date
        for name in ("birth_date", "hire_date", "participation_date"):
            if end and (day := getattr(self, name)) and day > end:
                raise FactError(name, "is after the end of service")
        return self


def _commencement_age(facts: Limit415bFacts) -> Quantity:
    if facts.commencement_age is not None:
        months = int(facts.commencement_age * 12)
    elif facts.birth_date and facts.commencement_date:
        months = whole_months(facts.birth_date, facts.commencement_date)
    else:
        months = 65 * 12
    if not 0 < months <= _OLDEST_AGE * 12:
        raise FactError("commencement_age", f"must be above 0 and at most {_OLDEST_AGE}")
    return number(Fraction(months, 12))


def _service_and_participation(facts: Limit415bFacts) -> tuple[Quantity, Quantity]:
    service, participation = facts.years_of_service, facts.years_of_participation
    end = facts.service_end_date or facts.commencement_date
    if service is None and facts.hire_date and end:
        service = elapsed_service(facts.hire_date, end)
    if participation is None and facts.participation_date:
        if end is None:
            raise FactError("service_end_date", "is needed with a participation date")
        participation = elapsed_service(facts.participation_date, end)
    service = participation if service is None and not facts.hire_date else service
    if service is None:
        raise FactError("years_of_service", "is needed, or a hire date and the end of service")
    if participation is not None and participation > service:
        raise FactError("years_of_participation", "cannot be more than the years of service")
    return service, service if participation is None else participation


def _tenths(w: Working, years: Quantity) -> Quantity:
    full: int = w.law.phase_in_years_415b
    if years >= full:
        return percent(100)
    return (years / full if years >= 1 else greatest(years, 1) / full).in_unit(Unit.PERCENT)


def _compensation_limit(
    w: Working, facts: Limit415bFacts, service: Quantity, share: Quantity
) -> Quantity | None:
    if not w.step("has_compensation_limit", not facts.exempt_from_compensation_limit):
        return None
    if (pay := high_three_pay(w, facts, service)) is None:
        return None
    if facts.adjustments_since_severance:
        pay = indexed_pay(w, facts, pay)
    return w.step("compensation_limit", pay * share if share < 1 else pay, "IRC 415(b)(1)(B)")


def _left_for_this_plan(facts: Limit415bFacts, limit: Quantity, used: Quantity | None) -> Quantity:
    if others := [each for each in (facts.other_plans_benefit, used) if each]:
        limit = excess(limit, over=total(others))
    return limit + facts.employee_derived_benefit if facts.employee_derived_benefit else limit


def _earlier_benefit(w: Working, facts: Limit415bFacts, age: Quantity) -> Quantity | None:
    if not facts.earlier_payments:
        return None
    earlier = EarlierPayments415bFacts(
        commencement_age=int(age),
        earlier_payments=facts.earlier_payments,
        earlier_payments_method=facts.earlier_payments_method,
        statutory_basis=facts.statutory_basis,
        limitation_year=facts.limitation_year,
    )
    return earlier_payments_415b(w.part("earlier"), earlier)


def _floor(w: Working, facts: Limit415bFacts, share: Quantity) -> Quantity:
    """What this plan may always pay. Payments above the floor in any earlier year forfeit it."""
    floor, earlier = w.law.small_benefit_415b * share, facts.earlier_payments
    if facts.ever_in_dc_plan or most_paid_in_a_year(earlier) > floor:
        floor = dollars(0)
    label = f"{w.law.small_benefit_415b} floor after proration"
    floor = w.step("small_benefit_floor", floor, "IRC 415(b)(4)", label=label)
    return _left_for_this_plan(facts, floor, total(each.annual_annuity for each in earlier))


def _formula_benefit(w: Working, facts: Limit415bFacts, formula: Formula) -> Quantity:
    """The formula's benefit at the starting age and in the form paid, before the limit."""
    history = None
    if facts.pay and formula.uses_pay:
        history = AveragePayFacts(
            pay=facts.pay,
            pay_limits=facts.pay_limits,
            years_averaged=formula.average_years
            if formula.states("average_years")
            else w.law.high_pay_years_415b,
            period=formula.average_period,
            within_last_years=formula.average_within_years,
        )
    elif formula.uses_pay and facts.high_three_pay is None:
        raise FactError("pay", "is needed with a formula that uses pay")
    elif formula.states("average_years") and formula.average_years != w.law.high_pay_years_415b:
        raise FactError("pay", "is needed by year, since the formula has its own average")
    age = w.amount("commencement_age")
    accrued = AccruedBenefitFacts(
        formula=formula,
        years_of_service=w.amount("years_of_service"),
        years_of_participation=w.amount("years_of_participation"),
        pay_history=history,
        average_pay=None if history else facts.high_three_pay,
        age=age if formula.accrual == "fractional" else None,
        normal_retirement_age=facts.unreduced_age,
        period="monthly" if facts.monthly else "annual",
    )
    factors = [accrued_benefit(w.part("formula"), accrued), retirement_factor(facts, age)]
    if facts.form != "life_annuity":
        name = "plan_lump_sum_factor" if facts.form == "lump_sum" else "plan_form_factor"
        if not (step := w.find(name)) and not getattr(facts, name):
            raise FactError(name, "is needed to put the formula's benefit in the form paid")
        factors.append(w.amount(name) if step else getattr(facts, name))
    return product([factors[0], *(each for each in factors[1:] if each != 1)])


def held_to_limit(w: Working, benefit: Quantity, limit: Quantity) -> Quantity:
    benefit = w.step("plan_benefit", benefit, label="Plan's benefit before the limit")
    return w.step(
        "benefit_payable", least(benefit, limit), "IRC 415(a)(1)(A)", places=benefit.places
    )


@rule(
    "IRC 415(b) limit",
    topic="benefit-limits",
    cites="IRC 415(a)(1)(A); IRC 415(b); IRC 415(b)(1); IRC 415(b)(1)(A); IRC 415(b)(1)(B); "
    "IRC 415(b)(2)(B); IRC 415(b)(2)(C); IRC 415(b)(2)(E)(ii); IRC 415(b)(2)(E)(vi); "
    "IRC 415(b)(3); IRC 415(b)(4); IRC 415(b)(5)(A); IRC 415(b)(5)(B); IRC 415(b)(11); "
    "IRC 415(d)(1)(B); IRC 415(f)(1)(A); IRC 415(f)(2)(A); IRC 417(e); "
    "26 CFR 1.415(b)-1(a)(5)(iii); 26 CFR 1.415(b)-1(c)(2); 26 CFR 1.415(b)-1(d)(1); "
    "26 CFR 1.415(b)-1(d)(6); 26 CFR 1.415(b)-1(e)(1); 26 CFR 1.415(d)-1(a)(2)(iii)",
    calls=[earlier_payments_415b, accrued_benefit],
    example={
        "commencement_age": 60,
        "years_of_service": 8,
        "years_of_participation": 6,
        "pay": {"2023": 200_000, "2024": 210_000, "2025": 220_000},
        "early_reduction_per_year": "4%",
        "statutory_basis": {"annuity_at_start": 13.9, "annuity_at_limit_age": 13.35},
    },
)
def limit_415b(w: Working, facts: Limit415bFacts) -> Quantity:
    """A benefit may not be worth more than a life annuity of the lesser of the dollar limit and
    high-three average pay, each earned over ten years.
    """
    if not w.law.has_fixed_ages_415b:
        reason = f"The IRC 415(b) limit is worked only for {w.law.since('has_fixed_ages_415b')}"
        raise FactError("law_year", f"is too early. {reason} and later.")
    year = facts.limitation_year or w.law_year
    age = w.step("commencement_age", _commencement_age(facts))
    served, participated = _service_and_participation(facts)
    service = w.step("years_of_service", served)
    participation = w.step("years_of_participation", participated)

    full = w.figure("dollar_limit", "db_limit_415b", year, given=facts.dollar_limit)
    share = w.step("participation_fraction", _tenths(w, participation), "IRC 415(b)(5)(A)")
    prorated = w.step("prorated_dollar_limit", full * share if share < 1 else full)
    limit = age_adjusted_limit(w, facts, prorated, age, year)
    if facts.multiemployer_benefit:
        left = excess(limit, over=facts.multiemployer_benefit)
        limit = w.step("dollar_limit_left", left, "IRC 415(f)(2)(A)")

    share = w.step("service_fraction", _tenths(w, service), "IRC 415(b)(5)(B)")
    if (compensation_limit := _compensation_limit(w, facts, service, share)) is not None:
        limit = least(limit, compensation_limit)
    limit = w.step("life_annuity_limit", limit, "IRC 415(b)(1)")
    used = _earlier_benefit(w, facts, age)
    limit = w.step("limit_for_this_plan", _left_for_this_plan(facts, limit, used))
    limit = limit_in_form(w, facts, limit, age, year)

    floor = _floor(w, facts, share)
    w.note("floor", floor)
    w.note("floor_governs", floor > limit)
    maximum = w.step("maximum_benefit", greatest(limit, floor) if floor > limit else limit)
    if facts.monthly:
        maximum = w.step("monthly_maximum", maximum / 12)
    benefit = _formula_benefit(w, facts, facts.formula) if facts.formula else facts.plan_benefit
    return maximum if benefit is None else held_to_limit(w, benefit, maximum)
