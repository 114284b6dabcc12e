"""The most that the PBGC guarantees one person under a single-employer plan."""

from datetime import date
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_days, add_years, whole_months, whole_years
from rules.core import (
    Age,
    Date,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Share,
    Whole,
    Working,
    Year,
    count,
    least,
    percent,
    product,
    rule,
    total,
)
from rules.model.people.life import Life
from rules.pbgc.guarantees import guarantee_factors


class GuaranteeDates(Facts):
    termination_date: Date
    """The plan's termination date."""
    bankruptcy_filing_date: Date | None = None
    """The sponsor's filing date, if the plan terminates while the case is pending."""
    maximum_at_65: Money | None = None
    """The monthly dollar limit at 65, instead of the published one."""

    @model_validator(mode="after")
    def _filing_comes_first(self) -> Self:
        if self.bankruptcy_filing_date and self.bankruptcy_filing_date > self.termination_date:
            raise FactError("bankruptcy_filing_date", "is after the termination date")
        return self


class Annuitant(Life):
    birth_date: Date | None = None
    """The birth date of the person who is, or will be, paid."""
    commencement_date: Date | None = None
    """When payments begin or began. For a retiree's survivor, when the retiree's began."""
    commencement_age: Age | None = None
    """Instead of the date, the age. Normal retirement age if both are left out."""
    form: Literal["life", "certain_and_life", "joint_contingent", "joint_basis"] = "life"
    """A joint annuity drops at the participant's death (contingent) or at either death (basis)."""
    years_certain: Whole = 10
    """The whole certain period of a certain and life annuity."""
    survivor_percent: Share = percent(50)
    """The survivor's share of a joint annuity."""
    beneficiary_birth_date: Date | None = None
    """For a joint annuity. The two are the same age if it is left out."""
    pay: dict[Year, Money] = Field(default={})
    """Pay by calendar year of active participation."""
    high_five_average_pay: Money | None = None
    """Instead of pay, the yearly average for the best five consecutive calendar years."""
    age_factor: Factor | None = None
    """The PBGC's age factor, if it is given."""
    form_factor: Factor | None = None
    """The PBGC's factor for the form, with any age difference, if it is given."""

    @model_validator(mode="after")
    def _dates_agree(self) -> Self:
        if self.commencement_date and self.commencement_age is not None:
            raise FactError("commencement_age", "give the date or the age, not both")
        if self.birth_date is None and (self.commencement_date or self.beneficiary_birth_date):
            raise FactError("birth_date", "is needed with the other dates")
        return self

    def starts(self, normal_age: int) -> date | None:
        if self.commencement_date or self.birth_date is None:
            return self.commencement_date
        return add_years(self.birth_date, self.commencement_age or normal_age)


class MaximumGuaranteeFacts(Annuitant, GuaranteeDates):
    pass


def guarantee_date(w: Working, facts: GuaranteeDates) -> date:
    """The day on which the guarantee is fixed."""
    filed = facts.bankruptcy_filing_date
    if filed and filed >= w.law.pbgc_bankruptcy_rule_from:
        return w.step("guarantee_date", filed, "ERISA 4022(g)")
    return w.step("guarantee_date", facts.termination_date)


def pay_through(pay: dict[int, Quantity], day: date, *, part_year: bool) -> dict[int, Quantity]:
    """Pay for the calendar years that have ended by a day and, if asked, the year then running."""
    last = day.year if part_year else add_days(day, 1).year - 1
    return {year: pay[year] for year in sorted(pay) if year <= last}


def _pay_limit(w: Working, person: Annuitant, plan: GuaranteeDates, fixed: date) -> Quantity | None:
    citation = "29 CFR 4022.22(a)(1)"
    if person.high_five_average_pay is not None:
        return w.step("income_limit", person.high_five_average_pay / 12, citation, places=2)
    pay = pay_through(person.pay, fixed, part_year=fixed == plan.termination_date)
    if not pay:
        return None
    years, length = list(pay), w.law.pbgc_pay_limit_years
    runs = [years[start : start + length] for start in range(max(len(years) - length + 1, 1))]
    best = max(reversed(runs), key=lambda run: total(pay[year] for year in run))
    w.note("best_years", best)
    monthly = total(pay[year] for year in best) / (12 * len(best))
    return w.step("income_limit", monthly, citation, places=2)


