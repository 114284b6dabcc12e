"""How a person's pension is paid, and to whom."""

from typing import Literal

from pydantic import Field

from rules.model.described import Described, assumed
from rules.model.plan.form import Form


class Election(Described):
    form: Form | None = Field(default=None, title="Form of payment elected")
    """The form that is elected or being paid, if it is not the plan's normal form."""
    beneficiary: Literal["spouse", "other"] = assumed(
        "spouse", "The beneficiary is the spouse.", others=("other",)
    )
    """Who is paid the survivor annuity."""
