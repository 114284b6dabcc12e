"""What decides how IRC 436 restricts a plan."""

from pydantic import Field

from rules.model.described import Described, assumed


class Restricted(Described):
    collectively_bargained: bool = assumed(False, "The plan is not collectively bargained.")
    """Whether the plan is maintained under a collective bargaining agreement."""
    offers_lump_sums: bool = assumed(False, "The plan has no form of payment that IRC 436 limits.")
    """Whether any form of benefit includes a prohibited payment, such as a lump sum."""
    frozen_since_2005: bool = Field(default=False, title="Frozen since 9/1/2005")
    """Whether the plan has provided no accruals since 9/1/2005."""
    restores_accruals: bool = assumed(False, "Accruals missed under IRC 436 are not restored.")
    """Whether the plan automatically restores accruals after a freeze of 12 months or less."""
