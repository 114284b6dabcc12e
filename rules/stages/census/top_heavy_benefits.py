"""What follows from the top-heavy minimum: its vested part, and an account that falls short."""

from rules.core import Quantity, Working
from rules.limits.top_heavy_minimum import account_shortfall, top_heavy_minimum
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.people.accounts import cash_balance_annuity
from rules.stages.people.vesting import vested_percent

_TOPIC = "top-heavy"


@stage("Vested top-heavy minimum", topic=_TOPIC, period="annual")
def vested_top_heavy_minimum(w: Working, case: Case, person: Person) -> Quantity:
    """The minimum vests like any other benefit, on all years of service, top-heavy or not."""
    vested = case.ask(top_heavy_minimum, person) * case.ask(vested_percent, person)
    return w.step("vested_benefit", vested, "IRC 416(b)(1)")


@stage("Shortfall in the account at normal retirement age", topic=_TOPIC)
def top_heavy_account_shortfall(w: Working, case: Case, person: Person) -> Quantity:
    """What the projected account must grow by to buy the top-heavy minimum."""
    plan, minimum = case.plan_for(person), case.ask(top_heavy_minimum, person)
    basis, age = plan.basis, plan.normal_retirement_age
    factor = basis.annuity(age) if basis.is_monthly else basis.annuity(age) * 12
    return account_shortfall(w, minimum, case.annual(cash_balance_annuity, person), factor)
