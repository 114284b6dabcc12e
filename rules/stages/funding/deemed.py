"""The funding balances that IRC 436 deems a sponsor to give up during a plan year."""

from rules.core import Quantity, Working, dollars, total
from rules.model.resolver import Case, stage
from rules.stages.funding.balances import balances_of
from rules.stages.restrictions.certifications import balances_left


@stage("Funding balances deemed given up", topic="balances-and-quarterlies")
def balances_deemed_given_up(w: Working, case: Case) -> Quantity:
    """What is deemed given up to avoid a benefit restriction is gone for funding too."""
    held, left = balances_of(case), balances_left(case, case.plan_year.end)
    if left == held:
        return dollars(0)
    return w.step("given_up", total(held.held()) - total(left.held()), "IRC 436(f)(3)")