def _age_factor(w: Working, person: Annuitant, on: date, normal_age: int) -> Quantity:
    full_age = w.law.pbgc_guarantee_age
    if person.birth_date is None:
        months_below = 12 * (full_age - (person.commencement_age or normal_age))
    elif person.birth_date > on:
        raise FactError("birth_date", "is after the date of the guarantee")
    else:
        months_below = whole_months(on, add_years(person.birth_date, full_age))
    years, months = divmod(full_age * 12 - months_below, 12)
    w.note("age", {"years": years, "months": months})
    factor = person.age_factor or guarantee_factors.age_factor(months_below)
    return w.step("age_factor", factor, "29 CFR 4022.23(c)", label="PBGC age factor")


def form_factors(w: Working, person: Annuitant, starts: date, fixed: date) -> list[Quantity]:
    on, months_paid = max(starts, fixed), max(whole_months(starts, add_days(fixed, 1)), 0)
    if person.form_factor is not None:
        return [w.step("form_factor", person.form_factor, "29 CFR 4022.23(d)")]
    if person.form == "life":
        return []
    if person.form == "certain_and_life":
        left = count(max(12 * person.years_certain - months_paid, 0))
        factor = guarantee_factors.certain_factor(int(w.step("certain_months_left", left)))
        return [w.step("form_factor", factor, "29 CFR 4022.23(d)(1)")]
    joint_basis = person.form == "joint_basis"
    factor = guarantee_factors.survivor_factor(person.survivor_percent, joint_basis=joint_basis)
    factors = [w.step("form_factor", factor, "29 CFR 4022.23(d)")]
    if person.birth_date and person.beneficiary_birth_date:
        own, other = (
            min(whole_years(born, add_days(on, 1)), w.law.pbgc_guarantee_age)
            for born in (person.birth_date, person.beneficiary_birth_date)
        )
        w.note("counted_ages", [own, other])
        factor = guarantee_factors.beneficiary_factor(other - own)
        factors.append(w.step("beneficiary_factor", factor, "29 CFR 4022.23(e)"))
    return factors


def adjusted_maximum(
    w: Working, person: Annuitant, plan: GuaranteeDates, fixed: date, normal_age: int = 65
) -> Quantity:
    """The lesser of the dollar and pay limits, for the person's age and form of payment."""
    w.note("person", person)
    w.note("limit_year", fixed.year)
    limit = w.figure(
        "guarantee_limit", "pbgc_max_guarantee_monthly_65", fixed.year, given=plan.maximum_at_65
    )
    if (income := _pay_limit(w, person, plan, fixed)) is not None:
        limit = w.step("limit_at_65", least(limit, income), "ERISA 4022(b)(3)", places=2)
    starts = person.starts(normal_age) or fixed
    on = max(starts, fixed)
    w.note("already_in_pay", starts < fixed)
    factors = [_age_factor(w, person, on, normal_age), *form_factors(w, person, starts, fixed)]
    maximum = product([limit, *(factor for factor in factors if factor != 1)])
    return w.step("adjusted_maximum", maximum, "29 CFR 4022.23(b)", places=2)


@rule(
    "PBGC maximum guarantee",
    topic="pbgc-guarantees",
    cites="ERISA 4022(b)(3); ERISA 4022(b)(3)(B); ERISA 4022(g); 29 CFR 4022.22(a)(1); "
    "29 CFR 4022.23(b); 29 CFR 4022.23(c); 29 CFR 4022.23(d); 29 CFR 4022.23(d)(1); "
    "29 CFR 4022.23(e)",
    example={"termination_date": "2026-07-01", "commencement_age": 62, "form": "joint_contingent"},
)
def maximum_guarantee(w: Working, facts: MaximumGuaranteeFacts) -> Quantity:
    """The monthly guarantee is capped by a dollar limit and by pay, adjusted for age and form."""
    return adjusted_maximum(w, facts, facts, guarantee_date(w, facts))
