"""Money that enters or leaves a trust other than by investment."""

from collections.abc import Iterable
from typing import Literal

from rules.core import Date, Facts, Money, Quantity, dollars

FlowKind = Literal["contribution", "benefit_payment", "expense", "transfer_in", "transfer_out"]


class CashFlow(Facts):
    kind: FlowKind
    """An expense is an administrative one. Investment fees come out of earnings instead."""
    date: Date
    """When the money moved."""
    amount: Money
    """Without a sign: the kind gives the direction."""


def is_inflow(kind: str) -> bool:
    return kind in ("contribution", "transfer_in")


def net_of(start: Quantity | None, flows: Iterable[tuple[str, Quantity]]) -> Quantity:
    """An amount with each inflow added and each outflow subtracted."""
    net = start
    for kind, amount in flows:
        if net is None:
            net = amount if is_inflow(kind) else dollars(-amount.value)
        else:
            net = net + amount if is_inflow(kind) else net - amount
    return dollars(0) if net is None else net
