"""The yearly PBGC premium, from a census or from given totals."""

from typing import Any

from rules.actuarial.dates import add_days
from rules.core import Count, Date, FactError, Quantity, Working
from rules.errors import MissingFactError
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.pbgc.premiums.estimated_premium_safe_harbor import (
    EstimatedPremiumFacts,
    estimated_premium_safe_harbor,
)
from rules.pbgc.premiums.pbgc_premium import (
    PremiumFacts,
    ShortYear,
    exemption_of,
    is_small_plan,
    looks_back,
    pbgc_premium,
    small_employer_cap,
)
from rules.pbgc.premiums.premium_due_date import PremiumDueDateFacts, premium_due_date
from rules.pbgc.premiums.termination_premium import TerminationPremiumFacts, termination_premium
from rules.stages.funding.years import if_known
from rules.stages.pbgc.headcount import (
    counted_on,
    employees_listed,
    is_first_year,
    premium_participant_count,
)
from rules.stages.pbgc.termination import termination_day
from rules.stages.pbgc.unfunded import (
    premium_funding_target,
    premium_unfunded_vested_benefits,
    states_vested_benefits,
)

_SOURCES = {
    "exemption": "{valuation}.premium.exemption",
    "before_2008": "{valuation}.premium.before_2008",
    "short_year": "{valuation}.year_ends",
    "find": "plan.kind",
}


def _short_year(case: Case) -> ShortYear | None:
    year = case.plan_year
    if is_first_year(case) and (began := need(case.facts.plan.effective)) > year.start:
        return ShortYear(begins=began, ends=year.end, reason="new_plan")
    if not case.valuation.year_ends:
        return None
    reason = case.valuation.premium.short_year_reason
    return ShortYear(begins=year.start, ends=year.end, reason=reason)


def _employees(case: Case, participants: Quantity | None) -> Quantity | None:
    """Where the case leaves the size of the group open, the other side of the line is named."""
    if (stated := case.employer.employees) is not None or not case.law.has_small_employer_cap:
        return stated
    most, listed = case.law.small_employer_cap_employees, employees_listed(case)
    if participants and case.law.has_participant_premium_cap:
        usual = participants * case.figure("pbgc_vrp_cap_per_participant", case.law_year)
        if usual <= small_employer_cap(case.law, participants):
            return listed
    if listed is None:
        text = f"The controlled group has more than {most} employees."
        assume("employer.employees", text, most + 1, others=(most,))
    elif listed <= most:
        text = f"The controlled group has only the {listed} employees who are listed."
        assume("employer.employees", text, int(listed), others=(most + 1,))
    return listed


@stage("Whether the premium looks back a year", topic="pbgc-premiums", gives=bool)
def premium_looks_back(w: Working, case: Case) -> bool:
    """A small plan's premium rests on the prior year's valuation, unless it has opted out."""
    facts = _premium_facts(case, "flat_rate")
    if is_small_plan(case.law, facts, facts.participants):
        opted_out = case.valuation.premium.opted_out_of_lookback
        facts = facts.model_copy(update={"opted_out_of_lookback": opted_out})
    w.note("choices", facts)
    return looks_back(w, facts, facts.participants)


def _valuation(case: Case, facts: PremiumFacts) -> dict[str, Any]:
    """The unfunded vested benefits of the year on which the premium rests."""
    if (former := case.valuation.premium.before_2008) is not None:
        return {"before_2008": former}
    last_year = case.in_year(case.year - 1)
    if states_vested_benefits(last_year) or case.is_given(premium_looks_back):
        if case.ask(premium_looks_back):
            return {"unfunded_vested_benefits": last_year.ask(premium_unfunded_vested_benefits)}
    elif is_small_plan(case.law, facts, facts.participants):
        filing = case.valuation.premium
        if not (filing.states("opted_out_of_lookback") and filing.opted_out_of_lookback):
            text = "A small plan looks back a year. The valuation shown is the one that applies."
            assume(f"years.{last_year.year}", text)
    try:
        return {"unfunded_vested_benefits": case.ask(premium_unfunded_vested_benefits)}
    except MissingFactError as missing:
        employees = facts.controlled_group_employees
        is_valued = case.valuation.premium.states("segment_rates")
        if is_valued or case.is_given(premium_funding_target):
            raise
        if employees is None or employees > case.law.small_employer_cap_employees:
            raise
        assume(missing.field, "A small employer pays the cap without valuing benefits.")
        return {}


