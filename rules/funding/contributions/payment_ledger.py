"""Crediting a year's payments to its installments, and valuing them at the valuation date."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.interest import move
from rules.core import (
    Date,
    FactError,
    Money,
    Quantity,
    Rate,
    Working,
    dollars,
    least,
    less,
    total,
)
from rules.funding.contributions.installment_schedule import (
    InstallmentFacts,
    plan_year_of,
    required_installments,
)
from rules.model.valuation.cash_flows import Contribution


class PaymentFacts(InstallmentFacts):
    valuation_date: Date | None = None
    """The valuation date, if it is not the first day of the plan year."""
    effective_interest_rate: Rate | None = None
    """The effective interest rate for the plan year."""
    contributions: list[Contribution] = Field(default=[])
    """The payments for the plan year."""
    installments_paid_when_due: bool = False
    """Whether each installment is paid in cash on its due date, besides any listed payments."""
    balance_used: Money = dollars(0)
    """An amount of the balances applied to the minimum, as of the valuation date."""
    balance_election_date: Date | None = None
    """When that amount is elected, if not on the first day of the plan year."""
    count_days: bool = False
    """Whether interest counts days over 365 instead of half-months."""

    @model_validator(mode="after")
    def _payments_are_dated(self) -> Self:
        for index, payment in enumerate(self.contributions):
            if payment.date is None:
                raise FactError(f"contributions.{index}.date", "is needed")
        return self


@dataclass
class Installment:
    number: int
    due: date
    owed: Quantity


class Ledger:
    """One plan year's account. Payments are credited in the order of their dates."""

    def __init__(self, w: Working, facts: PaymentFacts) -> None:
        self.w, self.facts = w, facts
        self.year = plan_year_of(w, facts, facts.valuation_date)
        self.valuation_date = self.year.valuation_date
        w.note("valuation_date", self.valuation_date)
        w.step("deadline", self.year.deadline, "IRC 430(j)(1)", label="Final due date")
        amounts = required_installments(w, facts, self.year)
        self.installments = [
            Installment(number, self.year.due_dates[number - 1], amount)
            for number, amount in enumerate(amounts, start=1)
            if any(amounts)
        ]
        self._cash: list[Quantity] = []
        self._offsets: list[Quantity] = []

    @property
    def rate(self) -> Quantity:
        if self.facts.effective_interest_rate is None:
            raise FactError("effective_interest_rate", "is needed")
        return self.facts.effective_interest_rate

    def moved(self, amount: Quantity, paid: date, to: date) -> Quantity:
        if paid == to:
            return amount
        return move(amount, self.rate, paid=paid, to=to, count_days=self.facts.count_days)

    def late_value(self, amount: Quantity, paid: date, due: date) -> Quantity:
        """A late installment at the valuation date, with five more points while it was late."""
        if not self.w.find("late_rate"):
            self.w.step(
                "late_rate",
                self.rate + self.w.law.late_installment_points,
                "IRC 430(j)(3)(A)",
                label="Interest rate on late installments",
            )
        rate, days = self.w.amount("late_rate"), self.facts.count_days
        at_due_date = move(amount, rate, paid=paid, to=due, count_days=days)
        return self.moved(at_due_date, due, self.valuation_date)

    def credit_all(self, payments: Sequence[Contribution]) -> None:
        """Credit these payments, with the elected balance and any installments paid when due."""
        for index, payment in enumerate(payments):
            if payment.day < self.year.start:
                raise FactError(f"contributions.{index}.date", "is before the plan year begins")
        listed = [*self._elected_balance(), *payments]
        if self.facts.installments_paid_when_due:
            listed += [Contribution(date=each.due, amount=each.owed) for each in self.installments]
        deadline = self.w["deadline"]
        assert isinstance(deadline, date)
        self.w.note("too_late", [payment for payment in listed if payment.day > deadline])
        in_time = [payment for payment in listed if payment.day <= deadline and payment.amount]
        for number, payment in enumerate(sorted(in_time, key=lambda each: each.day), start=1):
            value = self._credit(self.w.part("payment", number), payment)
            (self._offsets if payment.from_balance else self._cash).append(value)
        self.w.note("any_late", self.w.find("late_rate") is not None)

    def _elected_balance(self) -> list[Contribution]:
        used, elected = self.facts.balance_used, self.facts.balance_election_date or self.year.start
        if not used:
            return []
        if not self.year.start <= elected <= self.year.deadline:
            raise FactError("balance_election_date", "is outside the time allowed for the year")
        if not self.installments:
            self._offsets.append(used)
            return []
        amount = self.w.step(
            "balance_at_election",
            self.moved(used, self.valuation_date, elected),
            "26 CFR 1.430(f)-1(b)(5)",
            label="Balance elected, on the day of the election",
        )
        return [Contribution(date=elected, amount=amount, from_balance=True)]

    def _credit(self, w: Working, payment: Contribution) -> Quantity:
        w.note("paid", payment)
        left, values = payment.amount, []
        for each in self.installments:
            if left and each.owed and each.due < payment.day:
                part = self._part(w, "late", each)
                part.note("paid_on", payment.day)
                late = part.step(
                    "late_amount",
                    least(left, each.owed),
                    "IRC 430(j)(3)(B)",
                    label="Amount paid late",
                )
                value = self.late_value(late, payment.day, each.due)
                values.append(
                    part.step(
                        "late_value",
                        value,
                        "26 CFR 1.430(j)-1(b)(4)(ii)",
                        label="Late amount at the valuation date",
                    )
                )
                each.owed, left = _what_remains(part, each.owed, left, late)
        if left:
            w.note("timely_amount", left)
            self._credit_ahead(w, left, payment.day)
            value = self.moved(left, payment.day, self.valuation_date)
            values.append(w.step("timely_value", value, "IRC 430(j)(2)", label="Value"))
        return values[0] if len(values) == 1 else w.step("value", total(values))

    def _credit_ahead(self, w: Working, left: Quantity, paid: date) -> None:
        for each in self.installments:
            if left and each.owed:
                part = self._part(w, "ahead", each)
                part.note("early", paid < each.due)
                grown = self.moved(left, paid, each.due)
                grown = part.step(
                    "available",
                    grown,
                    "26 CFR 1.430(j)-1(c)(3)(ii)",
                    label="Amount available on the due date",
                )
                each.owed, left = _what_remains(part, each.owed, grown, least(grown, each.owed))
                paid = each.due

    @staticmethod
    def _part(w: Working, kind: str, installment: Installment) -> Working:
        part = w.part(kind, installment.number, label=f"installment {installment.number}")
        part.note("due", installment.due)
        return part

    def contributions_value(self) -> Quantity:
        return self.w.step("discounted_contributions", total(self._cash), "IRC 430(j)(2)")

    def net_requirement(self, minimum: Quantity) -> Quantity:
        """The minimum, less what the balances that were elected count for."""
        if not self._offsets:
            return minimum
        offset = self.w.step(
            "balance_offset",
            total(self._offsets),
            "IRC 430(f)(3)(A)",
            label="Offset to the minimum from the balances",
        )
        if offset > minimum + 1:
            raise FactError("balance_used", "cannot be more than the minimum")
        return self.w.step("net_requirement", less(minimum, offset), label="Minimum after balances")


def _what_remains(
    w: Working, owed: Quantity, available: Quantity, applied: Quantity
) -> tuple[Quantity, Quantity]:
    """What is still owed on an installment, and what is left of the payment."""
    none = dollars(0)
    return (
        w.step("still_owed", owed - available, label="Still owed on this installment")
        if owed > applied
        else none,
        w.step("left_over", available - owed, label="Payment left after this installment")
        if available > applied
        else none,
    )
