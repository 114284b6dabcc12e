"""What an employer owes for withdrawing, and how it pays."""

from typing import Any, TypeVar

from rules.core import FactError, Quantity, Working, Year, dollars, plus
from rules.model.described import Described, assume, give_places, need
from rules.model.events.withdrawal import Reallocation, Withdrawal, WithdrawalFacts
from rules.model.resolver import Case, bind, stage
from rules.multiemployer.contribution_decline import DeclineFacts, contribution_decline
from rules.multiemployer.partial_withdrawal import PartialWithdrawalFacts, partial_withdrawal
from rules.multiemployer.reallocation_liability import reallocation_liability
from rules.multiemployer.redetermination_liability import (
    RedeterminationFacts,
    redetermination_liability,
)
from rules.multiemployer.withdrawal_liability import withdrawal_liability
from rules.multiemployer.withdrawal_liability_limit import (
    LiabilityLimitFacts,
    withdrawal_liability_limit,
)
from rules.multiemployer.withdrawal_payments import WithdrawalPaymentFacts, withdrawal_payments
from rules.stages.multiemployer.opening import valuation_rate

D = TypeVar("D", bound=Described)

_TOPIC = "withdrawal-liability"
_SOURCES = {name: f"withdrawal.{name}" for name in Withdrawal.model_fields}
_REALLOCATED = {name: f"withdrawal.reallocation.{name}" for name in Reallocation.model_fields}


def _section_as(kind: type[D], case: Case, **worked_out: Any) -> D:
    """The section as a rule's facts, each of which counts as read only when the rule reads it."""
    section = case.facts.withdrawal
    stated = section.model_fields_set & kind.model_fields.keys()
    facts = kind(**{name: vars(section)[name] for name in stated} | worked_out)
    give_places(facts, "withdrawal")
    facts.model_fields_set.difference_update(worked_out.keys() - stated)
    return facts


def _interest(case: Case, *, is_needed: bool = True) -> dict[str, Quantity]:
    section = case.facts.withdrawal
    is_needed = is_needed or vars(section)["method"] == "modified_presumptive"
    is_known = case.assumptions.states("interest") or case.is_given(valuation_rate)
    if is_needed and is_known and not section.states("interest_rate"):
        return {"interest_rate": case.ask(valuation_rate)}
    return {}


@bind(withdrawal_liability, "Liability for a complete withdrawal", sources=_SOURCES)
def _withdrawal_liability(case: Case) -> WithdrawalFacts:
    if case.facts.withdrawal.partial:
        raise FactError("partial", "makes it a partial withdrawal. Ask for partial_withdrawal")
    return _section_as(WithdrawalFacts, case, **_interest(case, is_needed=False))


@bind(contribution_decline, "Year of a contribution decline", gives=Year, sources=_SOURCES)
def _contribution_decline(case: Case) -> DeclineFacts:
    need(case.facts.withdrawal.base_units)
    return _section_as(DeclineFacts, case)


@bind(contribution_decline, "Contribution decline this year", gives=bool, sources=_SOURCES)
def has_contribution_decline(case: Case) -> DeclineFacts:
    """Whether the plan year ends in a partial withdrawal by a 70% decline."""
    need(case.facts.withdrawal.base_units)
    return _section_as(DeclineFacts, case, plan_year=case.year)


@bind(partial_withdrawal, sources=_SOURCES)
def _partial_withdrawal(case: Case) -> PartialWithdrawalFacts:
    section, facts = case.facts.withdrawal, dict[str, Any](_interest(case, is_needed=False))
    if section.states("partial"):
        facts["cause"] = need(section.partial)
    else:
        assume("withdrawal.partial", "The cause is a contribution decline.", others=("cessation",))
    if case.is_given(withdrawal_liability):
        facts["complete_liability"] = case.ask(withdrawal_liability)
    return _section_as(PartialWithdrawalFacts, case, **facts)


@bind(withdrawal_payments, "Annual withdrawal liability payment", sources=_SOURCES)
def withdrawal_payment(case: Case) -> WithdrawalPaymentFacts:
    """The employer pays each year about what it used to contribute."""
    facts = _section_as(WithdrawalPaymentFacts, case, partial=case.facts.withdrawal.partial)
    return facts.model_copy(update={"interest_rate": None})


def _schedule(case: Case) -> dict[str, Any]:
    section, facts = case.facts.withdrawal, dict[str, Any](_interest(case))
    if not facts:
        need(section.interest_rate)
    if case.is_given(withdrawal_payment):
        facts["annual_payment"] = case.ask(withdrawal_payment)
    return facts


def _before_the_cap(case: Case) -> Quantity:
    return case.ask(partial_withdrawal if case.facts.withdrawal.partial else withdrawal_liability)


@bind(withdrawal_payments, "Value of the withdrawal liability payments", sources=_SOURCES)
def _withdrawal_payments(case: Case) -> WithdrawalPaymentFacts:
    facts = _schedule(case)
    is_given = case.is_given(withdrawal_liability) or case.is_given(partial_withdrawal)
    if is_given or not case.facts.withdrawal.partial:
        facts["liability"] = _before_the_cap(case)
    return _section_as(WithdrawalPaymentFacts, case, **facts)


@bind(withdrawal_liability_limit, sources=_SOURCES)
def _withdrawal_liability_limit(case: Case) -> LiabilityLimitFacts:
    section, attributable = case.facts.withdrawal, None
    event, value = need(section.event), need(section.liquidation_value)
    if section.states("highest_rate", "contribution_rates") or case.is_given(withdrawal_payment):
        liability = case.ask(withdrawal_payments)
    else:
        most = case.law.most_withdrawal_payments
        assume("withdrawal.highest_rate", f"The {most}-year cap does not reduce the liability.")
        liability = _before_the_cap(case)
    is_attributed = event == "asset_sale" and section.states("attribution") and not section.partial
    if is_attributed and (allocation := case.working(withdrawal_liability)).find("attributable"):
        attributable = max(allocation.amount("attributable"), dollars(0))
    return LiabilityLimitFacts(
        event=event,
        liability=liability,
        liquidation_value=value,
        attributable_liability=attributable,
    )


@bind(redetermination_liability, sources=_SOURCES)
def _redetermination_liability(case: Case) -> RedeterminationFacts:
    facts = _schedule(case)
    if case.is_given(withdrawal_liability):
        assume("withdrawal.allocated_share", "The liability had no de minimis reduction.")
        facts["liability"] = case.ask(withdrawal_liability)
    if case.facts.withdrawal.states("event"):
        assume("withdrawal.event", "ERISA 4225 does not limit the redetermination liability.")
    return _section_as(RedeterminationFacts, case, **facts)


@bind(reallocation_liability, sources=_REALLOCATED)
def _reallocation_liability(case: Case) -> Reallocation:
    return need(case.facts.withdrawal.reallocation)


@stage("Mass withdrawal liability", topic=_TOPIC)
def mass_withdrawal_liability(w: Working, case: Case) -> Quantity:
    """On top of its initial liability, the employer owes both of these."""
    owed = plus(case.ask(redetermination_liability), case.ask(reallocation_liability))
    return w.step("mass_withdrawal_liability", owed, "29 CFR 4219.2")