def _premium_facts(case: Case, find: str) -> PremiumFacts:
    kind, filing = case.facts.plan.kind, case.valuation.premium
    if kind == "governmental":
        raise FactError(
            case.facts.plan.place_of("kind"), "is not covered by the PBGC: ERISA 4021(b)"
        )
    if find == "variable_rate" and filing.states("before_2008"):
        text = "The cap for small employers does not apply."
        participants = case.ask_or_assume(premium_participant_count, text=text)
    else:
        participants = case.ask(premium_participant_count)
    facts = PremiumFacts.model_validate(
        {
            "find": find,
            "plan_type": kind,
            "participants": participants,
            "plan_year_begins": case.plan_year.start,
            "valuation_date": case.plan_year.valuation_date,
            "new_plan": is_first_year(case),
            "continuation_plan": filing.continuation_plan,
            "short_year": _short_year(case),
        }
    )
    if find == "flat_rate" or kind == "multiemployer":
        return facts
    if find != "variable_cap":
        facts = facts.model_copy(update={"exemption": filing.exemption})
        if exemption_of(case.law, facts, participants):
            return facts
    facts = facts.model_copy(update={"controlled_group_employees": _employees(case, participants)})
    return facts if find == "variable_cap" else facts.model_copy(update=_valuation(case, facts))


@bind(pbgc_premium, sources=_SOURCES)
def _pbgc_premium(case: Case) -> PremiumFacts:
    return _premium_facts(case, "total")


@bind(pbgc_premium, "Flat-rate premium", sources=_SOURCES)
def flat_rate_premium(case: Case) -> PremiumFacts:
    """Every covered plan pays a flat rate for each participant."""
    return _premium_facts(case, "flat_rate")


@bind(pbgc_premium, "Variable-rate premium", sources=_SOURCES)
def variable_rate_premium(case: Case) -> PremiumFacts:
    """A single-employer plan pays a capped rate on its unfunded vested benefits."""
    return _premium_facts(case, "variable_rate")


@bind(pbgc_premium, "Cap on the variable-rate premium", sources=_SOURCES)
def variable_rate_cap(case: Case) -> PremiumFacts:
    """The variable-rate premium has a cap for each participant, and another for small employers."""
    return _premium_facts(case, "variable_cap")


@bind(premium_due_date, gives=Date, sources={"plan_year_begins": "{valuation}.date"})
def _premium_due_date(case: Case) -> PremiumDueDateFacts:
    if not is_first_year(case):
        return PremiumDueDateFacts(plan_year_begins=case.plan_year.start)
    began = need(case.facts.plan.effective)
    return PremiumDueDateFacts(
        plan_year_begins=began, new_plan_adopted=case.facts.plan.adopted or began
    )


@bind(estimated_premium_safe_harbor, gives=Count)
def _estimated_premium_safe_harbor(case: Case) -> EstimatedPremiumFacts:
    return EstimatedPremiumFacts(
        participants=case.ask(premium_participant_count),
        prior_year_participants=if_known(case.in_year(case.year - 1), premium_participant_count),
        participants_paid_for=case.valuation.premium.participants_paid_for,
    )


@stage("Participants on the day before the termination", topic="pbgc-premiums", gives=Count)
def termination_participant_count(w: Working, case: Case) -> Quantity:
    """Participants are counted as for the yearly premium."""
    return counted_on(w, case, add_days(termination_day(case), -1))


@bind(termination_premium)
def _termination_premium(case: Case) -> TerminationPremiumFacts:
    kind = need(case.facts.termination.kind)
    participants = case.ask(termination_participant_count)
    return TerminationPremiumFacts(participants=participants, termination=kind)
