"""Whether a plan year's minimum is due in quarterly installments, and how large they are."""

from typing import Any

from rules.core import Quantity, Working
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.funding.contributions.installment_schedule import InstallmentFacts, PriorValuation
from rules.funding.contributions.installments_required import installments_required
from rules.funding.contributions.quarterly_installment import quarterly_installment
from rules.funding.minimum.minimum_contribution import minimum_contribution
from rules.model.described import assume
from rules.model.resolver import Case, bind, stage
from rules.stages.funding.at_risk import applicable_funding_target
from rules.stages.funding.balances import ftap, funding_balances
from rules.stages.funding.minimum import check_single_employer, funding_shortfall, unwaived_minimum
from rules.stages.funding.years import gives_charge, is_valued, last_year, minimum_if_known, place


@stage("Whether quarterly installments are required", topic="balances-and-quarterlies", gives=bool)
def _installments_required(w: Working, case: Case) -> bool:
    """A plan that had any funding shortfall last year must pay in installments this year."""
    prior = last_year(case)
    if prior.is_given(funding_shortfall):
        was_short = prior.ask(funding_shortfall) > 0
    elif prior.is_given(ftap) and not is_valued(prior):
        w.note("ftap", prior.ask(ftap))
        was_short = prior.ask(ftap) < 1
    else:
        assets, balances = prior.ask(actuarial_value_of_assets), funding_balances(prior)
        facts = PriorValuation(
            assets=assets,
            funding_target=prior.ask(applicable_funding_target),
            carryover_balance=balances.carryover,
            prefunding_balance=balances.prefunding,
        )
        return installments_required(w, facts)
    return w.step("installments_required", was_short, "IRC 430(j)(3)(A)")


def are_required(case: Case, *, presumed: bool = False) -> bool:
    """With nothing to decide it, they are due only if the case speaks of them."""
    prior = last_year(case)
    is_told = prior.is_given(funding_shortfall) or prior.is_given(ftap)
    if case.is_given(installments_required) or is_told or is_valued(prior):
        return case.ask(installments_required)
    if case.is_given(quarterly_installment) or case.valuation.installments_paid_when_due:
        return True
    began = case.facts.plan.effective
    if began and began >= case.plan_year.start:
        return False
    required = presumed or prior.is_given(minimum_contribution) or gives_charge(prior)
    text = f"Quarterly installments are {'due' if required else 'not due'} for {case.year}."
    assume(place(case, "installments_required"), text, required)
    return required


def _minimum_last_year(case: Case) -> Quantity | None:
    """Before any waiver."""
    prior = last_year(case)
    if prior.is_given(unwaived_minimum):
        return prior.ask(unwaived_minimum)
    if (minimum := minimum_if_known(prior)) is None:
        text = f"The {prior.year} minimum does not limit the installments."
        assume(place(prior, "minimum_contribution"), text)
        return None
    w = prior.working(minimum_contribution)
    if w.find("minimum_before_waiver"):
        return w.amount("minimum_before_waiver")
    return minimum + prior.valuation.waived if prior.valuation.waived else minimum


def schedule(case: Case, *, required: bool, sized: bool = False) -> dict[str, Any]:
    """The facts of the year's due dates. Once `sized`, equal installments are not worked again."""
    check_single_employer(case)
    dates = case.plan_year
    facts: dict[str, Any] = {"plan_year_start": dates.start, "plan_year_end": dates.end}
    if not required:
        return facts | {"installments_required": False}
    facts["installments_required"] = True
    if sized and (case.is_given(quarterly_installment) or not dates.is_short):
        return facts | {"required_installment": case.ask(quarterly_installment)}
    return facts | {
        "minimum": case.ask(minimum_contribution),
        "prior_year_minimum": _minimum_last_year(case),
        "prior_year_months": last_year(case).plan_year.months,
        "full_year_minimum": case.valuation.full_year_minimum if dates.is_short else None,
    }


@bind(quarterly_installment)
def _quarterly_installment(case: Case) -> InstallmentFacts:
    return InstallmentFacts(**schedule(case, required=are_required(case, presumed=True)))
