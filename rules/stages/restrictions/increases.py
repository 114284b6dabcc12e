"""The contributions that free an amendment, shutdown benefits, accruals or lump sums."""

from datetime import date
from typing import Any

from rules.actuarial.dates import add_days
from rules.core import FactError, Quantity, Rate, Working, dollars, excess, greatest, less, total
from rules.core.display import format_date
from rules.errors import MissingFactError
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.funding.liabilities.funding_target import funding_target
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.model.valuation.certified import BenefitIncrease
from rules.restrictions.contribution_436 import Contribution436Facts, contribution_436
from rules.restrictions.contribution_to_reach_aftap import (
    ReachAftapFacts,
    contribution_to_reach_aftap,
)
from rules.restrictions.recharacterized_contribution import (
    RecharacterizationFacts,
    recharacterized_contribution,
)
from rules.stages.funding.balances import balances_of
from rules.stages.funding.years import last_year, place
from rules.stages.restrictions.certifications import (
    is_new_plan,
    is_presumed,
    presumed_aftap,
    restricted_plan,
)
from rules.stages.restrictions.position import SOURCES, TOPIC, funding_facts
from rules.stages.valuation.changes import stated_increase
from rules.stages.valuation.rates import funding_rates, has_funding_rates


def _increases(case: Case) -> dict[date, BenefitIncrease]:
    """The year's amendments and shutdowns, earliest first."""
    dates, year, stated = case.plan_year, case.valuation, {}
    amended = [each.effective for each in case.facts.plan.amendments]
    amended = [day for day in amended if dates.start <= day <= dates.end]
    for each in year.benefit_increases or ([] if amended else [BenefitIncrease()]):
        day = each.date or min(amended, default=None) or year.payment_date
        day = day or case.in_year(case.year).today
        if day in stated or not dates.start <= day <= dates.end:
            reason = "must be a day of its own in the plan year"
            raise FactError(each.place_of("date", place(case, "payment_date")), reason)
        stated[day] = each
    return dict(sorted((dict.fromkeys(amended, BenefitIncrease()) | stated).items()))


def _in_question(case: Case) -> tuple[date, BenefitIncrease]:
    """The first that is on or after the day in question, or else the last."""
    increases = _increases(case)
    day = min((each for each in increases if each >= case.today), default=max(increases))
    return day, increases[day]


def _as_amended_by(case: Case, day: date) -> Case:
    """A funding target that is given is the one before this year's amendments."""
    if case.is_given(funding_target):
        return case
    return case.with_amendments(case.facts.plan.amendments_by(day))


def _stated_change(case: Case) -> Quantity | None:
    """An amendment among the valuation's `changes` is tested if the year has no other increase."""
    if not case.valuation.states("changes") or any(
        each.states() for each in _increases(case).values()
    ):
        return None
    is_only = _as_amended_by(case, case.plan_year.end) == _unamended(case)
    return (
        stated_increase(case, case.run.stages[funding_target.id], "amendment") if is_only else None
    )


def _unamended(case: Case) -> Case:
    return _as_amended_by(case, add_days(case.plan_year.start, -1))


def _target_before(case: Case) -> Quantity:
    return less(_unamended(case).ask(funding_target), _stated_change(case) or dollars(0))


@stage("Increase in the funding target", topic=TOPIC, varies="by_day")
def funding_target_increase(w: Working, case: Case) -> Quantity:
    """An amendment or a shutdown is measured by what it adds to this year's funding target."""
    day, increase = _in_question(case)
    if increase.amount is not None:
        return increase.amount
    if increase.percent_of_target is not None:
        added = increase.percent_of_target * _target_before(case)
        return w.step("increase", added)
    if (stated := _stated_change(case)) is not None:
        return w.step("increase", stated)
    before, after = (_as_amended_by(case, each) for each in (add_days(day, -1), day))
    if before == after:
        path = increase.place_of("amount", place(case, "funding_target_increase"))
        raise MissingFactError(path, "is needed, unless the case values the plan's own amendment")
    return w.step("increase", excess(after.ask(funding_target), over=before.ask(funding_target)))


@stage("Highest segment rate", topic=TOPIC, gives=Rate)
def highest_segment_rate(w: Working, case: Case) -> Quantity:
    """It stands in for the effective interest rate until that is known."""
    rates = funding_rates(case)
    return greatest(*(rates.of_segment(segment) for segment in (1, 2, 3)))


def _has_segment_rates(case: Case) -> bool:
    return has_funding_rates(case) or case.is_given(highest_segment_rate)


def _payment(case: Case, paid: date) -> dict[str, Any]:
    if paid == case.plan_year.valuation_date:
        return {}
    if is_presumed(case.on(paid)) and _has_segment_rates(case):
        assume(place(case, "certified"), "The effective rate is first known on certification.")
        return {"contribution_date": paid, "highest_segment_rate": case.ask(highest_segment_rate)}
    return {"contribution_date": paid, "effective_interest_rate": case.ask(effective_interest_rate)}


