"""The yearly PBGC premium: flat rate, variable rate, caps and proration."""

from typing import Literal, Self

from pydantic import model_validator

from rules.actuarial.dates import whole_months
from rules.core import (
    Count,
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Unit,
    Working,
    ceil,
    count,
    dollars,
    least,
    rule,
)
from rules.figures.law import Law
from rules.model.described import assumed
from rules.model.valuation.premium import (
    PremiumChoices,
    PremiumHeadcount,
    ShortYearReason,
)
from rules.pbgc.premiums.former_premium_valuation import (
    former_unfunded_vested_benefits,
)
from rules.pbgc.premiums.premium_participant_count import premium_participant_count
from rules.pbgc.premiums.premium_valuation import PremiumValuation, unfunded_vested_benefits


class ShortYear(Facts):
    begins: Date
    """The first day of the short plan year."""
    ends: Date
    """Its last day: for a terminating plan, the day the distribution is completed."""
    reason: ShortYearReason
    """Why it is short. A final distribution is one in a standard termination, with no spinoff."""

    @model_validator(mode="after")
    def _is_short(self) -> Self:
        if self.ends < self.begins or whole_months(self.begins, self.ends) > 11:
            raise FactError("ends", "must be within the twelve months after the year begins")
        return self


class PremiumFacts(PremiumChoices, PremiumValuation):
    """The premium payment year is the plan year that begins in the law year."""

    find: Literal["total", "flat_rate", "variable_rate", "variable_cap"] = "total"
    """Which amount is wanted."""
    plan_type: Literal["single_employer", "multiemployer", "csec"] = "single_employer"
    """A CSEC plan is a cooperative or small employer charity plan."""
    participants: Count | None = None
    """The participant count, normally on the last day of the prior plan year."""
    headcount: PremiumHeadcount | None = None
    """Instead of the participant count, the people to count."""
    controlled_group_employees: Count | None = assumed(
        None, "The employer is too large for the small-employer cap.", others=(25,)
    )
    """Employees on the first day of the year. Taken from the headcount, or else as over 25."""
    prior_year: PremiumValuation | None = None
    """The prior year's valuation. If it is given, a small plan looks back to it."""
    plan_year_begins: Date | None = None
    """The first day of the premium payment year. January 1 if it is left out."""
    new_plan: bool = False
    """The plan is new, or newly covered, in this year."""
    short_year: ShortYear | None = None
    """The dates of a short plan year."""
    flat_rate: Money | None = None
    """The flat rate per participant, instead of the published one."""
    variable_rate_per_1000: Money | None = None
    """The dollars per $1,000 of unfunded vested benefits, instead of the published rate."""
    variable_cap_per_participant: Money | None = None
    """The cap per participant, instead of the published one."""


def _has_csec_rates(w: Working, facts: PremiumFacts) -> bool:
    return facts.plan_type == "csec" and w.law.has_csec_premium_rates


def _participants(w: Working, facts: PremiumFacts) -> Quantity | None:
    if facts.headcount is None:
        return None if facts.participants is None else w.step("participants", facts.participants)
    if facts.participants is not None:
        raise FactError("participants", "give either the count or the headcount, not both")
    return premium_participant_count(w.part("count"), facts.headcount)


def _needed(participants: Quantity | None) -> Quantity:
    if participants is None:
        raise FactError("participants", "is needed, or else the headcount")
    return participants


def _flat_premium(w: Working, facts: PremiumFacts, participants: Quantity) -> Quantity:
    if facts.plan_type == "multiemployer":
        rate = w.figure("flat_rate", "pbgc_flat_premium_multi", w.law_year, given=facts.flat_rate)
    elif _has_csec_rates(w, facts):
        rate = w.step(
            "flat_rate", facts.flat_rate or w.law.csec_flat_premium, "ERISA 4006(a)(3)(A)(vii)"
        )
    else:
        rate = w.figure("flat_rate", "pbgc_flat_premium_single", w.law_year, given=facts.flat_rate)
    return w.step("flat_premium", rate * participants, "29 CFR 4006.3(a)")


def is_small_plan(law: Law, facts: PremiumFacts, participants: Quantity | None) -> bool:
    if not law.has_small_plan_premium_rules or facts.continuation_plan:
        return False
    begins, valued = facts.plan_year_begins, facts.valuation_date
    if begins is None and facts.short_year:
        begins = facts.short_year.begins
    first_day = (begins.month, begins.day) if begins else (1, 1)
    valued_later = valued is not None and (valued.month, valued.day) != first_day
    return valued_later or _needed(participants) <= int(law.premium_small_plan_participants)


def exemption_of(law: Law, facts: PremiumFacts, participants: Quantity | None) -> str | None:
    if facts.exemption == "full_funding_limit" and law.has_premium_funding_target:
        raise FactError("exemption", "the full funding limit has been no exemption since 2008")
    if facts.exemption:
        return facts.exemption
    reason = facts.short_year.reason if facts.short_year else None
    if reason == "final_distribution" and law.has_small_plan_premium_rules:
        return "standard_termination"
    is_new = facts.new_plan or reason == "new_plan"
    return "new_small_plan" if is_new and is_small_plan(law, facts, participants) else None


def looks_back(w: Working, facts: PremiumFacts, participants: Quantity | None) -> bool:
    is_small = is_small_plan(w.law, facts, participants)
    return w.step("looks_back", is_small and not facts.opted_out_of_lookback, "29 CFR 4006.2")


