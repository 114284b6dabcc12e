"""An early retirement factor for rules that try every age, however young."""

from fractions import Fraction

from rules.core import Quantity, percent, total
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.periodic_rate import over_tiers


def factor_or_nothing(
    terms: EarlyRetirement, normal_age: int, age: Fraction | int, *, field: str
) -> Quantity | None:
    """A reduction of more than the whole benefit leaves nothing, and is not refused."""
    cuts, _ = over_tiers(terms.tiers, terms.months_early(normal_age, age))
    if int(age) not in terms.factors and total(cuts) > 1:
        return percent(0)
    return terms.factor(normal_age, age, field=field)
