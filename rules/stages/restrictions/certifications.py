"""The AFTAP from day to day: certified, presumed, and raised by balances deemed given up."""

from collections.abc import Callable, Iterator
from datetime import date
from typing import Any

from rules.actuarial.dates import add_days, add_months
from rules.core import FactError, Quantity, Ratio, Working, excess, percent, total
from rules.core.display import format_date
from rules.errors import MissingFactError
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.minimum.funding_balances import Balances
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.model.valuation.certified import Redetermination
from rules.restrictions.aftap import aftap
from rules.restrictions.aftap_in_force import AftapInForceFacts, aftap_in_force
from rules.restrictions.deemed_balance_reduction import (
    RestrictedPlanFacts,
    deemed_balance_reduction,
)
from rules.restrictions.timeline import (
    Certification,
    Period,
    TimelineFacts,
    check_range,
    plan_year_periods,
)
from rules.stages.funding.balances import balances_of
from rules.stages.funding.years import is_valued, last_year, place
from rules.stages.restrictions.position import (
    SOURCES,
    TOPIC,
    aftap_facts,
    check_is_restricted,
    funding_facts,
)

_PRESUMED = ("carried_over", "prior_year_certified_late", "after_short_year", "ten_point_drop")


def in_year_of(case: Case, day: date) -> Case:
    """The case on a day, in the plan year that holds it."""
    while day < case.plan_year.start:
        case = last_year(case)
    while day > case.plan_year.end:
        case = case.in_year(case.year + 1)
    return case.on(day)


def has_aftap(case: Case) -> bool:
    if not case.has_year(case.year):
        return False
    is_stated = case.valuation.states("certified", "range_certified")
    return is_stated or case.is_given(aftap) or case.is_given(certified_aftap) or is_valued(case)


def _has_earlier_aftap(case: Case) -> bool:
    return has_aftap(last_year(case)) or has_aftap(last_year(last_year(case)))


def certified_on(case: Case) -> date | None:
    """A plan year with nothing before it to presume from is certified on its first day."""
    year, dates = case.valuation, case.plan_year
    if day := year.certified:
        if day < dates.start:
            raise FactError(place(case, "certified"), "is before its plan year begins")
        return day
    if year.states("range_certified") or not has_aftap(case):
        assume(place(case, "certified"), f"No specific AFTAP is certified for {case.year}.")
        return None
    day = dates.start
    if _has_earlier_aftap(case):
        day = min(add_days(add_months(day, case.law.aftap_drop_month - 1), -1), dates.end)
    when = f"on {format_date(day)}" if day > dates.start else "in time"
    assume(place(case, "certified"), f"The {case.year} AFTAP is certified {when}.")
    return day


def _certifications(case: Case, number: int, through: date) -> Iterator[Certification]:
    """The AFTAP is asked for only if it governs on some day up to `through`."""
    year = case.valuation
    if year.states("range_certified", "range_from"):
        issued, lowest = need(year.range_certified), need(year.range_from)
        if issued < case.plan_year.start:
            raise FactError(place(case, "range_certified"), "is before its plan year begins")
        check_range(lowest, place(case, "range_from"))
        yield Certification(plan_year=number, issued=issued, aftap=lowest, is_range=True)
    if day := certified_on(case):
        overtaken = case.in_year(case.year + 1).valuation.certified
        governs = day <= through and not (overtaken and overtaken <= day)
        ratio = case.ask(certified_aftap) if governs else percent(0)
        yield Certification(plan_year=number, issued=day, aftap=ratio)


def timeline(case: Case, changes: list[Redetermination], *, since: int = 0) -> dict[str, Any]:
    """The facts of `TimelineFacts` up to the day in question, from the first year that matters."""
    check_is_restricted(case)
    prior = last_year(case)
    is_settled = has_aftap(prior) and not prior.plan_year.is_short
    first = since or case.year - (1 if is_settled else 2)
    years = [case.in_year(year) for year in range(first, case.year + 1)]
    start = years[0].plan_year.start
    certifications = [
        certification
        for number, each in enumerate(years, start.year)
        if has_aftap(each) or each.year == case.year
        for certification in _certifications(each, number, case.today)
    ]
    if not certifications:
        raise MissingFactError(place(case, "aftap"), "is needed, or the valuation behind it")
    short = [each.plan_year.end for each in years if each.plan_year.is_short]
    if short[1:]:
        raise FactError(place(case, "year_ends"), "IRC 436 is worked with one short year at most")
    return {
        "certifications": certifications,
        "as_of": case.today,
        "redeterminations": changes,
        "plan_year_start_month": start.month,
        "short_year_ends": short[0] if short else None,
        "plan_effective_date": case.plan.effective,
    }


def _stated_changes(case: Case) -> list[Redetermination]:
    return [each for each in case.valuation.redeterminations if each.date <= case.today]


def _periods(case: Case, changes: list[Redetermination]) -> list[Period]:
    """Worked aside, to learn the days that count. The stages on those days show the work."""
    facts = TimelineFacts(**timeline(case, [*_stated_changes(case), *changes]))
    found = plan_year_periods(Working.begin(case.law_year), facts, facts.plan_year_of(case.today))
    return [period for period in found if period.start <= case.today]


def _may_reduce(case: Case) -> bool:
    is_liable = case.plan.offers_lump_sums or case.plan.collectively_bargained
    return is_liable and bool(balances_of(case).held())


