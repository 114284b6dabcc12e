"""Money that enters or leaves a trust other than by investment."""

import datetime
from collections.abc import Iterable
from typing import Literal

from pydantic import Field

from rules.core import Date, Money, Quantity, dollars
from rules.errors import MissingFactError
from rules.model.described import Described


class Payment(Described):
    date: Date | None = None
    """The day it was paid. Needed wherever it is adjusted for interest."""
    amount: Money
    """The amount on that day."""

    @property
    def day(self) -> datetime.date:
        """The date, refused by name if it is left out."""
        if self.date is None:
            reason = "is needed for each payment that is adjusted for interest"
            raise MissingFactError(self.place_of("date"), reason)
        return self.date


class Receipt(Payment):
    """A payment among a rule's own facts that call its date `paid`."""

    date: Date = Field(alias="paid", title="Paid")
    """The day the plan received it."""


class Contribution(Payment):
    from_balance: bool = False
    """Whether it is an election to use a funding balance, and not cash."""


class CashFlow(Described):
    kind: Literal["contribution", "benefit_payment", "expense", "transfer_in", "transfer_out"]
    """An expense is an administrative one. Investment fees come out of earnings instead."""
    date: Date | None = None
    """When the money moved. For a rate of return, left out, it is the middle of the year."""
    amount: Money | None = None
    """Without a sign. For a rate of return, one may be left out if the earnings are given."""
    value_before: Money | None = Field(default=None, title="Market value just before")
    """For a time-weighted return: the market value just before the money moved."""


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
