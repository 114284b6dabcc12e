"""How a person's pension is paid, and to whom."""

from typing import Annotated, Literal

from pydantic import Field

from rules.core import Age, Date, Factor, Facts, Money, Number, dollars
from rules.model.described import Described, assumed
from rules.model.plan.form import Form

AccumulationMethod = Literal["interest_only", "interest_and_mortality"]


class EarlierPayment(Facts):
    """A benefit from a defined benefit plan of the employer that began at an earlier age."""

    age: Age
    """The participant's age on that annuity starting date."""
    lump_sum: Money = dollars(0)
    """The amount paid at once."""
    annual_annuity: Money = dollars(0)
    """The yearly amount of a life annuity or QJSA that began then, and goes on."""


class Comparison(Described):
    """What the QJSA explanation assumes, if its factors are given."""

    qjsa_factor: Factor | None = Field(default=None, title="Annuity factor for the QJSA")
    """The QJSA's annuity factor, on the assumptions used for the comparison."""
    option_factor: Factor | None = Field(default=None, title="Annuity factor for the option")
    """The optional form's annuity factor, on the same assumptions."""
    factors_per: Literal["year", "month"] = "year"
    """Whether the factors price $1 a year or $1 a month."""
    equivalent_qjsa: Money | None = Field(default=None, title="Equivalent monthly QJSA")
    """Instead of factors: the monthly QJSA that is worth as much as the optional form."""


class Election(Described):
    form: Form | None = Field(default=None, title="Form of payment elected")
    """The form that is elected or being paid, if it is not the plan's normal form."""
    beneficiary: Literal["spouse", "other"] = assumed(
        "spouse", "The beneficiary is the spouse.", others=("other",)
    )
    """Who is paid the survivor annuity."""
    married_on: Date | None = Field(default=None, title="Date of marriage")
    """Needed only if the plan requires a year of marriage."""
    beneficiary_annuity_factor: Factor | None = None
    """The beneficiary's life annuity factor, if the plan's basis does not give it."""
    joint_life_factor: Factor | None = None
    """On the plan's basis: the factor for payments while both are alive."""
    qpsa_years_charged: Number | None = Field(default=None, title="Years of QPSA coverage charged")
    """The years of QPSA coverage that could have been waived."""
    cash_taken: Money | None = Field(default=None, title="Partial lump sum")
    """An amount taken in cash, with the rest of the benefit as an annuity."""
    monthly_social_security: Money | None = Field(default=None, title="Social Security, a month")
    """The estimated Social Security benefit, for a level income option."""
    social_security_age: Age | None = Field(default=None, title="Age when Social Security begins")
    """The age from which it is assumed to be paid."""
    comparison: Comparison = Field(default_factory=Comparison)
    """Factors for the relative value of the elected form."""
    ever_in_dc_plan: Annotated[bool, Field(title="Ever in a defined contribution plan")] = assumed(
        False, "No one was ever in a defined contribution plan."
    )
    """Whether the person has at some time been in a defined contribution plan of the employer."""
    other_plans_benefit: Money = dollars(0)
    """The annual life annuity, from the same age, under the employer's other or ended plans."""
    other_plans_participation: Number | None = Field(
        default=None, title="Years of participation in other plans"
    )
    """Years in those plans that are not also years in this one."""
    multiemployer_benefit: Money = dollars(0)
    """The annual life annuity that the employer provides through a multiemployer plan."""
    earlier_payments: list[EarlierPayment] = Field(default=[])
    """Benefits with earlier annuity starting dates, which count against the IRC 415 limit."""
    earlier_payments_method: AccumulationMethod = assumed(
        "interest_only",
        "Payments from earlier starting dates are brought forward with interest only.",
        others=("interest_and_mortality",),
    )
    """How they are brought forward. The regulation leaves the method open."""
    adjustments_since_severance: list[Factor] = Field(default=[])
    """Yearly cost-of-living factors for the IRC 415 compensation limit, if the plan uses them."""
