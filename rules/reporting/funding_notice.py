"""Which single-employer plans must send the PBGC their annual funding notice."""

from pydantic import Field

from rules.core import Facts, Money, Quantity, Working, count, excess, rule


class NoticePlan(Facts):
    name: str = "Plan A"
    """What to call the plan."""
    funding_target: Money
    """The plan's liabilities, as the notice shows them."""
    assets: Money
    """Its total assets, as the notice shows them."""


class FundingNoticeFacts(Facts):
    plans: list[NoticePlan] = Field(min_length=1)
    """The plans. Each is tested alone, even within a controlled group."""


@rule(
    "Annual funding notice: copies to the PBGC",
    topic="reporting-and-disclosure",
    cites="29 CFR 2520.101-5(j)",
    example={"plans": [{"funding_target": 950_000_000, "assets": 890_000_000}]},
)
def funding_notice(w: Working, facts: FundingNoticeFacts) -> Quantity:
    """Only a plan that is over $50 million short sends the PBGC its notice unasked."""
    copies = 0
    for plan in facts.plans:
        part = w.part("plan", plan.name, label=plan.name)
        shortfall = part.step("notice_shortfall", excess(plan.funding_target, over=plan.assets))
        is_large = shortfall > w.law.funding_notice_copy_shortfall
        copies += part.step("sends_copy", is_large, "29 CFR 2520.101-5(j)")
    return w.step("copies", count(copies), label="Plans that must send a copy")
