"""Whether an annuity with a fixed yearly increase meets the minimum distribution rules."""

from rules.core import Facts, Quantity, Rate, Working, rule


class IncreasingAnnuityFacts(Facts):
    fixed_annual_increase: Rate
    """The constant percentage by which payments from the plan's trust rise each year."""


@rule(
    "Fixed annuity increases under IRC 401(a)(9)",
    topic="distributions",
    cites="26 CFR 1.401(a)(9)-6",
    example={"fixed_annual_increase": "3%"},
)
def increasing_annuity(w: Working, facts: IncreasingAnnuityFacts) -> bool:
    """An annuity paid by the plan may rise at a constant rate only if that is less than 5%."""
    ceiling: Quantity = w.step(
        "increase_must_be_below",
        w.law.fixed_increase_ceiling,
        "26 CFR 1.401(a)(9)-6",
        label="Rate that a fixed increase must stay below",
    )
    return w.step(
        "is_permitted", facts.fixed_annual_increase < ceiling, label="The increase is permitted"
    )