def _unfunded(w: Working, facts: PremiumFacts, participants: Quantity | None) -> Quantity:
    if facts.before_2008 is not None:
        if w.law.has_premium_funding_target:
            raise FactError("before_2008", "applies only under a law year before 2008")
        return former_unfunded_vested_benefits(w, facts.before_2008)
    if facts.prior_year is not None and looks_back(w, facts, participants):
        return unfunded_vested_benefits(w, facts.prior_year, w.law_year - 1, facts.filing_date)
    return unfunded_vested_benefits(w, facts, w.law_year, facts.filing_date)


def small_employer_cap(law: Law, participants: Quantity) -> Quantity:
    rate: Quantity = law.small_employer_cap_rate
    return rate * participants**2


def _caps(w: Working, facts: PremiumFacts, participants: Quantity | None) -> list[Quantity]:
    caps = []
    if w.law.has_participant_premium_cap:
        given = facts.variable_cap_per_participant
        rate = w.figure("cap_rate", "pbgc_vrp_cap_per_participant", w.law_year, given=given)
        caps.append(w.step("participant_cap", rate * _needed(participants), "29 CFR 4006.3(b)(2)"))
    employees = facts.controlled_group_employees
    if employees is None and facts.headcount is not None:
        employees = facts.headcount.employees
    if employees is not None and w.law.has_small_employer_cap:
        employees = w.step("employees", employees, label="Employees in the controlled group")
        is_small = employees <= w.law.small_employer_cap_employees
        if w.step("small_employer", is_small, "29 CFR 4006.3(b)(3)"):
            cap = small_employer_cap(w.law, _needed(participants))
            caps.append(w.step("small_employer_cap", cap))
    return caps


def _variable_premium(w: Working, facts: PremiumFacts, participants: Quantity | None) -> Quantity:
    if reason := exemption_of(w.law, facts, participants):
        w.note("exemption", reason)
        if w.step("exempt", True, "29 CFR 4006.5(a)", label="Exempt from the variable rate"):
            return w.step("variable_premium", dollars(0))
    if not (facts.is_given or facts.prior_year or facts.before_2008):
        caps = _caps(w, facts, participants)
        if w.find("small_employer_cap") is None:
            raise FactError("market_assets", "is needed, or else the unfunded vested benefits")
        return w.step("variable_premium", least(*caps), "29 CFR 4006.5(b)")
    unfunded = _unfunded(w, facts, participants)
    given = facts.variable_rate_per_1000
    if _has_csec_rates(w, facts):
        rate = w.step("variable_rate", given or w.law.csec_variable_premium, "ERISA 4006(a)(8)(E)")
    else:
        rate = w.figure("variable_rate", "pbgc_vrp_per_1000", w.law_year, given=given)
    units = ceil(unfunded / int(w.law.variable_premium_unit)).in_unit(Unit.COUNT)
    label = "Thousands of unfunded vested benefits, rounded up"
    units = w.step("thousands", units, "29 CFR 4006.3(b)(1)", label=label)
    uncapped = w.step("variable_before_caps", rate * units)
    return w.step("variable_premium", least(uncapped, *_caps(w, facts, participants)))


def _prorated(w: Working, short: ShortYear | None, premium: Quantity) -> Quantity:
    if short is None:
        return premium
    allowed = short.reason not in ("merger", "coverage_ended")
    if not w.step("is_prorated", allowed, "29 CFR 4006.5(f)"):
        return premium
    months = w.step("premium_months", count(whole_months(short.begins, short.ends) + 1))
    return w.step("prorated_premium", premium * months / 12)


@rule(
    "PBGC premium",
    topic="pbgc-premiums",
    cites="ERISA 303(g)(4)(B); ERISA 303(i)(5); ERISA 4006(a)(3)(A); ERISA 4006(a)(3)(A)(i); "
    "ERISA 4006(a)(3)(A)(vii); ERISA 4006(a)(3)(E)(i); ERISA 4006(a)(8); "
    "ERISA 4006(a)(8)(E); 29 CFR 4006.2; 29 CFR 4006.3(a); 29 CFR 4006.3(b)(1); "
    "29 CFR 4006.3(b)(2); 29 CFR 4006.3(b)(3); 29 CFR 4006.4(a); 29 CFR 4006.4(b)(2); "
    "29 CFR 4006.4(b)(3); 29 CFR 4006.4(c); 29 CFR 4006.5(a); 29 CFR 4006.5(b); "
    "29 CFR 4006.5(f); 29 CFR 4006.5(g); former 29 CFR 4006.4",
    calls=[premium_participant_count],
    example={
        "participants": 680,
        "premium_funding_target": 84_650_300,
        "market_assets": 76_200_000,
    },
)
def pbgc_premium(w: Working, facts: PremiumFacts) -> Quantity:
    """A plan pays a flat rate a head and, if single-employer, a capped rate on its shortfall."""
    participants = _participants(w, facts)
    is_multiemployer = facts.plan_type == "multiemployer"
    if is_multiemployer and facts.find in ("variable_rate", "variable_cap"):
        raise FactError("find", "a multiemployer plan has no variable-rate premium")
    if facts.find == "variable_cap":
        if not (caps := _caps(w, facts, participants)):
            raise FactError("find", f"no cap applies to this plan in {w.law_year}")
        return w.step("lowest_cap", least(*caps))
    if facts.find == "variable_rate":
        premium = _variable_premium(w, facts, participants)
    else:
        premium = _flat_premium(w, facts, _needed(participants))
        if facts.find == "total" and not is_multiemployer:
            premium = w.step("total_premium", premium + _variable_premium(w, facts, participants))
    return _prorated(w, facts.short_year, premium)