def _needed_for(case: Case) -> Quantity:
    """What an earlier increase took, as of the valuation date."""
    amount = case.ask(contribution_436)
    if not amount or case.is_given(contribution_436):
        return amount
    return case.working(contribution_436).amount("needed_at_valuation_date")


def _increase_facts(case: Case) -> dict[str, Any]:
    day, increase = _in_question(case)
    earlier = [case.on(each) for each in _increases(case) if each < day]
    if earlier:
        text = f"Each increase before {format_date(day)} took effect, with any contribution needed."
        assume(place(case, "benefit_increases"), text)
    return {
        "purpose": increase.kind,
        "funding_target_increase": case.ask(funding_target_increase),
        "at_risk_increase": increase.at_risk_amount,
        "earlier_increases": total(each.ask(funding_target_increase) for each in earlier),
        "earlier_436_contributions": total(filter(None, map(_needed_for, earlier))),
    }


@bind(contribution_436, varies="by_day", sources=SOURCES)
def _contribution_436(case: Case) -> Contribution436Facts:
    """What lets the year's next amendment take effect, or its next shutdown benefits be paid."""
    day, increase = _in_question(case)
    if is_new_plan(case):
        nothing = dollars(0)
        return Contribution436Facts(new_plan=True, actuarial_assets=nothing, funding_target=nothing)
    if increase.at_risk_amount is None:
        path = increase.place_of("at_risk_amount", place(case, "benefit_increases"))
        assume(path, "The increase is not measured on at-risk assumptions.")
    plan, paid = (
        restricted_plan(case.on(day), lambda: _target_before(case)),
        case.valuation.payment_date,
    )
    is_last = day == max(_increases(case))
    payment = _payment(case, paid if paid and (is_last or paid <= day) else day)
    return Contribution436Facts(**plan, **_increase_facts(case), **payment)


@bind(contribution_436, "IRC 436 contribution for accruals", varies="by_day", sources=SOURCES)
def contribution_for_accruals(case: Case) -> Contribution436Facts:
    """What lets accruals continue in a plan whose AFTAP would stop them."""
    paid = case.valuation.payment_date or case.today
    plan = restricted_plan(case.on(paid))
    return Contribution436Facts(purpose="accruals", **plan, **_payment(case, paid))


@bind(recharacterized_contribution, varies="by_day", sources=SOURCES)
def _recharacterized_contribution(case: Case) -> RecharacterizationFacts:
    day, increase = _in_question(case)
    if not increase.states("contribution_paid"):
        path = increase.place_of("contribution_paid", place(case, "benefit_increases"))
        raise MissingFactError(path, "is needed, with the contribution that was paid")
    then, presumed = case.on(case.valuation.payment_date or day), False
    if is_presumed(then):
        periods = then.working(presumed_aftap).notes.get("periods")
        presumed = not periods or periods[-1].basis not in ("no_presumption", "range")
    return RecharacterizationFacts(
        funding_target=dollars(0) if presumed else _target_before(case),
        contribution_paid=need(increase.contribution_paid),
        paid_under_presumption=presumed,
        contribution_date=then.today,
        effective_interest_rate=case.ask(effective_interest_rate),
        highest_segment_rate=case.ask(highest_segment_rate) if presumed else None,
        **funding_facts(case, balances_of(case), case.valuation.certified),
        **({} if presumed else _increase_facts(case)),
    )


def _to_reach(case: Case, rate_name: str, rate_year: Case, **more: Any) -> ReachAftapFacts:
    year, held = case.valuation, balances_of(case)
    paid = year.payment_date or case.plan_year.valuation_date
    if paid != case.plan_year.valuation_date:
        more[rate_name] = rate_year.ask(effective_interest_rate)
    return ReachAftapFacts(
        funding_target=case.ask(funding_target),
        target_aftap=year.target_aftap,
        gives_up_balances=bool(held.held()) and year.gives_up_balances,
        contribution_date=paid,
        **funding_facts(case, held, year.certified),
        **more,
    )


@bind(contribution_to_reach_aftap, sources=SOURCES)
def _contribution_to_reach_aftap(case: Case) -> ReachAftapFacts:
    return _to_reach(case, "prior_year_effective_rate", last_year(case))


@bind(contribution_to_reach_aftap, "IRC 436 contribution to reach an AFTAP", sources=SOURCES)
def contribution_436_to_reach_aftap(case: Case) -> ReachAftapFacts:
    """The same gap, paid for this year. It cannot lift the limit on lump sums."""
    return _to_reach(case, "effective_interest_rate", case, credited_to="current_year")
