"""The filings and notices that turn on a plan's valuation or its size."""

from typing import Any

from rules.actuarial.dates import add_days
from rules.core import Count, Date, Quantity, Year, percent
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.funding.liabilities.funding_target import funding_target
from rules.model.described import assume, need
from rules.model.resolver import Case, bind
from rules.reporting.advance_reporting import (
    AdvanceReportingFacts,
    PremiumFigures,
    advance_reporting,
)
from rules.reporting.disclosure_deadline import DisclosureDeadlineFacts, disclosure_deadline
from rules.reporting.filing_4010 import Filing4010Facts, GroupPlan, filing_4010
from rules.reporting.funding_notice import FundingNoticeFacts, NoticePlan, funding_notice
from rules.reporting.notice_101j import Notice101jFacts, notice_101j
from rules.reporting.notice_204h import Notice204hFacts, notice_204h
from rules.restrictions.aftap_in_force import aftap_in_force
from rules.stages.funding.assets import market_assets
from rules.stages.funding.at_risk import applicable_funding_target, most_participants_last_year
from rules.stages.funding.balances import balances_of
from rules.stages.funding.unstabilized import unstabilized_funding_target
from rules.stages.funding.years import earlier_years, if_known, last_year, place
from rules.stages.pbgc.unfunded import premium_funding_target, premium_unfunded_vested_benefits
from rules.stages.valuation.whole_plan import participant_count

_NAME = "The plan"


def _assume_one_plan() -> None:
    assume("employer.other_plans", "The controlled group has no other defined benefit plan.")


def _filing_4010_facts(case: Case, find: str) -> Filing4010Facts:
    _assume_one_plan()
    years = [case, *earlier_years(case)]
    plan: dict[str, Any] = {"name": _NAME}
    plan["funding_waivers"] = {
        y.law_year: y.valuation.waived for y in years if y.valuation.states("waived")
    }
    if find != "last_waiver_year" and not case.law.has_4010_funded_test:
        plan["unfunded_vested_benefits"] = case.ask(premium_unfunded_vested_benefits)
    elif find != "last_waiver_year":
        held, counted = balances_of(case), if_known(case, participant_count)
        if counted is None:
            text = "The group has too many participants for a waiver."
            assume(place(case, "participant_count"), text)
        plan |= {
            "funding_target": case.ask(unstabilized_funding_target),
            "assets": case.ask(actuarial_value_of_assets),
            "prefunding_balance": held.prefunding,
            "carryover_balance": held.carryover,
            "participants": counted and counted + case.valuation.other_plans_participants,
        }
        if not case.law.has_4010_small_group_waiver:
            plan["stabilized_funding_target"] = if_known(case, funding_target)
    if find == "filing_required":
        assume(place(case, "contributions"), "No missed contribution has given rise to a lien.")
    return Filing4010Facts.model_validate({"find": find, "plans": [GroupPlan(**plan)]})


@bind(filing_4010, gives=bool)
def _filing_4010(case: Case) -> Filing4010Facts:
    return _filing_4010_facts(case, "filing_required")


@bind(filing_4010, "Assets that avoid an ERISA 4010 filing")
def assets_to_avoid_4010(case: Case) -> Filing4010Facts:
    """A group escapes the filing by funding each plan enough, or by cutting its whole shortfall."""
    return _filing_4010_facts(case, "assets_to_avoid_filing")


@bind(
    filing_4010,
    "Last year for which waivers force a 4010 filing",
    gives=Year,
    sources={"plans": "years"},
)
def last_4010_waiver_year(case: Case) -> Filing4010Facts:
    """A waiver counts at its original amount until its amortization ends."""
    return _filing_4010_facts(case, "last_waiver_year")


@bind(advance_reporting, gives=bool)
def _advance_reporting(case: Case) -> AdvanceReportingFacts:
    _assume_one_plan()
    prior = last_year(case)
    figures = PremiumFigures(
        premium_funding_target=prior.ask(premium_funding_target), assets=prior.ask(market_assets)
    )
    return AdvanceReportingFacts(
        plans=[figures], public_company=case.valuation.reporting.public_company
    )


@bind(funding_notice, gives=Count)
def _funding_notice(case: Case) -> FundingNoticeFacts:
    target, assets = case.ask(applicable_funding_target), case.ask(actuarial_value_of_assets)
    return FundingNoticeFacts(plans=[NoticePlan(name=_NAME, funding_target=target, assets=assets)])


@bind(
    disclosure_deadline,
    "Due date of the annual funding notice",
    gives=Date,
    sources={"form_5500_filed": "{valuation}.reporting.form_5500_filed"},
)
def _disclosure_deadline(case: Case) -> DisclosureDeadlineFacts:
    prior, reporting = last_year(case), case.valuation.reporting
    if (most := most_participants_last_year(case)) is None:
        most = need(prior.valuation.most_participants)
    return DisclosureDeadlineFacts(
        document="funding_notice",
        year_ends=case.plan_year.end,
        most_participants_prior_year=most + prior.valuation.other_plans_participants,
        form_5500_extended=reporting.form_5500_extended,
        form_5500_filed=reporting.form_5500_filed,
    )


@bind(notice_204h, gives=Date)
def _notice_204h(case: Case) -> Notice204hFacts:
    """The deadline is that for the plan's latest amendment."""
    assume("plan.amendments", "The amendment is not tied to the sale or purchase of a business.")
    return Notice204hFacts(
        effective_date=max(each.effective for each in need(case.facts.plan.amendments)),
        participants_with_benefits=case.ask(participant_count),
        multiemployer=case.plan.kind == "multiemployer",
    )


@bind(notice_101j, gives=bool, varies="by_day")
def _notice_101j(case: Case) -> Notice101jFacts:
    """Notice is due if the AFTAP in force on the day brings a limit that the day before lacked."""
    ratios = (case.on(add_days(case.today, days)).ask(aftap_in_force) for days in (-1, 0))
    # An AFTAP that is only presumed to be under the lower threshold has no figure.
    earlier, now = (each if isinstance(each, Quantity) else percent(0) for each in ratios)
    return Notice101jFacts(
        aftap=now,
        earlier_aftap=earlier,
        applies_from=case.today,
        offers_accelerated_payments=case.plan.offers_lump_sums,
    )
