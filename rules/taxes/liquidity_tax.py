"""The IRC 4971(f) taxes on a liquidity shortfall that is not paid."""

from rules.core import Facts, Money, Quantity, Whole, Working, dollars, excess, rule


class LiquidityTaxFacts(Facts):
    liquidity_shortfall: Money
    """The liquidity shortfall for the quarter."""
    paid_by_due_date: Money = dollars(0)
    """Liquid assets paid toward the quarter's installment by its due date."""
    later_quarters_short: Whole = 0
    """How many of the following quarters in a row also closed with a liquidity shortfall."""


@rule(
    "Tax on an unpaid liquidity shortfall",
    topic="funding-excise-taxes",
    cites="IRC 4971(f)(1); IRC 4971(f)(2)",
    example={"liquidity_shortfall": 320_000, "paid_by_due_date": 90_000},
)
def liquidity_tax(w: Working, facts: LiquidityTaxFacts) -> Quantity:
    """An unpaid shortfall is taxed at 10%, and at 100% more if four more quarters fall short."""
    unpaid = excess(facts.liquidity_shortfall, over=facts.paid_by_due_date)
    unpaid = w.step("unpaid_shortfall", unpaid, "IRC 4971(f)(1)")
    tax: Quantity = w.step("initial_tax", w.law.liquidity_tax_rate * unpaid, "IRC 4971(f)(1)")
    persists = facts.later_quarters_short >= w.law.lasting_liquidity_quarters
    if not w.step("shortfall_persists", persists, "IRC 4971(f)(2)"):
        return tax
    additional: Quantity = w.step(
        "additional_tax", w.law.lasting_liquidity_tax_rate * unpaid, "IRC 4971(f)(2)"
    )
    return w.step("total_tax", tax + additional)
