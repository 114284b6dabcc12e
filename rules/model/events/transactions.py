"""Dealings between the plan and those close to it."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Date, FactError, Money, Rate, Share, Year, total
from rules.model.described import Described, assumed
from rules.model.plan.top_heavy import PastDistribution


class Transaction(Described):
    kind: Literal["loan", "lease", "sale", "services"] = "loan"
    """A loan or lease is a new transaction each tax year. A sale or a fee is a single one."""
    transaction_date: Date
    """The day on which the transaction took place."""
    end_date: Date | None = None
    """The earliest of correction, assessment and a notice of deficiency."""
    corrected: bool = assumed(True, "The transaction is corrected within the taxable period.")
    """If false, the taxable period ended without correction, and the 100% tax is added."""
    tax_year: Year | None = None
    """Find the initial tax for this calendar year alone, not the total for all years."""
    amount: Money
    """The loan's principal, the rent for a year, the price, or the fee paid."""
    fair_value: Money | None = None
    """The fair rent for a year, the property's value when sold, or the reasonable fee."""
    highest_value: Money | None = None
    """The property's highest value in the taxable period, for the 100% tax on a sale."""
    exempt_but_for_price: bool = False
    """A sale by the plan would have been exempt at fair value, which was sought in good faith."""
    interest_rate: Rate | None = None
    """The rate that the loan charges."""
    market_rate: Rate | None = None
    """The fair market rate for such a loan."""
    principal_repayments: dict[Date, Money] = Field(default={})
    """Repayments by date. Each lowers the loan that is deemed made on the next 1/1."""
    adds_unpaid_interest: bool = assumed(False, "No unpaid interest is added to the loan.")
    """Interest unpaid on 1/1 joins the new deemed loan. Leave it false if paid when due."""
    interest_payment_dates: list[Date] = Field(default=[])
    """If unpaid interest is added: the dates on which all interest to date was paid."""
    count_days: bool = assumed(False, "A part year is measured in months.")
    """Measure a part year in days, counting the first and the last, instead of in months."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.end_date and self.end_date < self.transaction_date:
            raise FactError("end_date", "is before the transaction")
        if self.tax_year is not None and self.tax_year < self.transaction_date.year:
            raise FactError("tax_year", "is before the transaction")
        if self.kind == "loan" and self.interest_rate is None and self.market_rate is None:
            raise FactError("interest_rate", "is needed for a loan")
        if self.kind == "services" and self.fair_value is None:
            raise FactError("fair_value", "is needed for services")
        if self.exempt_but_for_price and (self.kind != "sale" or self.fair_value is None):
            raise FactError("exempt_but_for_price", "is only for a sale whose fair value is given")
        if total(self.principal_repayments.values()) > self.amount:
            raise FactError("principal_repayments", "come to more than the loan")
        if any(day < self.transaction_date for day in self.principal_repayments):
            raise FactError("principal_repayments", "cannot come before the loan")
        return self


class Insiders(Described):
    """Those who are close to a plan other than by ownership or family."""

    fiduciaries: list[str] = Field(default=[])
    """The plan's fiduciaries."""
    service_providers: list[str] = Field(default=[])
    """Those who provide services to the plan."""
    unions: list[str] = Field(default=[])
    """Employee organizations with members in the plan."""
    officers: dict[str, list[str]] = Field(default={}, title="Officers and directors")
    """For each business or union, its officers and directors."""
    wage_shares: dict[str, dict[str, Share]] = Field(default={}, title="Shares of yearly wages")
    """For each business, the share of its yearly wages that a highly paid employee earns."""


class TransactionEvents(Described):
    past_distributions: list[PastDistribution] = assumed(
        [], "No distribution has to be added back to the top-heavy ratio."
    )
    """Amounts paid out in the last five years, for the top-heavy test."""
    insiders: Insiders = Field(default_factory=Insiders)
    """The plan's fiduciaries, service providers and others who may be disqualified persons."""
    transaction: Transaction | None = None
    """A loan, lease, sale or fee that may be a prohibited transaction."""
    transaction_party: str | None = Field(default=None, title="Other party to the transaction")
    """Who dealt with the plan, if it is in question whether they are a disqualified person."""
