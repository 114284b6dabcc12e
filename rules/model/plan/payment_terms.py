"""A plan's terms for late retirement, forms of payment and lump sums."""

from pydantic import Field

from rules.core import Share, percent
from rules.model.described import Described, assumed
from rules.model.plan.form import CostOfLiving, Form


class PaymentTerms(Described):
    normal_form: Form = Field(default_factory=Form)
    """The form in which the accrued benefit is stated. It is a life annuity if left out."""
    cost_of_living: CostOfLiving = Field(default_factory=CostOfLiving)
    """Automatic increases in a pension that is being paid."""
    qjsa_survivor_percent: Share = assumed(
        percent(50), "The QJSA continues 50% to the spouse.", others=("100%",)
    )
    """The survivor percentage of the plan's QJSA."""
