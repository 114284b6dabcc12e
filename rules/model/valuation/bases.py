"""The shortfall and waiver bases that a single-employer plan brings into a plan year."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from rules.actuarial.segments import SegmentRates
from rules.core import Date, FactError, Factor, SignedMoney, Year
from rules.model.described import Described

_LONGEST_SCHEDULE = 20


def _third_is_optional(rates: Any) -> Any:
    """No installment is 20 years away, so a list need not have the third rate."""
    return [*rates, None] if isinstance(rates, list | tuple) and len(rates) == 2 else rates


AmortizationRates = Annotated[SegmentRates, BeforeValidator(_third_is_optional)]


class EarlierBase(Described):
    year: Year | None = Field(default=None, title="Established for")
    """The plan year in which the base was established, or that was waived."""
    installment: SignedMoney | None = Field(default=None, title="Annual installment")
    """The annual installment."""
    amount: SignedMoney | None = None
    """Instead of the installment: the original amount of the base."""
    original_factor: Factor | None = None
    """With the amount: the factor by which it was divided."""
    original_rates: AmortizationRates | None = None
    """With the amount, instead of the factor: the segment rates of the base's year."""
    installments_left: Factor | None = None
    """Counting this year's, if the year does not settle it: 6.75 after a 3-month plan year."""
    first_charged: Date | None = None
    """Instead, if a short plan year has followed: the first day of the year of its first charge."""
    present_value: SignedMoney | None = None
    """The value of the remaining installments, if it is given."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.installment is None) == (self.amount is None):
            raise FactError("installment", "give either the installment or the original amount")
        if self.amount is not None and not (self.original_factor or self.original_rates):
            raise FactError("original_factor", "or the original rates are needed with the amount")
        if not self.states("year", "first_charged", "installments_left", "present_value"):
            raise FactError("year", "is needed, unless the installments left or their value is")
        if self.installments_left and self.installments_left > _LONGEST_SCHEDULE:
            raise FactError("installments_left", f"cannot be more than {_LONGEST_SCHEDULE}")
        return self
