"""Net periodic pension cost under ASC 715."""

from rules.accounting.projected_benefit_obligation import ObligationFacts, interest_cost
from rules.core import (
    FactError,
    Factor,
    Money,
    Quantity,
    Rate,
    SignedMoney,
    Working,
    dollars,
    excess,
    greatest,
    less,
    plus,
    rule,
    size,
)


class PensionCostFacts(ObligationFacts):
    assets_at_start: Money
    """The market-related value of assets at the start of the year."""
    expected_return_rate: Rate
    """The expected long-term rate of return on assets."""
    contributions: Money = dollars(0)
    """Contributions, on average in the middle of the year."""
    prior_service_amortization: SignedMoney = dollars(0)
    """The year's amortization of prior service cost. A credit is negative."""
    net_loss: SignedMoney = dollars(0)
    """The net loss in accumulated other comprehensive income at the start of the year, without
    asset gains and losses not yet in the market-related value. A net gain is negative."""
    average_future_service: Factor | None = None
    """The average remaining service of the active employees expected to receive benefits."""
    loss_amortization: SignedMoney = dollars(0)
    """Instead of those two: the year's amortization of net loss. A gain is negative."""


def _loss_amortization(w: Working, facts: PensionCostFacts) -> Quantity:
    if not facts.net_loss:
        return facts.loss_amortization
    if facts.loss_amortization:
        raise FactError("loss_amortization", "leave out either this or the net loss")
    if facts.average_future_service is None:
        raise FactError("average_future_service", "is needed to amortize the net gain or loss")
    larger = greatest(facts.pbo_at_start, facts.assets_at_start)
    corridor = w.step(
        "corridor",
        w.law.accounting_corridor * larger,
        "ASC 715",
        label="Corridor for gains and losses",
    )
    yearly = excess(size(facts.net_loss), over=corridor) / facts.average_future_service
    return w.step("loss_amortization", yearly if facts.net_loss > 0 else -yearly)


@rule(
    "Net periodic pension cost under ASC 715",
    topic="accounting",
    cites="ASC 715",
    example={
        "pbo_at_start": 2_000_000,
        "service_cost": 150_000,
        "discount_rate": "5.5%",
        "assets_at_start": 1_700_000,
        "expected_return_rate": "6.5%",
        "net_loss": 320_000,
        "average_future_service": 12,
    },
)
def pension_cost(w: Working, facts: PensionCostFacts) -> Quantity:
    """The cost is service cost and interest cost, less the expected return, plus amortizations."""
    interest = interest_cost(w, facts)
    invested = less(plus(facts.assets_at_start, facts.contributions / 2), facts.benefits_paid / 2)
    earned = w.step("expected_return", facts.expected_return_rate * invested, "ASC 715")
    amortizations = (facts.prior_service_amortization, _loss_amortization(w, facts))
    cost = plus(less(plus(facts.service_cost, interest), earned), *amortizations)
    return w.step("net_cost", cost, "ASC 715", label="Net periodic pension cost")
