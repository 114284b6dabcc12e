"""The funded percentage that an endangered plan must aim for."""

from rules.core import FactError, Facts, Money, Quantity, Ratio, Unit, Working, percent, rule


class BenchmarkFacts(Facts):
    funded_percentage: Ratio | None = None
    """The funded percentage at the start of the first endangered year."""
    actuarial_assets: Money | None = None
    """Or the actuarial value of assets on that day."""
    accrued_liability: Money | None = None
    """The unit credit accrued liability on that day."""
    deficiency_projected: bool = False
    """Whether a funding deficiency was projected for that year or any of the next 6."""
    cannot_meet_usual_benchmark: bool = False
    """Whether the actuary certifies that the plan is not projected to meet the 33% benchmark."""


@rule(
    "Funding improvement benchmark",
    topic="multiemployer-funding",
    cites="IRC 432(b)(1); IRC 432(c)(3); IRC 432(c)(4); IRC 432(c)(4)(A); IRC 432(c)(5); "
    "IRC 432(j)(2)",
    example={"funded_percentage": "68%", "deficiency_projected": True},
)
def funding_improvement_benchmark(w: Working, facts: BenchmarkFacts) -> Quantity:
    """An endangered plan must close 33% of its funding gap in 10 years; a seriously endangered
    one, 20% in 15."""
    funded = facts.funded_percentage
    if funded is None:
        if facts.actuarial_assets is None or not facts.accrued_liability:
            raise FactError("funded_percentage", "is needed, or the assets and the liability")
        funded = facts.actuarial_assets / facts.accrued_liability
    funded = w.step("funded_percentage", funded, "IRC 432(j)(2)")
    law, mark = w.law, w.law.endangered_funding
    if funded >= mark and not facts.deficiency_projected:
        raise FactError("funded_percentage", f"is at least {mark}, so the plan is not endangered")
    serious = funded < mark and facts.deficiency_projected
    serious = w.step("seriously_endangered", serious, "IRC 432(b)(1)")
    eased = serious and (
        funded <= law.eased_improvement_funding or facts.cannot_meet_usual_benchmark
    )
    eased = w.step(
        "eased",
        eased,
        "IRC 432(c)(5)" if serious else "",
        label=f"{law.eased_improvement_share} benchmark applies",
    )
    years = law.eased_improvement_years if eased else law.improvement_years
    w.step("improvement_years", years, "IRC 432(c)(4)")
    share: Quantity = law.eased_improvement_share if eased else law.improvement_share
    share = w.step("share_of_gap", share, "IRC 432(c)(3)")
    return w.step(
        "benchmark",
        funded + share * (percent(100) - funded),
        unit=Unit.PERCENT,
        label="Funded percentage to be reached",
    )
