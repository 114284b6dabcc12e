"""A form of payment, and the cost-of-living increases that a plan may add to it."""

from collections.abc import Mapping
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from rules.core import Age, FactError, Factor, Facts, Rate, Share, SignedRate, Whole, percent
from rules.core.spelling import plain_key
from rules.model.described import Described


class Form(Described):
    """A life annuity, with a period certain or a survivor annuity if one is given."""

    kind: Literal["annuity", "qjsa", "qosa", "lump_sum"] = Field(
        default="annuity", title="Form of payment"
    )
    """The plan's terms set the survivor's part of a QJSA or a QOSA."""
    years_certain: Whole = 0
    """The years for which payments are guaranteed, counted from the first payment."""
    survivor_percent: Share = percent(0)
    """The part of the payment that continues to the survivor."""
    reduces_on: Literal["participant_death", "first_death"] = "participant_death"
    """When the payment falls to the survivor's amount."""
    pops_up: bool = False
    """Whether the payment rises to the life annuity if the beneficiary dies first."""
    annuity_factor: Factor | None = None
    """The factor for this form, if it is given. All factors must price the same period."""
    conversion_factor: Factor | None = None
    """Instead: the plan's payment in this form for each $1 in the normal form, such as 0.9."""

    @model_validator(mode="before")
    @classmethod
    def _from_one_word(cls, data: Any) -> Any:
        if not isinstance(data, str):
            return data
        return {"kind": "annuity" if plain_key(data) in ("life", "life_annuity") else data}

    @model_validator(mode="after")
    def _is_one_form(self) -> Self:
        if self.survivor_percent > 1:
            raise FactError("survivor_percent", "cannot be more than 100%")
        if self.is_lump_sum and (self.years_certain or self.survivor_percent):
            raise FactError("kind", "a lump sum has no period certain and no survivor")
        has_survivor = self.survivor_percent or self.kind in ("qjsa", "qosa")
        if self.pops_up and (not has_survivor or self.reduces_on == "first_death"):
            raise FactError("pops_up", "needs a survivor annuity that follows the participant's")
        return self

    @property
    def is_lump_sum(self) -> bool:
        return self.kind == "lump_sum"

    @property
    def is_life_annuity(self) -> bool:
        return self.kind == "annuity" and not (self.years_certain or self.survivor_percent)

    def pays_as(self, other: "Form") -> bool:
        """Whether two forms make the same payments, however each is priced."""
        if self.is_lump_sum != other.is_lump_sum:
            return False
        terms = ("years_certain", "survivor_percent", "reduces_on", "pops_up")
        return all(getattr(self, name) == getattr(other, name) for name in terms)

    def changed_by(self, changes: Described, *, only: type[Described] | None = None) -> Self:
        """An amendment that states a form replaces the whole of the old one."""
        return changes if isinstance(changes, type(self)) else self


class JointFactor(Facts):
    survivor_percent: Share
    """The part of the participant's annuity that continues to the spouse."""
    factor: Factor = Field(title="Factor to convert a life annuity")
    """The participant's annuity in this form, for each $1 of life annuity."""
    age: Age | None = None
    """The participant's age when payments begin, if the factor depends on it."""


class CostOfLiving(Described):
    """Increases on each anniversary of a pension's start. One rate alone is a fixed increase."""

    ways = (frozenset({"increase_rate"}), frozenset({"index_changes"}))

    increase_rate: Rate | None = Field(default=None, title="Yearly cost-of-living increase")
    """A fixed yearly increase."""
    index_changes: list[SignedRate] = Field(default=[])
    """Instead: the change in the price index behind each increase, in order."""
    share_of_index: Share = percent(100)
    """The part of the index's change that the plan passes on."""
    yearly_cap: Rate | None = None
    """The largest increase for one year. A fall in the index gives no increase and no cut."""
    compounding: bool = True
    """Whether each increase applies to the latest pension or to the initial one."""

    @model_validator(mode="before")
    @classmethod
    def _from_one_rate(cls, data: Any) -> Any:
        return data if isinstance(data, Mapping | CostOfLiving) else {"increase_rate": data}

    @property
    def has_increases(self) -> bool:
        return bool(self.increase_rate or self.index_changes)
