"""Dividing a funding standard account in a spin-off, as single-employer plans did before 2008."""

from pydantic import Field

from rules.core import FactError, Facts, Money, Quantity, Working, dollars, rule, total
from rules.mergers.priority import on_termination_basis, position_of
from rules.model.events.spinoff import PlanPart


class FundedPlan(PlanPart):
    accrued_liability: Money
    """Its accrued liability under the plan's immediate gain method."""


class SpinoffAccountFacts(Facts):
    market_assets: Money
    """The market value of the original plan's assets."""
    actuarial_assets: Money
    """Their actuarial value."""
    credit_balance: Money = dollars(0)
    """The original plan's credit balance."""
    plans: list[FundedPlan] = Field(min_length=2)
    """All of the plans that result."""
    plan: str | None = None
    """The plan asked about. The first if left out."""


@rule(
    "Funding standard account in a spin-off (before 2008)",
    topic="mergers-and-spinoffs",
    cites="ERISA 4044(a); 26 CFR 1.414(l)-1(n)(1); Rev. Rul. 81-212",
    example={
        "market_assets": 8_000_000,
        "actuarial_assets": 8_400_000,
        "credit_balance": 500_000,
        "plans": [
            {"name": "Plan B", "category_4": 3_000_000, "accrued_liability": 3_500_000},
            {"name": "Plan A", "category_4": 7_000_000, "accrued_liability": 7_500_000},
        ],
    },
)
def spinoff_account(w: Working, facts: SpinoffAccountFacts) -> Quantity:
    """A spun-off plan's outstanding bases are its unfunded liability plus its part of the credit
    balance."""
    asked, market = position_of(facts.plan, facts.plans), facts.market_assets
    if not facts.credit_balance < market:
        raise FactError("credit_balance", "must be less than the market value of assets")
    if market > total(amount for plan in facts.plans for amount in plan.categories().values()):
        raise FactError("market_assets", "exceed all benefits; this method shares no surplus")
    w.note("plan", facts.plans[asked])
    assets = on_termination_basis(w.part("market"), market, facts.plans)[asked]
    net = w.step("assets_less_balance", market - facts.credit_balance)
    without = on_termination_basis(w.part("net", label="Net of balance"), net, facts.plans)[asked]
    balance = w.step("credit_balance", assets - without, "Rev. Rul. 81-212")
    actuarial = w.step("actuarial_assets", facts.actuarial_assets * (assets / market))
    unfunded = w.step("unfunded_liability", facts.plans[asked].accrued_liability - actuarial)
    return w.step("outstanding_bases", unfunded + balance, "Rev. Rul. 81-212")
