"""The key employees' share of a plan, or of an aggregation group."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import TypeVar

from rules.actuarial.dates import add_days, add_years, month_end
from rules.core import FactError, Quantity, Working, dollars, rule, total
from rules.limits.key_employees import key_officers, keys_in_row
from rules.limits.top_heavy_facts import BenefitHolder, TopHeavyRatioFacts
from rules.model.people.rows import census_total
from rules.model.plan.top_heavy import OtherPlan, PastDistribution, PlanValue

Entry = TypeVar("Entry", PlanValue, PastDistribution)


@dataclass(frozen=True)
class _Tested:
    """A plan in the group: its determination date, and by person the values that apply on it."""

    determination_date: date
    benefits: dict[str, list[PlanValue]]


def _by_person(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    found = defaultdict(list)
    for entry in entries:
        found[entry.person].append(entry)
    return found


def determination_date(plan_year_start: date, *, is_first_year: bool) -> date:
    return add_days(add_years(plan_year_start, 1) if is_first_year else plan_year_start, -1)


def worked_in_year_to(day: date, last_day_worked: date | None) -> bool:
    return last_day_worked is None or last_day_worked >= add_years(add_days(day, 1), -1)


def _within(day: date, *, years: int, ending: date) -> bool:
    return add_years(add_days(ending, 1), -years) <= day <= ending


def _tested_on(w: Working, benefits: list[PlanValue], day: date) -> _Tested:
    if dates := {benefit.valuation_date for benefit in benefits if benefit.valuation_date}:
        usable = [each for each in dates if _within(each, years=1, ending=day)]
        if not usable:
            raise FactError("benefits", f"has no valuation in the 12 months ending {day:%m/%d/%Y}")
        chosen = w.step("valuation_date", max(usable), "26 CFR 1.416-1, T-25")
        benefits = [benefit for benefit in benefits if benefit.valuation_date in (None, chosen)]
    return _Tested(day, _by_person(benefits))


def _aggregation_group(
    w: Working, facts: TopHeavyRatioFacts, keys: set[str], tested_on: date
) -> dict[str, _Tested]:
    benefits = facts.all_benefits()
    if not facts.plans:
        return {"": _tested_on(w, benefits, tested_on)}
    entries: list[PlanValue | PastDistribution] = [*benefits, *facts.distributions]
    key_plans = {entry.plan for entry in entries if entry.person in keys}
    group = {}
    for plan in facts.plans:
        part = w.part("plan", plan.name, label=plan.name)
        part.note("ground", ground := _ground_for_aggregating(plan, key_plans))
        if not part.step("aggregated", bool(ground) or not key_plans, "IRC 416(g)(2)(A)"):
            continue
        day = tested_on
        if plan.year_end_month:
            day = month_end(date(day.year, plan.year_end_month, 1))
        day = part.step("plan_determination_date", day)
        own = [benefit for benefit in benefits if benefit.plan == plan.name]
        group[plan.name] = _tested_on(part, own, day)
    return group


def _ground_for_aggregating(plan: OtherPlan, key_plans: set[str]) -> str:
    if plan.name in key_plans:
        return "key"
    if plan.supports_key_plan:
        return "support"
    return "choice" if plan.permissively_aggregated else ""


def _is_added_back(w: Working, paid: PastDistribution, plan: _Tested) -> bool:
    years = w.law.top_heavy_lookback_years
    if paid.reason == "in_service":
        years = w.law.top_heavy_in_service_lookback_years
    years = w.step("lookback_years", years, "IRC 416(g)(3)")
    still_in_value = any(
        benefit.value
        and benefit.valuation_date
        and benefit.valuation_date < paid.paid_on <= plan.determination_date
        for benefit in plan.benefits[paid.person]
    )
    w.note("paid", paid)
    w.note("still_in_value", still_in_value)
    recent = _within(paid.paid_on, years=years, ending=plan.determination_date)
    return w.step("added_back", recent and not still_in_value)


def _amount_counted(
    w: Working,
    person: BenefitHolder,
    payments: list[PastDistribution],
    group: Mapping[str, _Tested],
    key: bool,
) -> Quantity:
    if w.step("former_key", person.formerly_key and not key, "IRC 416(g)(4)(B)"):
        return w.step("counted", dollars(0), label="Amount counted in the ratio")
    left = person.last_day_worked
    recent = {n: p for n, p in group.items() if worked_in_year_to(p.determination_date, left)}
    if not w.step("worked_in_last_year", bool(recent), "IRC 416(g)(4)(E)"):
        return w.step("counted", dollars(0), label="Amount counted in the ratio")
    plans = recent or group
    w.note("left_out_of", [name for name in group if name not in plans])
    own = [b for plan in plans.values() for b in plan.benefits[person.name]]
    amounts = [b.value - b.unrelated_rollover if b.unrelated_rollover else b.value for b in own]
    w.note("has_rollover", any(benefit.unrelated_rollover for benefit in own))
    amounts += [
        paid.amount
        for paid in payments
        if paid.plan in plans and _is_added_back(w.part("distribution"), paid, plans[paid.plan])
    ]
    w.note("has_arithmetic", total(amounts).operator is not None)
    return w.step("counted", total(amounts), label="Amount counted in the ratio")


@rule(
    "Top-heavy ratio",
    topic="top-heavy",
    cites="IRC 318(a)(1); IRC 416(g)(1); IRC 416(g)(2)(A); IRC 416(g)(3); IRC 416(g)(4)(A); "
    "IRC 416(g)(4)(B); IRC 416(g)(4)(C); IRC 416(g)(4)(E); IRC 416(i)(1)(A); "
    "IRC 416(i)(1)(A)(i); IRC 416(i)(1)(B); 26 CFR 1.416-1, T-25",
    example={
        "people": [
            {"name": "Smith", "ownership": "60%", "value": 500_000},
            {"name": "Jones", "formerly_key": True, "value": 200_000},
            {"name": "Brown", "value": 250_000},
        ],
        "distributions": [
            {"person": "Smith", "paid_on": "2023-06-01", "amount": 50_000, "reason": "in_service"}
        ],
    },
)
def top_heavy_ratio(w: Working, facts: TopHeavyRatioFacts) -> Quantity:
    """A plan is top-heavy if key employees hold more than 60% of the value of the benefits in its
    aggregation group on the determination date.
    """
    start = facts.plan_year_start or date(w.law_year, 1, 1)
    day = determination_date(start, is_first_year=facts.first_plan_year)
    day = w.step("determination_date", day, "IRC 416(g)(4)(C)")

    officers = key_officers(w, facts, facts.people, day.year)
    parts = {p.name: w.part("person", p.name, label=p.name) for p in facts.people}
    keys = {p.name for p in facts.people if keys_in_row(parts[p.name], p, officers)}
    paid = _by_person(facts.distributions)
    group = _aggregation_group(w, facts, keys, day)
    counted = {
        p.name: _amount_counted(parts[p.name], p, paid[p.name], group, p.name in keys)
        for p in facts.people
    }
    held = {name: amount for name, amount in counted.items() if amount}
    if not held:
        raise FactError("people", "no one has a benefit that counts in the test")
    key_total = w.step(
        "key_total",
        census_total(held[name] for name in held if name in keys),
        label="Total for key employees",
    )
    others = [amount for name, amount in held.items() if name not in keys]
    all_total = w.step(
        "all_total", census_total([key_total, *others]), label="Total for all employees"
    )
    ratio = w.step(
        "top_heavy_ratio", key_total / all_total, "IRC 416(g)(1)", label="Top-heavy ratio"
    )
    w.step("top_heavy", ratio > w.law.top_heavy_share, label="The plan is top-heavy")
    return ratio
