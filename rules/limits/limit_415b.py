"""The largest benefit that IRC 415(b) lets a defined benefit plan accrue or pay."""

from fractions import Fraction
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.dates import elapsed_service, whole_months
from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay, capped_pay
from rules.core import (
    Date,
    FactError,
    Factor,
    Money,
    Number,
    Quantity,
    Unit,
    Working,
    Year,
    ceil,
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
from rules.limits.ages_415b import AgeFacts, age_adjusted_limit
from rules.limits.forms_415b import annuity_form_factor, lump_sum_factor
from rules.model.people.life import Life

# Until then the dollar limit was tied to Social Security retirement age.
_FIRST_LAW_YEAR = 2002
_OLDEST_AGE = 110


class Limit415bFacts(AgeFacts, Life):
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
    pay: dict[Year, Money] = Field(default={})
    """Pay by calendar year, before the IRC 401(a)(17) limit."""
    pay_limits: dict[Year, Money] = Field(default={})
    """IRC 401(a)(17) limits to use instead of the published ones, by year."""
    high_three_pay: Money | None = None
    """Instead of pay: the high-three average. With neither, only the dollar limit is found."""
    adjustments_since_severance: list[Factor] = Field(default=[])
    """Yearly cost-of-living factors for the compensation limit, if the plan applies them."""
    severance_year: Year | None = None
    """With those factors, for someone later rehired: the year of the severance."""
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

    @model_validator(mode="after")
    def _consistent(self) -> Self:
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


def _tenths(years: Quantity) -> Quantity:
    if years >= 10:
        return percent(100)
    return (years / 10 if years >= 1 else greatest(years, 1) / 10).in_unit(Unit.PERCENT)


def _high_three_pay(w: Working, facts: Limit415bFacts, service: Quantity) -> Quantity | None:
    # Years of a break have no pay, and the years on either side count as consecutive.
    pay = {year: amount for year, amount in facts.pay.items() if amount}
    if not pay:
        return dollars(0) if facts.pay else facts.high_three_pay
    if service < min(len(pay), 3) and len(pay) <= ceil(service) + 1:
        capped = [
            capped_pay(w.part("year", year), year, [amount], facts.pay_limits)
            for year, amount in sorted(pay.items())
        ]
        return total(capped) / greatest(service, 1)
    w.note("has_break", max(pay) - min(pay) >= len(pay))
    history = AveragePayFacts(pay=pay, years_averaged=3, pay_limits=facts.pay_limits)
    return average_pay(w.part("high_three", label="High three years"), history)


def _indexed_pay(w: Working, facts: Limit415bFacts, high_three: Quantity) -> Quantity:
    """Only the average as it stood at severance is indexed, never pay earned after a rehire."""
    severed, factors = facts.severance_year, facts.adjustments_since_severance
    paid = {year: amount for year, amount in facts.pay.items() if amount}
    if severed is None or severed >= max(paid):
        return w.step("indexed_high_three_pay", product([high_three, *factors]), "IRC 415(d)(1)(B)")
    earlier = {year: amount for year, amount in paid.items() if year <= severed}
    history = AveragePayFacts(pay=earlier, years_averaged=3, pay_limits=facts.pay_limits)
    average = average_pay(w.part("at_severance", label="High three years at severance"), history)
    indexed = w.step("indexed_high_three_pay", product([average, *factors]), "IRC 415(d)(1)(B)")
    return w.step(
        "pay_after_rehire",
        greatest(indexed, high_three),
        "26 CFR 1.415(d)-1(a)(2)(iii)",
        label="High-three pay that applies after the rehire",
    )


def _compensation_limit(
    w: Working, facts: Limit415bFacts, service: Quantity, share: Quantity
) -> Quantity | None:
    if not w.step("has_compensation_limit", not facts.exempt_from_compensation_limit):
        return None
    if (high_three := _high_three_pay(w, facts, service)) is None:
        return None
    pay = w.step("high_three_pay", high_three, "IRC 415(b)(3)", label="High-three average pay")
    if facts.adjustments_since_severance:
        pay = _indexed_pay(w, facts, pay)
    return w.step("compensation_limit", pay * share if share < 1 else pay, "IRC 415(b)(1)(B)")


def _left_for_this_plan(facts: Limit415bFacts, limit: Quantity) -> Quantity:
    if facts.other_plans_benefit:
        limit = excess(limit, over=facts.other_plans_benefit)
    return limit + facts.employee_derived_benefit if facts.employee_derived_benefit else limit


def _in_form(w: Working, facts: Limit415bFacts, limit: Quantity, age: Quantity) -> Quantity:
    year = facts.limitation_year or w.law_year
    if facts.form == "lump_sum":
        return w.step(
            "limit_in_form",
            limit * lump_sum_factor(w, facts, age, year),
            label="Limit in the form paid",
        )
    if facts.counts_as_life_annuity():
        return w.step("limit_in_form", limit, label="Limit in the form paid")
    return w.step(
        "limit_in_form",
        limit * annuity_form_factor(w, facts, age, year),
        label="Limit in the form paid",
    )


@rule(
    "IRC 415(b) limit",
    topic="benefit-limits",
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
    if w.law_year < _FIRST_LAW_YEAR:
        raise FactError(
            "law_year",
            f"is too early. The IRC 415(b) limit is worked only for {_FIRST_LAW_YEAR} and later.",
        )
    year = facts.limitation_year or w.law_year
    age = w.step("commencement_age", _commencement_age(facts))
    served, participated = _service_and_participation(facts)
    service = w.step("years_of_service", served)
    participation = w.step("years_of_participation", participated)

    full = w.figure("dollar_limit", "db_limit_415b", year, given=facts.dollar_limit)
    share = w.step("participation_fraction", _tenths(participation), "IRC 415(b)(5)(A)")
    prorated = w.step("prorated_dollar_limit", full * share if share < 1 else full)
    limit = age_adjusted_limit(w, facts, prorated, age, year)
    if facts.multiemployer_benefit:
        left = excess(limit, over=facts.multiemployer_benefit)
        limit = w.step("dollar_limit_left", left, "IRC 415(f)(2)(A)")

    share = w.step("service_fraction", _tenths(service), "IRC 415(b)(5)(B)")
    if (compensation_limit := _compensation_limit(w, facts, service, share)) is not None:
        limit = least(limit, compensation_limit)
    limit = w.step("life_annuity_limit", limit, "IRC 415(b)(1)")
    limit = w.step("limit_for_this_plan", _left_for_this_plan(facts, limit))
    limit = _in_form(w, facts, limit, age)

    floor = dollars(0) if facts.ever_in_dc_plan else dollars(10_000) * share
    floor = _left_for_this_plan(
        facts,
        w.step(
            "small_benefit_floor", floor, "IRC 415(b)(4)", label="$10,000 floor after proration"
        ),
    )
    w.note("floor_governs", floor > limit)
    maximum = w.step("maximum_benefit", greatest(limit, floor) if floor > limit else limit)
    if facts.monthly:
        maximum = w.step("monthly_maximum", maximum / 12)
    if facts.plan_benefit is None:
        return maximum
    return w.step("benefit_payable", least(facts.plan_benefit, maximum), "IRC 415(a)(1)(A)")
