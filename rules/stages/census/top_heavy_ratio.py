"""The key employees' share of the plans, and the minimum contribution that may follow."""

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.forms.present_value import PresentValueFacts, present_value
from rules.core import FactError, Quantity, Share, Working, dollars
from rules.errors import MissingFactError
from rules.limits.top_heavy_contribution import (
    AccountHolder,
    TopHeavyContributionFacts,
    top_heavy_contribution,
)
from rules.limits.top_heavy_facts import BenefitHolder, TopHeavyRatioFacts
from rules.limits.top_heavy_ratio import determination_date, top_heavy_ratio, worked_in_year_to
from rules.model.described import need
from rules.model.people.person import Person
from rules.model.plan.top_heavy import OtherPlan, PlanValue
from rules.model.resolver import Case, bind, stage
from rules.stages.census.employment import employees_in, is_covered, is_with_employer
from rules.stages.census.excludable import employer_plans, has_entered
from rules.stages.census.status import is_first_year, key_employee, key_year
from rules.stages.people.career import age
from rules.stages.people.pay import pay_in
from rules.stages.people.periods import hire_date

_THIS_PLAN, _DC_PLAN = "This plan", "The defined contribution plan"


def _on_valuation_date(case: Case) -> Case:
    """A new plan's first two years go by the end of its first: 26 CFR 1.416-1, T-25."""
    then = case.in_year(key_year(case))
    return then.on(then.plan_year.end if is_first_year(then) else then.plan_year.valuation_date)


@stage(
    "Present value for the top-heavy test",
    topic="top-heavy",
    varies="by_year",
    sources={"basis": "plan.top_heavy_basis"},
)
def top_heavy_value(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit is valued on the last valuation date by the determination date."""
    then, hired = _on_valuation_date(case), hire_date(case, person)
    if then.is_given(present_value, person):
        return then.ask(present_value, person)
    if (hired and hired >= then.today) or not is_covered(case, person):
        return dollars(0)
    if (basis := case.plan.top_heavy_basis) is None:
        return then.ask(present_value, person)
    facts = PresentValueFacts(
        annual_benefit=then.ask(accrued_benefit, person),
        age=then.ask(age, person),
        commencement_age=then.plan_for(person).normal_retirement_age,
        basis=basis,
    )
    return present_value(w.part("value"), facts)


def _was_key(case: Case, person: Person) -> bool:
    earlier = (share for year, share in person.ownership_by_year.items() if year < key_year(case))
    return any(share > case.law.hce_ownership for share in earlier) or person.formerly_key


def _holder(case: Case, person: Person) -> BenefitHolder:
    is_key = case.ask(key_employee, person)
    return BenefitHolder(
        name=person.name,
        key=is_key,
        formerly_key=not is_key and _was_key(case, person),
        last_day_worked=person.last_day(case.stated_day),
    )


def _is_aggregated(case: Case) -> bool:
    return case.plan.testing.plans == "both"


def _for_all_lives(amount: Quantity, person: Person) -> Quantity:
    return amount if person.lives == 1 else amount * int(person.lives)


@bind(
    top_heavy_ratio,
    gives=Share,
    sources={
        "people": "people",
        "distributions": "past_distributions",
        "plans": "employer.other_plans",
    },
)
def _top_heavy_ratio(case: Case) -> TopHeavyRatioFacts:
    start, is_first = case.plan_year.start, is_first_year(case)
    day = determination_date(start, is_first_year=is_first)
    people = {each.name: each for each in case.people if is_with_employer(case, each)}
    plans, values = list(case.employer.other_plans), list(case.employer.other_plan_values)
    for index, value in enumerate(values):
        if value.person not in people:
            raise FactError(
                f"employer.other_plan_values.{index}.person", "is not one of the people"
            )
    if accounts := [each for each in people.values() if each.dc_account is not None]:
        plans.append(OtherPlan(name=_DC_PLAN, supports_key_plan=_is_aggregated(case)))
        values += [
            PlanValue(
                person=each.name, plan=_DC_PLAN, value=_for_all_lives(need(each.dc_account), each)
            )
            for each in accounts
        ]
    own, holders = _THIS_PLAN if plans else "", [_holder(case, each) for each in people.values()]
    for holder in holders:
        person = people[holder.name]
        counts = not holder.formerly_key and worked_in_year_to(day, holder.last_day_worked)
        if case.is_given(top_heavy_value, person) or (counts and _has_pension(case, person)):
            held = _for_all_lives(case.ask(top_heavy_value, person), person)
            values += [PlanValue(person=person.name, plan=own, value=held)] if held else []
    paid = case.facts.past_distributions
    return TopHeavyRatioFacts(
        plan_year_start=start,
        first_plan_year=is_first,
        people=holders,
        plans=plans and [OtherPlan(name=own, permissively_aggregated=True), *plans],
        benefits=values,
        distributions=[
            each if each.plan else each.model_copy(update={"plan": own}) for each in paid
        ],
    )


def _has_pension(case: Case, person: Person) -> bool:
    """False where the employer has only a defined contribution plan."""
    is_given = _on_valuation_date(case).is_given(present_value, person)
    return is_given or case.ask(employer_plans) != "defined_contribution"


@bind(
    top_heavy_contribution, "Top-heavy contribution still owed", sources={"participants": "people"}
)
def _top_heavy_contribution(case: Case) -> TopHeavyContributionFacts:
    has_both, end, rows = case.ask(employer_plans) == "both", case.plan_year.end, []
    for person in employees_in(case, case.year):
        if person.is_in_dc_plan and person.excludable_as != "bargained":
            row = AccountHolder(
                name=person.name,
                key=case.ask(key_employee, person),
                headcount=person.lives,
                pay=person.pay_415 or pay_in(case, person, case.year),
                allocation=person.allocation,
                match=person.match,
                deferrals=person.deferrals,
                employed_at_year_end=person.works_until(end, case.stated_day) == end,
                in_db_plan=has_both and is_covered(case, person) and has_entered(case, person),
            )
            rows.append(row)
    if not rows:
        raise MissingFactError(case.people[0].place_of("allocation"), "is needed, or deferrals")
    return TopHeavyContributionFacts(
        participants=rows,
        supports_db_plan=has_both and _is_aggregated(case),
        minimum_in=case.plan.top_heavy_minimum_in if has_both else "defined_benefit",
    )
