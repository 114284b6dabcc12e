"""Whether an occurrence must be reported to the PBGC, and by when: 29 CFR part 4043."""

from dataclasses import dataclass
from datetime import date
from typing import TypeVar

from rules.actuarial.dates import add_days
from rules.core import FactError, Quantity, Working, greatest, rule
from rules.pbgc.business_days import on_a_business_day
from rules.pbgc.premiums.premium_due_date import PremiumDueDateFacts, premium_due_date
from rules.reporting.event_facts import Event, EventFacts
from rules.reporting.event_waivers import safe_harbors, waived_by

T = TypeVar("T")


@dataclass(frozen=True)
class _Section:
    """Where an event is defined, which waivers it shares, and where its advance notice is."""

    citation: str
    always_waived: bool = False
    has_safe_harbors: bool = False
    has_member_waivers: bool = False
    advance: str = ""


_SECTIONS: dict[Event, _Section] = {
    "disqualification": _Section("29 CFR 4043.21", always_waived=True),
    "benefit_decrease": _Section("29 CFR 4043.22", always_waived=True),
    "single_cause_reduction": _Section("29 CFR 4043.23", has_safe_harbors=True),
    "attrition": _Section("29 CFR 4043.23", has_safe_harbors=True),
    "partial_termination": _Section("29 CFR 4043.24", always_waived=True),
    "inability_to_pay": _Section("29 CFR 4043.26"),
    "plan_merger": _Section("29 CFR 4043.28", always_waived=True),
    "controlled_group_change": _Section(
        "29 CFR 4043.29", has_safe_harbors=True, has_member_waivers=True, advance="29 CFR 4043.62"
    ),
    "liquidation": _Section("29 CFR 4043.30", has_member_waivers=True, advance="29 CFR 4043.63"),
    "extraordinary_dividend": _Section(
        "29 CFR 4043.31", has_safe_harbors=True, has_member_waivers=True, advance="29 CFR 4043.64"
    ),
    "liability_transfer": _Section(
        "29 CFR 4043.32", has_safe_harbors=True, advance="29 CFR 4043.65"
    ),
    "funding_waiver_application": _Section("29 CFR 4043.33", advance="29 CFR 4043.66"),
    "loan_default": _Section("29 CFR 4043.34", has_member_waivers=True, advance="29 CFR 4043.67"),
    "insolvency": _Section("29 CFR 4043.35", has_member_waivers=True, advance="29 CFR 4043.68"),
}


def _needed(value: T | None, name: str) -> T:
    if value is None:
        raise FactError(name, "is needed for this event")
    return value


def _combined(w: Working, facts: EventFacts) -> Quantity:
    amount, earlier = _needed(facts.amount, "amount"), facts.earlier_amounts
    return w.step("combined_amount", amount + earlier if earlier else amount)


def _passes_threshold(w: Working, facts: EventFacts) -> bool:
    if facts.event == "extraordinary_dividend":
        return _combined(w, facts) > _needed(facts.net_income, "net_income")
    if facts.event == "liability_transfer":
        whole = _needed(facts.benefit_liabilities or None, "benefit_liabilities")
        share = w.step("share_transferred", _combined(w, facts) / whole)
        return bool(share >= w.law.event_transfer_share)
    if facts.event == "loan_default":
        return bool(_needed(facts.amount, "amount") >= w.law.event_loan_balance)
    if facts.event == "inability_to_pay" and not facts.missed_benefit_payment:
        needed = w.law.event_liquidity_multiple * _needed(facts.disbursements, "disbursements")
        return bool(
            _needed(facts.liquid_assets, "liquid_assets") < w.step("liquidity_needed", needed)
        )
    return True


def _is_excluded(facts: EventFacts) -> bool:
    exclusions = {
        "controlled_group_change": facts.within_group,
        "extraordinary_dividend": facts.within_group,
        "liability_transfer": facts.within_group or facts.lump_sums_or_annuities,
        "insolvency": facts.bankruptcy_case,
    }
    return exclusions.get(facts.event, False)


def _is_de_minimis(w: Working, facts: EventFacts, share: Quantity) -> bool:
    if (segment := facts.segment) is None:
        return False
    floor, citation = w.law.de_minimis_segment_floor, "29 CFR 4043.2"
    w.note("share", share)
    revenue = w.step("revenue_limit", share * segment.group_revenue)
    income = w.step("income_limit", greatest(share * segment.group_operating_income, floor))
    assets = w.step("assets_limit", greatest(share * segment.group_net_tangible_assets, floor))
    is_small = segment.revenue <= revenue and segment.operating_income <= income
    is_small = is_small and segment.net_tangible_assets <= assets
    return w.step("de_minimis_segment", is_small, citation)


def _post_event_waivers(w: Working, facts: EventFacts, section: _Section) -> dict[str, bool]:
    grounds = {
        "always": section.always_waived,
        "liquidity_rules": facts.event == "inability_to_pay"
        and not facts.exempt_from_liquidity_rules,
        "other_event": facts.event in ("liquidation", "insolvency")
        and facts.reported_as_other_event,
    }
    if section.has_member_waivers:
        grounds["foreign"] = facts.foreign_entity
        if section.has_safe_harbors or not facts.concerns_sponsor:
            grounds["de_minimis"] = _is_de_minimis(w, facts, w.law.de_minimis_segment_share)
    return grounds | safe_harbors(w, facts) if section.has_safe_harbors else grounds


