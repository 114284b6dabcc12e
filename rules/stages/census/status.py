"""Who is a highly compensated employee, and who is a key employee."""

from typing import Any

from rules.actuarial.dates import add_days, add_years, whole_months
from rules.core import Count, FactError, Quantity, Working, count, dollars
from rules.limits.key_employees import (
    OfficerFacts,
    PossibleKey,
    ground_as_owner,
    key_officers,
)
from rules.model.people.person import Person
from rules.model.people.rows import highest_paid
from rules.model.resolver import Case, Stage, stage
from rules.nondiscrimination.coverage.highly_compensated import hce_tests, size_of_top_paid_group
from rules.stages.census.employment import earned_in, employees_in, worked_in
from rules.stages.census.ownership import share_in


def _is_counted(case: Case, person: Person, year: int) -> bool:
    """Whether an employee counts in sizing the top-paid group, or the officers: IRC 414(q)(5)."""
    law, end, day = case.law, case.in_year(year).plan_year.end, case.stated_day
    if person.part_time or person.excludable_as == "nonresident_alien":
        return False
    if (
        person.states("born", "age")
        and add_years(person.birth_date(day), law.top_paid_count_age) > end
    ):
        return False
    if not person.states("hired", "service"):
        return True
    months = whole_months(person.first_day(day), add_days(person.works_until(end, day), 1))
    return bool(months >= law.top_paid_count_months)


def _employees_counted(case: Case, year: int) -> int:
    """`employer.employees` adds those whom the case does not list."""
    listed = employees_in(case, year)
    unlisted = max(int(case.employer.employees or 0) - sum(int(p.lives) for p in listed), 0)
    return unlisted + sum(int(each.lives) for each in listed if _is_counted(case, each, year))


def is_placed(case: Case, ranking: Stage[Quantity], person: Person) -> bool:
    """Whether someone is among those whom a ranking stage has counted."""
    places = case.working(ranking).notes.get("places")
    if places is None:
        raise FactError(f"given.{ranking.id}", f"does not say whether {person.name} is one of them")
    if 0 < (taken := places.get(person.name, 0)) < person.lives:
        reason = f"has only {taken} among the {ranking.title.lower()}. List those apart"
        raise FactError(person.place_of("lives"), reason)
    return bool(taken)


@stage("Size of the top-paid group", topic="coverage", gives=Count)
def top_paid_group_size(w: Working, case: Case) -> Quantity:
    """It is a fifth of last year's employees, without the young, the new and the part-time."""
    counted, choices = _employees_counted(case, case.year - 1), case.plan.testing
    is_whole = counted * case.law.top_paid_group_share == int(
        counted * case.law.top_paid_group_share
    )
    return size_of_top_paid_group(
        w, counted, "nearest" if is_whole else choices.top_paid_group_rounding
    )


@stage("Top-paid group", topic="coverage", gives=Count)
def top_paid_group(w: Working, case: Case) -> Quantity:
    """Everyone is ranked on last year's pay."""
    year, size = case.year - 1, case.ask(top_paid_group_size)
    ranked = [
        each for each in employees_in(case, year) if each.excludable_as != "nonresident_alien"
    ]
    rows = [(each.name, earned_in(case, each, year), each.lives) for each in ranked]
    w.note("places", highest_paid(rows, int(size)))
    return size


@stage("Highly compensated", topic="coverage", gives=bool, varies="by_year")
def hce(w: Working, case: Case, person: Person) -> bool:
    """An HCE owned over 5% this year or last, or was paid over the threshold last year."""
    year = case.year
    if not worked_in(case, person, year):
        return w.step("hce", False, label="Highly compensated")
    owned = max(share_in(case, person, year), share_in(case, person, year - 1))
    pay = threshold = dollars(0)
    if owned <= w.law.hce_ownership:
        w.note("pay", pay := earned_in(case, person, year - 1))
        if pay:
            threshold = w.figure("pay_threshold", "hce_threshold_414q", year - 1)
    is_owner, is_well_paid = hce_tests(w, owned, pay, threshold)
    w.note("year", year)
    w.note("ground", "owner" if is_owner else "pay")
    if is_well_paid and case.plan.testing.top_paid_group_election:
        is_ranked = is_placed(case, top_paid_group, person)
        is_well_paid = w.step("in_top_paid_group", is_ranked, "IRC 414(q)(3)")
    return w.step("hce", is_owner or is_well_paid, "IRC 414(q)(1)", label="Highly compensated")


