"""The facts of an occurrence that may have to be reported under 29 CFR part 4043."""

from typing import Literal, Self

from pydantic import model_validator

from rules.core import Count, Date, FactError, Facts, Money, SignedMoney, dollars
from rules.reporting.event_waivers import EventWaivers

Event = Literal[
    "disqualification",
    "benefit_decrease",
    "single_cause_reduction",
    "attrition",
    "partial_termination",
    "inability_to_pay",
    "plan_merger",
    "controlled_group_change",
    "liquidation",
    "extraordinary_dividend",
    "liability_transfer",
    "funding_waiver_application",
    "loan_default",
    "insolvency",
]


class GroupSegment(Facts):
    """The members that the event concerns, and the whole group, for the latest fiscal year."""

    revenue: Money
    """Those members' revenue."""
    group_revenue: Money
    """The controlled group's revenue."""
    operating_income: SignedMoney
    """Those members' operating income."""
    group_operating_income: SignedMoney
    """The controlled group's operating income."""
    net_tangible_assets: SignedMoney
    """Those members' net tangible assets at the end of the year."""
    group_net_tangible_assets: SignedMoney
    """The controlled group's net tangible assets then."""

    @model_validator(mode="after")
    def _is_part_of_the_group(self) -> Self:
        if self.revenue > self.group_revenue:
            raise FactError("revenue", "is more than that of the whole group")
        return self


class Occurrence(Facts):
    event: Event
    """What happened. A fall in active participants is taken to have passed its threshold."""
    find: Literal["notice", "due_date"] = "notice"
    """Which notice is required, or the last day for it."""
    occurred: Date | None = None
    """The day of the event: for a sale, of the binding agreement; for attrition, the year's end."""
    known: Date | None = None
    """The day on which the filer knew or had reason to know of it, if later."""
    amount: Money | None = None
    """The dividend or redemption, the liabilities transferred, or the balance of the loan."""
    earlier_amounts: Money = dollars(0)
    """Other such dividends in the fiscal year, or other transfers in the last 12 months."""
    net_income: SignedMoney | None = None
    """For a dividend: last fiscal year's net income, before gain or loss on sales of assets."""
    benefit_liabilities: Money | None = None
    """For a transfer: the plan's total benefit liabilities."""
    within_group: bool = False
    """It is a merger of members or a mere change of form, or what is paid stays in the group."""
    lump_sums_or_annuities: bool = False
    """The liabilities are settled by lump sums or by buying annuities."""
    bankruptcy_case: bool = False
    """The insolvency proceeding is a case under the Bankruptcy Code."""
    missed_benefit_payment: bool = False
    """A benefit went unpaid, other than for IRC 436, a search, a check or a short delay."""
    liquid_assets: Money | None = None
    """The plan's liquid assets on the last day of a quarter."""
    disbursements: Money | None = None
    """Its disbursements for that quarter."""
    exempt_from_liquidity_rules: bool = False
    """The plan is too small for the liquidity requirement of IRC 430(j)(4)."""


class EventFacts(EventWaivers, Occurrence):
    segment: GroupSegment | None = None
    """Figures for the de minimis waivers."""
    concerns_sponsor: bool = False
    """The member that liquidates, defaults or is insolvent is a contributing sponsor."""
    foreign_entity: bool = False
    """Each member concerned is a foreign entity, and not a parent of a sponsor."""
    reported_as_other_event: bool = False
    """A liquidation by assignment or settlement with creditors was reported as the other event."""
    announced: Date | None = None
    """For a public company's liquidation: the earlier of its Form 8-K and its press release."""
    multiemployer: bool = False
    """The plan is a multiemployer plan."""
    closed_out: Date | None = None
    """The day on which all assets were distributed in a termination, or a trustee was appointed."""
    reports_in_advance: bool = False
    """The sponsor is subject to advance reporting."""
    effective: Date | None = None
    """For advance notice: the day on which the event takes effect, if it is later."""
    involuntary: bool = False
    """The insolvency proceeding was begun by someone outside the group."""
    participants_transferred: Count | None = None
    """The participants in a plan that changes sponsor, or whose liabilities are transferred."""
    plans_stay_in_group: bool = True
    """Another member maintains each plan of the member that liquidates."""
    transfer_terms: (
        Literal["whole_plan", "de_minimis", "pbgc_assumptions", "fully_funded"] | None
    ) = None
    """How a transfer meets IRC 414(l), if in a way that waives advance notice."""
    skip_weekends: bool = True
    """Move a deadline past weekends and federal holidays."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        for name in ("known", "effective"):
            if self.occurred and (getattr(self, name) or self.occurred) < self.occurred:
                raise FactError(name, "is before the event occurred")
        if self.foreign_entity and self.concerns_sponsor:
            raise FactError("foreign_entity", "cannot be a contributing sponsor")
        return self
