"""One participant's benefit under one set of a terminating plan's terms."""

from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from rules.actuarial.dates import add_days, elapsed_service, whole_months, whole_years
from rules.actuarial.interest import accumulate
from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, accrued_benefit
from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay
from rules.core import FactError, Quantity, Working, excess, fraction, least, number, percent, total
from rules.model.plan.formula import BenefitFormula
from rules.pbgc.guarantees.maximum_guarantee import pay_through
from rules.pbgc.guarantees.terminating_plan import Participant, Provision, TerminatingPlan


@dataclass(frozen=True)
class Record:
    """A participant's service and pay to one date, and the age at which payments begin."""

    plan: TerminatingPlan
    person: Participant
    until: date
    service: Quantity | None
    pay: Quantity | None
    age: Fraction

    def years(self) -> Quantity:
        if self.service is None:
            raise FactError("participants", f"{self.person.name} needs a hire date or service")
        return self.service

    def has_served(self, years: int) -> bool:
        return not years or self.years() >= years


def age_on(born: date, day: date) -> Fraction:
    """Age in completed months at the end of a day."""
    return Fraction(whole_months(born, add_days(day, 1)), 12)


def _service(plan: TerminatingPlan, person: Participant, until: date) -> Quantity | None:
    if person.service is not None:
        later = whole_months(until, person.works_until(plan.termination_date))
        return number(max(person.service.value - Fraction(later, 12), Fraction(0)))
    return elapsed_service(person.hire_date, until) if person.hire_date else None


def _pay(w: Working, plan: TerminatingPlan, person: Participant, until: date) -> Quantity:
    if known := [day for day in person.average_pay_by_date if day <= add_days(until, 1)]:
        return w.step("plan_pay", person.average_pay_by_date[max(known)], label="Average pay")
    if person.average_pay is not None:
        return w.step("plan_pay", person.average_pay, label="Average pay")
    is_final = until == person.works_until(plan.termination_date)
    if not (pay := pay_through(person.pay, until, part_year=is_final)):
        raise FactError("participants", f"{person.name} needs pay for the years to {until.year}")
    return average_pay(w.part("pay"), AveragePayFacts(pay=pay, years_averaged=plan.years_averaged))


def record_to(
    w: Working, plan: TerminatingPlan, person: Participant, day: date, *, starts: date | None = None
) -> Record:
    """What the participant had earned by a day. `starts` replaces the real commencement date."""
    until = person.works_until(day)
    w.note("earned_to", until)
    service = _service(plan, person, until)
    if service is not None:
        service = w.step("service", service, label="Years of service")
    uses_pay = any(terms.uses_pay for terms in plan.provisions)
    pay = _pay(w, plan, person, until) if uses_pay and person.monthly_benefit is None else None
    starts = starts or person.starts(plan.normal_retirement_age)
    if starts and person.birth_date:
        return Record(plan, person, until, service, pay, age_on(person.birth_date, starts))
    age = person.commencement_age or plan.normal_retirement_age
    return Record(plan, person, until, service, pay, Fraction(age))


def _is_unreduced(record: Record, terms: Provision) -> bool:
    if record.age >= record.plan.normal_retirement_age:
        return True
    old_enough = terms.unreduced_age is not None and record.age >= terms.unreduced_age
    return old_enough and record.has_served(terms.unreduced_service)


def could_retire(record: Record, terms: Provision) -> bool:
    """Whether these terms allow payments to begin at the record's age."""
    earliest = terms.early_retirement_age
    old_enough = earliest is not None and record.age >= earliest
    is_early = old_enough and record.has_served(terms.early_retirement_service)
    return is_early or _is_unreduced(record, terms)


def _early_factor(record: Record, terms: Provision) -> Quantity | None:
    if _is_unreduced(record, terms):
        return None
    if int(record.age) in terms.early_factors:
        return terms.early_factors[int(record.age)]
    if (reduction := terms.early_reduction) is None:
        raise FactError("provisions", f"need the early reduction at age {int(record.age)}")
    years = (terms.reduced_from_age or record.plan.normal_retirement_age) - record.age
    if years <= 0 or not reduction.rate:
        return None
    early = number(years) if years.denominator == 1 else fraction(int(years * 12), 12)
    return excess(number(1), over=reduction.over(early))


def _by_full_formula(w: Working, record: Record, formula: BenefitFormula) -> Quantity:
    person = record.person
    facts = AccruedBenefitFacts(
        formula=formula,
        birth_date=person.birth_date,
        hire_date=person.hire_date,
        participation_date=person.participation_date,
        calculation_date=max(record.until, person.hire_date or record.until),
        normal_retirement_age=record.plan.normal_retirement_age,
        years_of_service=None if person.service is None else record.service,
        average_pay=record.pay,
        period="monthly",
    )
    return accrued_benefit(w.part("accrual"), facts)


def _accrued(w: Working, record: Record, terms: Provision) -> Quantity:
    if terms.formula is not None:
        return _by_full_formula(w, record, terms.formula)

    def years() -> Quantity:
        is_capped = terms.service_cap is not None and record.years() > terms.service_cap
        return least(record.years(), terms.service_cap or 0) if is_capped else record.years()

    pieces = []
    if terms.monthly_per_year is not None:
        pieces.append(terms.monthly_per_year * years())
    if terms.pay_rate_per_year and record.pay is not None:
        pieces.append(terms.pay_rate_per_year * years() * record.pay / 12)
    if terms.pay_rate and record.pay is not None:
        pieces.append(terms.pay_rate * record.pay / 12)
    if not terms.has_formula:
        raise FactError("provisions", "need a benefit formula or a monthly benefit")
    return total(pieces)


def _vested_share(record: Record, terms: Provision) -> Quantity:
    if record.person.vested_percent is not None:
        return record.person.vested_percent
    if not terms.vesting:
        return percent(100)
    reached = [years for years in terms.vesting if record.has_served(years)]
    return terms.vesting[max(reached)] if reached else percent(0)


def raises_by(plan: TerminatingPlan, person: Participant, day: date) -> int:
    """How many automatic increases a retiree has had by a day."""
    starts = person.starts(plan.normal_retirement_age)
    return max(whole_years(starts, day), 0) if starts and plan.annual_cola else 0


def plan_benefit(
    w: Working, record: Record, terms: Provision, *, raises: int = 0, vested_only: bool = True
) -> Quantity:
    """The monthly amount payable under these terms, at the record's age and in the chosen form."""
    person = record.person
    w.note("terms", terms)
    benefit = terms.monthly_benefit if person.monthly_benefit is None else person.monthly_benefit
    if benefit is None:
        benefit = _accrued(w, record, terms)
        if (early := _early_factor(record, terms)) is not None:
            benefit *= w.step("plan_early_factor", early, label="Early retirement factor")
        if person.plan_form_factor is not None:
            benefit *= person.plan_form_factor
        benefit = accumulate(benefit, record.plan.annual_cola, raises)
    if vested_only and (share := _vested_share(record, terms)) != 1:
        benefit *= w.step("vested_share", share, "ERISA 4022(a)")
    return w.step("plan_benefit", benefit, places=2)