def _lives_found(w: Working, case: Case, verdict: Stage[bool], people: list[Person]) -> Quantity:
    """The lives of whom a verdict holds. The solution lists them first, each with its ground."""
    rows: list[dict[str, Any]] = []
    for person in people:
        tested = case.working(verdict, person)
        steps = {step.name.removeprefix(tested.prefix): step.value for step in tested.steps}
        w.note("threshold", steps.get("pay_threshold", w.notes.get("threshold")))
        row = {
            "name": person.name,
            "lives": person.lives,
            "holds": tested.result,
            "given": "given" in steps,
        }
        row |= {"owned": steps.get("ownership", ""), "ranked": steps.get("in_top_paid_group")}
        rows.append(
            row | {"pay": tested.notes.get("pay", ""), "ground": tested.notes.get("ground", "")}
        )
    w.note("rows", sorted(rows, key=lambda row: not row["holds"]))
    return count(sum(int(row["lives"]) for row in rows if row["holds"]))


@stage("Number of HCEs", topic="coverage", gives=Count)
def highly_compensated(w: Working, case: Case) -> Quantity:
    """Each employee is tested on ownership and on last year's pay."""
    found = _lives_found(w, case, hce, employees_in(case, case.year) or case.people)
    return w.step("hce_count", found, "IRC 414(q)(1)", label="Number of HCEs")


def is_first_year(case: Case) -> bool:
    began = case.plan.effective
    return began is not None and began >= case.plan_year.start


def key_year(case: Case) -> int:
    """The plan year that holds the determination date."""
    return case.year if is_first_year(case) else case.year - 1


def _officers(case: Case, year: int) -> list[PossibleKey]:
    officers = [each for each in employees_in(case, year) if each.officer]
    return [
        PossibleKey(name=o.name, pay=earned_in(case, o, year), officer=True, headcount=o.lives)
        for o in officers
    ]


@stage("Officers who are key", topic="top-heavy", gives=Count)
def _key_officers(w: Working, case: Case) -> Quantity:
    """Officers paid over the threshold are key, the highest paid first, up to a limit."""
    year = key_year(case)
    facts = OfficerFacts(employee_count=count(_employees_counted(case, year)))
    w.note("places", places := key_officers(w, facts, _officers(case, year), year))
    return w.step("key_officers", count(sum(places.values())), label="Officers who are key")


@stage("Key employee", topic="top-heavy", gives=bool, varies="by_year")
def key_employee(w: Working, case: Case, person: Person) -> bool:
    """Key employees are the owners and well-paid officers of the year of the determination date."""
    home, year = case.in_year(case.main_year), key_year(case)
    if home.is_given(key_employee, person):
        return home.ask(key_employee, person)
    owned, ground = share_in(case, person, year), ""
    if (owned or person.officer) and worked_in(case, person, year):
        w.note("year", year)
        owned, pay = w.step("ownership", owned, "IRC 416(i)(1)(B)"), dollars(0)
        if owned <= w.law.hce_ownership and (person.officer or owned > w.law.key_small_ownership):
            w.note("pay", pay := earned_in(case, person, year))
        ground = ground_as_owner(w.law, owned, pay)
        w.note("officer", not ground and person.officer)
        if not ground and person.officer and is_placed(case, _key_officers, person):
            ground = "officer"
    w.note("ground", ground)
    return w.step("is_key", bool(ground), "IRC 416(i)(1)(A)", label="Key employee")


@stage("Number of key employees", topic="top-heavy", gives=Count)
def _key_employees(w: Working, case: Case) -> Quantity:
    """Each employee is tested on ownership, office and pay."""
    found = _lives_found(w, case, key_employee, case.people)
    return w.step("key_employees", found, "IRC 416(i)(1)(A)", label="Number of key employees")
