"""The NHCE concentration percentage, and the safe and unsafe harbors that it sets."""

from dataclasses import dataclass

from rules.core import Quantity, Working, count, greatest, rule
from rules.nondiscrimination.coverage.workforce import WorkforceFacts, headcount


@dataclass(frozen=True)
class Harbors:
    concentration: Quantity
    safe: Quantity
    unsafe: Quantity


def harbors(w: Working, hces: Quantity, nhces: Quantity) -> Harbors:
    concentration = w.step(
        "nhce_concentration", nhces / (nhces + hces), "26 CFR 1.410(b)-4(c)(4)(iii)"
    )
    law = w.law
    points = w.step(
        "whole_points_over_60", count(max(int((concentration - law.harbor_concentration) * 100), 0))
    )
    cut = law.harbor_reduction * int(points)
    safe = w.step("safe_harbor", law.highest_safe_harbor - cut, "26 CFR 1.410(b)-4(c)(4)(i)")
    unsafe = w.step(
        "unsafe_harbor",
        greatest(law.highest_unsafe_harbor - cut, law.lowest_unsafe_harbor),
        "26 CFR 1.410(b)-4(c)(4)(ii)",
    )
    return Harbors(concentration, safe, unsafe)


@rule(
    "NHCE concentration and harbor percentages",
    topic="coverage",
    cites="26 CFR 1.410(b)-4(c)(4)(i); 26 CFR 1.410(b)-4(c)(4)(ii); 26 CFR 1.410(b)-4(c)(4)(iii); "
    "26 CFR 1.410(b)-6; 26 CFR 1.410(b)-6(b); 26 CFR 1.410(b)-6(b)(3); "
    "26 CFR 1.410(b)-6(c); 26 CFR 1.410(b)-6(d); 26 CFR 1.410(b)-6(e); 26 CFR 1.410(b)-6(f)",
    example={"nonexcludable_hces": 40, "nonexcludable_nhces": 235},
)
def nhce_concentration(w: Working, facts: WorkforceFacts) -> Quantity:
    """The more of the workforce that is not highly paid, the lower the harbor percentages."""
    heads = headcount(w, facts, with_benefiting=False)
    return harbors(w, heads.hces, heads.nhces).concentration
