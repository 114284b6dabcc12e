"""A plan's termination, and what becomes of any surplus."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Count, Date, FactError, Money, Rate, SignedMoney, dollars, percent
from rules.model.basis import ValueBasis
from rules.model.described import Described, assumed

TerminationKind = Literal[
    "involuntary",
    "distress_reorganization",
    "distress_business",
    "distress_liquidation",
    "standard",
]


class Reversion(Described):
    """How the employer uses the surplus."""

    surplus_due_to_employees: Money = dollars(0)
    """Surplus that must go to participants because of their mandatory contributions."""
    benefit_increase: Money = dollars(0)
    """The present value of benefit increases that take effect on the termination date."""
    increase_is_pro_rata: bool = assumed(True, "The benefit increase is pro rata.")
    """The increase goes pro rata to all qualified participants."""
    increase_adopted: Date | None = None
    """When the increase was adopted. If left out, within the 60 days ending on termination."""
    transfer: Money | None = None
    """The amount transferred directly to a replacement plan."""
    transfers_minimum: bool = False
    """Instead of an amount: the smallest transfer that qualifies is made."""
    remaining_actives: Count | None = None
    """Active participants who stay employed. If left out, the 95% test is taken as met."""
    actives_in_replacement_plan: Count | None = None
    """How many of them are active in the replacement plan."""
    employer: Literal["taxable", "chapter_7", "always_tax_exempt"] = assumed(
        "taxable", "The employer is taxable, and is not in liquidation.", others=("chapter_7",)
    )
    """Chapter 7 means in bankruptcy liquidation on the termination date."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.transfer is not None and self.transfers_minimum:
            raise FactError("transfer", "give either an amount or the minimum, not both")
        staying, covered = self.remaining_actives, self.actives_in_replacement_plan
        if (staying is None) != (covered is None):
            raise FactError("remaining_actives", "and the number in the new plan go together")
        if staying is not None and covered is not None and covered > staying:
            raise FactError("actives_in_replacement_plan", "is more than the number who remain")
        return self


class MissingTerms(Described):
    """The terms that decide what is sent to the PBGC for someone who cannot be found."""

    lump_sum_elective: bool = assumed(False, "No one may elect a large lump sum.")
    """The plan lets a participant elect a lump sum of any size."""
    elective_lump_sum_limit: Money | None = None
    """Instead, the largest lump sum that may be elected."""
    mandatory_cash_out_limit: Money | None = None
    """Before 2018: the plan's own cash-out limit, if it is less than the law allows."""
    joint_annuity_reduction: Rate = percent(0)
    """Before 2018: the plan's reduction for its qualified joint and survivor annuity."""


class CessationScope(Described):
    eligible_employees: Count | None = None
    """Employees eligible for any of the employer's pension plans, if more than the participants."""
    eligible_employees_separated: Count | None = None
    """Those of them who lose their jobs, if more than the participants who do."""
    unfunded_benefit_liabilities: Money | None = None
    """On the PBGC's termination basis. Leave it out to find the elective yearly contribution."""


class Cessation(CessationScope):
    """The closing of a facility during the plan year: ERISA 4062(e)."""

    participants_separated: Count | None = Field(
        default=None, title="Active participants who lose their jobs"
    )
    """Left out, they are those in the census who left for a stated cause."""


class Termination(Described):
    date: Date | None = Field(default=None, title="Plan termination date")
    """The termination date or, for a multiemployer plan, the day on which it is insolvent."""
    bankruptcy_filed: Date | None = assumed(None, "The plan does not terminate in bankruptcy.")
    """The sponsor's filing date, if the plan terminates while the case is pending."""
    kind: TerminationKind | None = Field(default=None, title="Kind of termination")
    """Choose liquidation only if the whole controlled group is liquidating."""
    assets: Money | None = Field(default=None, title="Assets at termination")
    """The assets available to pay benefits, if they are not the valuation's market value."""
    basis: ValueBasis = Field(default_factory=ValueBasis, title="Termination assumptions")
    """The interest and mortality, or the factors, on which benefits are valued."""
    net_worths: dict[str, SignedMoney] = Field(default={})
    """The net worth of the sponsor and of each member of its controlled group."""
    missing_participants: MissingTerms = Field(default_factory=MissingTerms)
    """The lump sums and joint annuity that missing participants could have had."""
    reversion: Reversion = Field(default_factory=Reversion)
    """What is done with a surplus."""

    @model_validator(mode="after")
    def _filing_comes_first(self) -> Self:
        if self.date and self.bankruptcy_filed and self.bankruptcy_filed > self.date:
            raise FactError("bankruptcy_filed", "is after the termination date")
        return self


class TerminationEvents(Described):
    termination: Termination = Field(default_factory=Termination)
    """The plan's termination."""
    cessation: Cessation = Field(default_factory=Cessation, title="Cessation of operations")
    """The closing of a facility."""
