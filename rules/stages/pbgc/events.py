"""Events in a census that must be reported to the PBGC, or that make the employer liable."""

from datetime import date
from typing import Any

from rules.actuarial.dates import add_months, add_years
from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.core import Quantity, count, dollars, total
from rules.errors import MissingFactError
from rules.model.described import assume, need
from rules.model.events.termination import CessationScope
from rules.model.people.person import Person
from rules.model.resolver import Case, bind
from rules.pbgc.termination.cessation_liability import CessationFacts, cessation_liability
from rules.reporting.active_participant_reduction import (
    ReductionFacts,
    Separation,
    active_participant_reduction,
)
from rules.reporting.owner_distribution_event import (
    OwnerDistributionFacts,
    owner_distribution_event,
)
from rules.stages.census.ownership import controlling_share
from rules.stages.funding.assets import market_assets
from rules.stages.funding.years import last_year, minimum_if_known, place
from rules.stages.pbgc.headcount import has_entered, is_working, premium_participant_count
from rules.stages.pbgc.premiums import variable_rate_premium
from rules.stages.pbgc.unfunded import (
    premium_funding_target,
    premium_unfunded_vested_benefits,
    states_vested_benefits,
)


def _waivers(case: Case) -> dict[str, Any]:
    prior, reporting = last_year(case), case.valuation.reporting
    participants = None
    if prior.has_year(prior.year) or case.facts.people:
        text = "The plan is too large for the small-plan waiver."
        participants = prior.ask_or_assume(premium_participant_count, text=text)
    is_known = states_vested_benefits(prior) or prior.is_given(variable_rate_premium)
    if not is_known:
        text = "A variable-rate premium was owed for the year before."
        assume(place(prior, "variable_rate_premium"), text)
    return {
        "prior_year_participants": participants,
        "owed_variable_premium": not is_known or prior.ask(variable_rate_premium) > 0,
        "low_default_risk": reporting.low_default_risk,
        "disclosed_on_form_8k": reporting.disclosed_on_form_8k,
    }


def _is_active(case: Case, person: Person, day: date) -> bool:
    return is_working(case, person, day) and has_entered(case, person, day)


def _actives(case: Case, day: date) -> Quantity:
    """The active participants as a plan year begins."""
    if case.valuation.states("headcount"):
        heads = case.valuation.headcount
        return count(int(heads.active_vested + heads.active_nonvested))
    return count(sum(int(p.lives) for p in case.people if _is_active(case, p, day)))


def _departures(case: Case) -> list[Separation]:
    year = case.plan_year
    leavers = [each for each in case.facts.people.values() if each.left_because_of]
    return [
        Separation(day=day, people=each.lives, cause=need(each.left_because_of))
        for each in leavers
        if year.start <= (day := need(each.left)) <= year.end and has_entered(case, each, day)
    ]


@bind(active_participant_reduction, gives=bool, sources={"actives_at_start": "people"})
def _active_participant_reduction(case: Case) -> ReductionFacts:
    year, later = case.plan_year, case.in_year(case.year + 1)
    if case.valuation.states("headcount") and not later.valuation.states("headcount"):
        raise MissingFactError(place(later, "headcount"), "is needed for the year's end")
    departures = _departures(case)
    if not departures:
        assume("people", "No one left for a single cause, such as a shutdown.")
    earlier = None
    if case.law.has_two_year_attrition_test and (
        case.facts.people or last_year(case).valuation.states("headcount")
    ):
        earlier = _actives(last_year(case), last_year(case).plan_year.start)
    return ReductionFacts(
        actives_at_start=_actives(case, year.start),
        actives_at_end=_actives(later, year.end),
        actives_a_year_earlier=earlier,
        departures=departures,
        **_waivers(case),
    )


def _cash_taken(case: Case, person: Person) -> Quantity:
    if person.cash_taken is not None:
        return person.cash_taken
    if case.is_given(lump_sum_417e, person) or (person.form and person.form.is_lump_sum):
        return case.ask(lump_sum_417e, person)
    return dollars(0)


def _owned(case: Case, person: Person) -> Quantity:
    since = add_months(case.today, -case.law.pbgc_owner_lookback_months)
    earlier = [stake.share for stake in person.earlier_ownership if stake.until > since]
    return max([case.ask(controlling_share, person), *earlier])


@bind(owner_distribution_event, gives=bool)
def _owner_distribution_event(case: Case, person: Person) -> OwnerDistributionFacts:
    day = person.starts or case.today
    if not (paid := _cash_taken(case, person)):
        raise MissingFactError(person.place_of("cash_taken"), "is needed, or a lump sum")
    share, others = _owned(case, person), []
    if share > case.law.substantial_owner_share:
        others = [
            _cash_taken(case, each) * each.lives
            for each in case.people
            if each is not person and each.states("cash_taken", "form")
            if add_years(day, -1) < (each.starts or case.today) <= day
            if _owned(case, each) > case.law.substantial_owner_share
        ]
    assets = [need(case.valuation.market_value)]
    if (earlier := last_year(case).valuation.market_value) is not None:
        assets.append(earlier)
    else:
        assume(place(last_year(case), "market_value"), "Assets were no greater a year earlier.")
    is_known = states_vested_benefits(case)
    if not is_known:
        assume(place(case, "premium_funding_target"), "The plan has unfunded vested benefits.")
    return OwnerDistributionFacts(
        distribution=paid,
        ownership=share,
        to_other_owners=total(others),
        year_end_assets=assets,
        because_of_death=person.died is not None and person.died <= day,
        unfunded_afterward=not is_known or case.ask(premium_unfunded_vested_benefits) > 0,
        **_waivers(case),
    )


@bind(
    cessation_liability,
    sources={
        "active_participants": "people",
        **{
            name: f"cessation.{name}"
            for name in (
                "participants_separated",
                "eligible_employees",
                "unfunded_benefit_liabilities",
            )
        },
    },
)
def _cessation_liability(case: Case) -> CessationFacts:
    event, prior = case.facts.cessation, last_year(case)
    separated = event.participants_separated
    if separated is None:
        if not (departures := _departures(case)):
            need(event.participants_separated)
        separated = count(sum(int(each.people) for each in departures))
    facts: dict[str, Any] = {name: getattr(event, name) for name in CessationScope.model_fields}
    if case.law.has_cessation_election:
        if not event.states("eligible_employees"):
            assume(event.place_of("eligible_employees"), "The employer has no other pension plan.")
        facts["plan_participants"] = case.ask(premium_participant_count)
        if states_vested_benefits(prior) or not event.states("unfunded_benefit_liabilities"):
            facts["premium_funding_target"] = prior.ask(premium_funding_target)
            facts["market_assets"] = prior.ask(market_assets)
        else:
            assume(
                place(prior, "premium_funding_target"),
                "The plan is not funded well enough to be exempt.",
            )
        if not event.states("unfunded_benefit_liabilities"):
            facts["minimum_required_contribution"] = minimum = minimum_if_known(case)
            if minimum is None:
                assume(place(case, "minimum_contribution"), "The yearly limit does not apply.")
    actives = _actives(case, case.plan_year.start)
    return CessationFacts(active_participants=actives, participants_separated=separated, **facts)
