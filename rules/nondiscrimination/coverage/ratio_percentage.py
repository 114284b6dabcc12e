"""The ratio percentage test of IRC 410(b)."""

from rules.core import Quantity, Unit, Working, ceil, excess, round_nearest, rule
from rules.nondiscrimination.coverage.workforce import CoverageCount, WorkforceFacts, headcount

PASSES_AUTOMATICALLY = "passes_automatically"


class RatioPercentageFacts(WorkforceFacts):
    ratio_only: bool = False
    """Stop at the ratio percentage, without finding how many NHCEs a failing plan must add."""


def reaches(w: Working, ratio: Quantity, threshold: Quantity) -> bool:
    """A ratio percentage is rounded to a hundredth of a point first: 26 CFR 1.410(b)-9."""
    return round_nearest(ratio, to=w.law.coverage_ratio_rounding) >= threshold


def coverage_ratio(w: Working, heads: CoverageCount) -> Quantity:
    nhce_share = w.step(
        "nhce_share", heads.benefiting_nhces / heads.nhces, label="Share of NHCEs benefiting"
    )
    hce_share = w.step(
        "hce_share", heads.benefiting_hces / heads.hces, label="Share of HCEs benefiting"
    )
    return w.step("ratio_percentage", nhce_share / hce_share, "IRC 410(b)(1)(B)")


def nhces_to_add(w: Working, heads: CoverageCount, threshold: Quantity) -> Quantity:
    """How many more NHCEs must benefit to bring the ratio percentage up to a threshold."""
    needed = ceil(threshold * heads.benefiting_hces / heads.hces * heads.nhces)
    if reaches(w, (needed - 1) / heads.nhces / (heads.benefiting_hces / heads.hces), threshold):
        needed = needed - 1
    needed = w.step("nhces_needed", needed, unit=Unit.COUNT)
    return w.step("additional_nhces", excess(needed, over=heads.benefiting_nhces), unit=Unit.COUNT)


@rule(
    "Ratio percentage test",
    topic="coverage",
    cites="IRC 410(b)(1)(B); 26 CFR 1.410(b)-2(b); 26 CFR 1.410(b)-6; 26 CFR 1.410(b)-6(b); "
    "26 CFR 1.410(b)-6(b)(3); 26 CFR 1.410(b)-6(c); 26 CFR 1.410(b)-6(d); "
    "26 CFR 1.410(b)-6(e); 26 CFR 1.410(b)-6(f)",
    example={
        "groups": [
            {"name": "Salaried", "hces": 30, "nhces": 180},
            {"name": "Hourly", "hces": 2, "nhces": 110, "status": "not_benefiting"},
            {"name": "Union", "nhces": 250, "status": "bargained"},
        ]
    },
)
def ratio_percentage(w: Working, facts: RatioPercentageFacts) -> Quantity | str:
    """The share of NHCEs who benefit must be at least 70% of the share of HCEs who do."""
    heads = headcount(w, facts)
    if not (heads.nhces and heads.benefiting_hces):
        w.step("passes", True, "26 CFR 1.410(b)-2(b)")
        return w.step("verdict", PASSES_AUTOMATICALLY)
    ratio = coverage_ratio(w, heads)
    if not w.step("passes", reaches(w, ratio, w.law.coverage_ratio)) and not facts.ratio_only:
        nhces_to_add(w, heads, w.law.coverage_ratio)
    return ratio