def _presumed_reductions(case: Case, through: date) -> tuple[list[Quantity], list[Redetermination]]:
    """The balances deemed given up under each presumption, and the AFTAP that each left."""
    amounts: list[Quantity] = []
    changes: list[Redetermination] = []
    if through < case.plan_year.start or not _has_earlier_aftap(case) or not _may_reduce(case):
        return amounts, changes
    if certified := certified_on(case):
        through = min(through, add_days(certified, -1))
    done = date.min
    while through >= case.plan_year.start:
        periods = _periods(case.on(through), changes)
        days = [p.start for p in periods if p.start > done and p.basis in _PRESUMED and p.aftap]
        if not days:
            break
        then = case.on(done := days[0])
        if amount := then.ask(deemed_balance_reduction):
            amounts.append(amount)
            if not then.is_given(deemed_balance_reduction):
                raised = then.working(deemed_balance_reduction).amount("aftap_after_reduction")
                changes.append(Redetermination(date=done, aftap=raised))
    return amounts, changes


def _reduces_on_certifying(case: Case) -> date | None:
    """An AFTAP that is given is taken to come after any reduction."""
    if case.is_given(aftap) or case.is_given(certified_aftap) or not _may_reduce(case):
        return None
    day, dates = certified_on(case), case.plan_year
    deadline = min(add_months(dates.start, case.law.aftap_deadline_month - 1), dates.next_start)
    return day if day and day < deadline else None


def balances_left(case: Case, through: date) -> Balances:
    """The balances after every deemed reduction up to a day, the carryover balance going first."""
    held, amounts = balances_of(case), _presumed_reductions(case, through)[0]
    if (day := _reduces_on_certifying(case)) and day <= through:
        amounts.append(case.on(day).ask(deemed_balance_reduction))
    if not any(amounts):
        return held
    given_up = total(filter(None, amounts))
    rest = excess(given_up, over=held.carryover) if held.carryover else given_up
    carryover = excess(held.carryover, over=given_up) if held.carryover else held.carryover
    return Balances(carryover, excess(held.prefunding, over=rest))


def redeterminations(case: Case, through: date) -> list[Redetermination]:
    return [*_stated_changes(case), *_presumed_reductions(case, through)[1]]


@stage("Certified AFTAP", topic=TOPIC, gives=Ratio, sources=SOURCES)
def certified_aftap(w: Working, case: Case) -> Quantity:
    """The actuary certifies the AFTAP after any deemed reduction of the balances."""
    if not case.is_given(aftap) and _may_reduce(case):
        left = balances_left(case, certified_on(case) or case.plan_year.end)
        if left != balances_of(case):
            return aftap(w, aftap_facts(case, left))
    return case.ask(aftap)


def _in_force(case: Case, through: date, **more: Any) -> AftapInForceFacts:
    facts = AftapInForceFacts(**timeline(case, redeterminations(case, through)), **more)
    is_certified = any(c.issued and c.issued <= case.today for c in facts.certifications)
    if not (is_certified or _has_earlier_aftap(case)):
        reason = f"is needed until the AFTAP for {case.year} is certified"
        raise MissingFactError(place(last_year(case), "aftap"), reason)
    return facts


@bind(aftap_in_force, "Presumed AFTAP", gives=Ratio, varies="by_day", sources=SOURCES)
def presumed_aftap(case: Case) -> AftapInForceFacts:
    """The AFTAP that governs on a day, before any balances are deemed given up on it."""
    case = in_year_of(case, case.today)
    return _in_force(case, add_days(case.today, -1), ratio_only=True)


@bind(aftap_in_force, "AFTAP in force", gives=Ratio, varies="by_day", sources=SOURCES)
def _aftap_in_force(case: Case) -> AftapInForceFacts:
    case = in_year_of(case, case.today)
    return _in_force(
        case,
        case.today,
        sponsor_in_bankruptcy=case.valuation.sponsor_in_bankruptcy,
        frozen_since_2005=case.plan.frozen_since_2005,
    )


def is_presumed(case: Case) -> bool:
    """Whether the day in question comes before the year's funding target is known."""
    if case.is_given(presumed_aftap):
        return True
    if not _has_earlier_aftap(case):
        return False
    day = certified_on(case)
    return day is None or case.today < day


def is_new_plan(case: Case) -> bool:
    began, years = case.plan.effective, case.law.unrestricted_new_plan_years
    if began is None:
        assume("plan.effective", f"The plan is past its first {years} plan years.")
    return began is not None and case.year < in_year_of(case, began).year + years


def restricted_plan(case: Case, target: Callable[[], Quantity] | None = None) -> dict[str, Any]:
    """The facts of `RestrictedPlanFacts` on a day. `target` gives another funding target."""
    held, plan = balances_left(case, add_days(case.today, -1)), case.plan
    facts: dict[str, Any] = {"new_plan": is_new_plan(case)}
    if held.held():
        facts["offers_lump_sums"] = plan.offers_lump_sums
        facts["collectively_bargained"] = plan.collectively_bargained
    if not is_presumed(case):
        facts["funding_target"] = target() if target else case.ask(funding_target)
        return facts | funding_facts(case, held, case.valuation.certified)
    presumed = case.ask(presumed_aftap)
    if isinstance(presumed, str) or not presumed:
        reason = f"must be by {format_date(case.today)}, when no funding target can be presumed"
        raise FactError(place(case, "certified"), reason)
    return facts | funding_facts(case, held, case.today) | {"presumed_aftap": presumed}


@bind(deemed_balance_reduction, varies="by_day", sources=SOURCES)
def _deemed_balance_reduction(case: Case) -> RestrictedPlanFacts:
    """What the sponsor is treated as giving up on a day, beyond any earlier reductions."""
    return RestrictedPlanFacts(**restricted_plan(in_year_of(case, case.today)))
