"""A plan year's PBGC premium and filings."""

from typing import Literal

from pydantic import Field

from rules.actuarial.segments import SegmentRates
from rules.core import (
    Age,
    Count,
    Date,
    Money,
    Number,
    Quantity,
    Rate,
    Unit,
    count,
    dollars,
    number,
    total,
)
from rules.model.described import Described, assumed

ShortYearReason = Literal[
    "new_plan",
    "plan_year_change",
    "final_distribution",
    "trustee_appointed",
    "merger",
    "coverage_ended",
]


class PremiumHeadcount(Described):
    """People on the participant count date, each in one group only."""

    active_vested: Count = count(0)
    """Active participants with a vested benefit, or all actives if they are not split."""
    active_nonvested: Count = count(0)
    """Active participants with an accrued benefit that is not vested."""
    active_without_benefit: Count = count(0)
    """Employees who have entered the plan but for whom it has no benefit liabilities."""
    employees_not_in_plan: Count = count(0)
    """Other employees of the controlled group."""
    terminated_vested: Count = count(0)
    """Former employees with a deferred vested benefit."""
    nonvested_before_break: Count = count(0)
    """Nonvested former employees with an accrued benefit and no one-year break in service yet."""
    nonvested_after_break: Count = count(0)
    """Nonvested former employees who have had a one-year break in service, or have died."""
    retired: Count = count(0)
    """Retired or disabled participants whom the plan is paying."""
    deceased_with_beneficiary: Count = count(0)
    """Deceased participants for whom a survivor benefit is still owed."""
    beneficiaries: Count = count(0)
    """The survivors of those deceased participants."""
    alternate_payees: Count = count(0)
    """Alternate payees of participants who are counted above."""
    settled: Count = count(0)
    """People whose whole benefit was paid or irrevocably bought from an insurer."""
    deemed_cash_out: bool = False
    """The plan deems a nonvested participant to be cashed out on leaving employment."""

    @property
    def employees(self) -> Quantity:
        groups = (
            self.active_vested,
            self.active_nonvested,
            self.active_without_benefit,
            self.employees_not_in_plan,
        )
        return total(filter(None, groups), unit=Unit.COUNT)


class FormerContribution(Described):
    amount: Money
    """A contribution for a year before the premium payment year, paid after the valuation date."""
    paid: Date
    """The day it was paid."""
    in_assets: bool = False
    """The assets already include it, at face value."""


class CurrentLiabilityValuation(Described):
    method: Literal["general_rule", "alternative_calculation"] = "general_rule"
    """The alternative calculation rolls forward the figures of the prior year's first day."""
    in_pay: Money = dollars(0)
    """Vested current liability for those receiving payments."""
    not_in_pay: Money = dollars(0)
    """Vested current liability for active and terminated participants."""
    terminated: Money = dollars(0)
    """That for terminated participants, if it is given apart from the active ones'."""
    current_liability_rate: Rate
    """The interest rate at which those liabilities were valued."""
    required_rate: Rate
    """The PBGC's required interest rate for the premium payment year."""
    retirement_age: Age = 65
    """The assumed retirement age."""
    assets: Money
    """Assets at the prior year's start (alternative calculation) or its end (general rule)."""
    valuation_date: Date | None = None
    """The date of the assets. Needed with contributions."""
    contributions: list[FormerContribution] = Field(default=[])
    """Contributions to add at their discounted value."""
    years_to_roll_forward: Number = number(0)
    """General rule: the years of interest that bring the liabilities to the date of the assets."""


class PremiumChoices(Described):
    opted_out_of_lookback: bool = assumed(False, "The plan has not opted out of the lookback rule.")
    """A small plan has chosen to use the premium payment year's valuation."""
    continuation_plan: bool = False
    """The plan is a new one that results from a consolidation or spinoff."""
    exemption: (
        Literal[
            "no_vested_participants", "fully_insured", "standard_termination", "full_funding_limit"
        ]
        | None
    ) = None
    """A reason to owe no variable-rate premium. The full funding limit was one before 2008."""
    filing_date: Date | None = Field(default=None, title="Date of the premium filing")
    """The day the premium is filed. Later contributions do not count."""
    before_2008: CurrentLiabilityValuation | None = None
    """The valuation for a year before 2008."""


class PremiumFiling(PremiumChoices):
    segment_rates: SegmentRates | None = Field(default=None, title="Premium segment rates")
    """The PBGC's spot rates or, under the alternative election, the unstabilized funding rates."""
    alternative_elected: bool = assumed(False, "The alternative premium target is not elected.")
    """Whether an election to use the alternative premium funding target is in effect."""
    alternative_funding_target: Money | None = Field(
        default=None, title="Alternative premium funding target"
    )
    """Vested benefits at unstabilized funding rates. Used only if the election is in effect."""
    deemed_cash_out: bool = assumed(False, "The plan does not deem a nonvested leaver cashed out.")
    """For a census: whether a nonvested participant is deemed cashed out on leaving."""
    participants_paid_for: Count | None = Field(default=None, title="Participants in the estimate")
    """Before 2014: the count on which a large plan's early estimate was paid."""
    short_year_reason: ShortYearReason = assumed(
        "plan_year_change",
        "The year is short because the plan year was changed.",
        others=("merger", "final_distribution"),
    )
    """Why the plan year ends early, if it does."""


class Reporting(Described):
    public_company: bool = assumed(False, "The sponsor is not a public company.")
    """Whether the sponsor or its parent reports to the SEC."""
    disclosed_on_form_8k: bool = assumed(False, "No event is disclosed on Form 8-K.")
    """Whether a public company disclosed the year's event in time on SEC Form 8-K."""
    low_default_risk: bool = assumed(False, "The sponsor is not low-default-risk.")
    """Whether each sponsor and its highest U.S. parent meet the low-default-risk safe harbor."""
    form_5500_extended: bool = assumed(False, "Form 5500 is not on extension.")
    """Whether Form 5558 has extended the annual report."""
    form_5500_filed: Date | None = Field(default=None, title="Date Form 5500 is filed")
    """The day on which this plan year's annual report is filed."""


class Premium(Described):
    headcount: PremiumHeadcount = Field(default_factory=PremiumHeadcount)
    """Instead of a census: how many people of each kind there are on the PBGC's count date."""
    premium: PremiumFiling = Field(default_factory=PremiumFiling, title="PBGC premium filing")
    """The elections and figures of this year's premium."""
    reporting: Reporting = Field(default_factory=Reporting)
    """What bears on this year's reports and notices."""
