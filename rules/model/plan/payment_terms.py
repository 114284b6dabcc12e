"""A plan's terms for late retirement, forms of payment and lump sums."""

from typing import Annotated

from pydantic import Field

from rules.core import Rate, Share, percent
from rules.model.basis import Basis, ValueBasis
from rules.model.described import Described, assumed
from rules.model.plan.basis_415b import Basis415b
from rules.model.plan.form import CostOfLiving, Form, JointFactor
from rules.model.plan.late_retirement import LateRetirement
from rules.model.plan.lump_sums import LumpSums
from rules.model.plan.periodic_rate import by_year_or_month


class QpsaTerms(Described):
    requires_year_of_marriage: bool = False
    """Whether the plan pays only a spouse of at least one year."""
    charge_per_year: Rate = percent(0)
    """The part of the benefit that the plan charges for each year of QPSA coverage."""
    charge_per_month: Rate | None = None
    """Instead, the charge for each month of coverage."""

    _one_charge = by_year_or_month("charge_per_year", "charge_per_month")


class PaymentTerms(Described):
    normal_form: Form = Field(default_factory=Form)
    """The form in which the accrued benefit is stated. It is a life annuity if left out."""
    cost_of_living: CostOfLiving = Field(default_factory=CostOfLiving)
    """Automatic increases in a pension that is being paid."""
    qjsa_survivor_percent: Annotated[Share, Field(title="Survivor percentage of the QJSA")] = (
        assumed(percent(50), "The QJSA continues 50% to the spouse.", others=("100%",))
    )
    """The survivor percentage of the plan's QJSA."""
    joint_factors: list[JointFactor] = Field(default=[], title="Joint and survivor factors")
    """The plan's own factors, if it does not convert on its basis of actuarial equivalence."""
    qpsa: QpsaTerms = Field(default_factory=QpsaTerms, title="QPSA")
    """Conditions on the qualified preretirement survivor annuity."""
    late_retirement: LateRetirement = Field(default_factory=LateRetirement)
    """How a pension that begins after normal retirement age is increased."""
    lump_sums: LumpSums = Field(default_factory=LumpSums)
    """How the plan values a lump sum, and which month's rates it uses."""
    applicable_basis: ValueBasis = Field(default_factory=ValueBasis, title="IRC 417(e)(3) basis")
    """The applicable interest rates and mortality table, or their factors."""
    statutory_basis: Basis415b = Field(
        default_factory=Basis415b, title="At 5% with the applicable mortality table"
    )
    """Factors at 5% with the applicable mortality table, for a change of age or annuity form."""
    basis_at_5_5: Basis = Field(
        default_factory=Basis, title="At 5.5% with the applicable mortality table"
    )
    """Factors at 5.5% with the applicable mortality table, for a lump sum."""
    forfeited_on_death: bool = assumed(False, "Death before payments begin forfeits nothing.")
    """Whether the benefit is lost on death before it starts, for the IRC 415 age adjustment."""