def _advance_waivers(w: Working, facts: EventFacts) -> dict[str, bool]:
    people, most = facts.participants_transferred, w.law.advance_notice_participants
    if facts.event == "liability_transfer":
        is_few = people is not None and people <= most
        terms = facts.transfer_terms
        return {"transfer": terms is not None and (terms != "pbgc_assumptions" or is_few)}
    grounds = {}
    if facts.event == "controlled_group_change":
        grounds["small_transferred_plan"] = people is not None and people < most
    may_be_small = facts.event in ("controlled_group_change", "extraordinary_dividend")
    if may_be_small or (facts.event == "liquidation" and facts.plans_stay_in_group):
        grounds["de_minimis"] = _is_de_minimis(w, facts, w.law.advance_de_minimis_segment_share)
    return grounds


def _notice(w: Working, facts: EventFacts) -> str:
    section = _SECTIONS[facts.event]
    w.note("is_excluded", _is_excluded(facts))
    occurs = not _is_excluded(facts) and _passes_threshold(w, facts)
    if not w.step("event_occurs", occurs, section.citation):
        return "none"
    if facts.multiemployer:
        waived = waived_by(w, {"multiemployer": True}, "29 CFR 4043.4(c)")
        return "none" if waived else "post_event"
    if facts.reports_in_advance and section.advance:
        part = w.part("advance", label="Advance notice")
        if not waived_by(part, _advance_waivers(part, facts), section.advance):
            return "advance"
    waived = waived_by(w, _post_event_waivers(w, facts, section), section.citation)
    return "none" if waived else "post_event"


def _due_date(w: Working, facts: EventFacts, notice: str) -> date:
    law, occurred = w.law, _needed(facts.occurred, "occurred")
    if notice == "advance":
        is_forced = facts.event == "insolvency" and facts.involuntary
        w.note("is_extended", is_forced or facts.event == "funding_waiver_application")
        due = add_days(facts.effective or occurred, -law.advance_notice_days)
        if w.notes["is_extended"]:
            due = add_days(occurred, law.advance_notice_days_after)
        return w.step("deadline", due, "29 CFR 4043.61(a)")
    if facts.event == "attrition":
        next_year = PremiumDueDateFacts(plan_year_begins=add_days(occurred, 1), skip_weekends=False)
        return w.step(
            "deadline", premium_due_date(w.part("premium"), next_year), "29 CFR 4043.23(e)"
        )
    due = add_days(facts.known or occurred, law.event_notice_days)
    due = w.step("deadline", due, "29 CFR 4043.20")
    if facts.event == "liquidation" and facts.announced and facts.announced > due:
        return w.step("extended_deadline", facts.announced, "29 CFR 4043.30(c)")
    return due


@rule(
    "Reportable events: waivers and due dates",
    topic="reporting-and-disclosure",
    cites="IRC 414(l); 29 CFR 4043.2; 29 CFR 4043.4(c); 29 CFR 4043.4(d); 29 CFR 4043.20; "
    "29 CFR 4043.21; 29 CFR 4043.22; 29 CFR 4043.23; 29 CFR 4043.23(e); 29 CFR 4043.24; "
    "29 CFR 4043.26; 29 CFR 4043.28; 29 CFR 4043.29; 29 CFR 4043.30; 29 CFR 4043.30(c); "
    "29 CFR 4043.31; 29 CFR 4043.32; 29 CFR 4043.33; 29 CFR 4043.34; 29 CFR 4043.35; "
    "29 CFR 4043.61(a); 29 CFR 4043.62; 29 CFR 4043.63; 29 CFR 4043.64; 29 CFR 4043.65; "
    "29 CFR 4043.66; 29 CFR 4043.67; 29 CFR 4043.68",
    calls=[premium_due_date],
    example={"event": "loan_default", "amount": 14_000_000, "concerns_sponsor": True},
)
def reportable_event(w: Working, facts: EventFacts) -> str | date:
    """The PBGC is told of an event that puts a plan at risk, unless a waiver for it applies."""
    if not w.law.has_present_event_rules:
        since = w.law.since("has_present_event_rules")
        raise FactError("event", f"is decided only under the regulation in force from {since}")
    notice = _notice(w, facts)
    if notice != "none" and (facts.find == "due_date" or facts.closed_out):
        due = _due_date(w, facts, notice)
        due = on_a_business_day(w, due) if facts.skip_weekends else due
        is_too_late = facts.closed_out is not None and facts.closed_out <= due
        if facts.closed_out and w.step("closed_out_first", is_too_late, "29 CFR 4043.4(d)"):
            notice = "none"
        elif facts.find == "due_date":
            return due
    if facts.find == "due_date":
        raise FactError("find", "no notice is required on these facts, so none is due")
    return w.step("notice", notice, label="Notice required")
