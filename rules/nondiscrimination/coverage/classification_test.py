"""The numerical half of the nondiscriminatory classification test."""

from rules.core import Count, FactError, Working, rule
from rules.nondiscrimination.coverage.nhce_concentration import harbors
from rules.nondiscrimination.coverage.ratio_percentage import (
    PASSES_AUTOMATICALLY,
    coverage_ratio,
    nhces_to_add,
    reaches,
)
from rules.nondiscrimination.coverage.workforce import WorkforceFacts, headcount


class ClassificationFacts(WorkforceFacts):
    testing_group_hces: Count | None = None
    """The HCEs counted in the average benefit test, if another plan has easier entry."""
    testing_group_nhces: Count | None = None
    """The NHCEs counted in the average benefit test, if another plan has easier entry."""


@rule(
    "Nondiscriminatory classification test",
    topic="coverage",
    cites="IRC 410(b)(1)(B); 26 CFR 1.410(b)-2(b); 26 CFR 1.410(b)-4(c); "
    "26 CFR 1.410(b)-4(c)(4)(i); 26 CFR 1.410(b)-4(c)(4)(ii); 26 CFR 1.410(b)-4(c)(4)(iii); "
    "26 CFR 1.410(b)-6; 26 CFR 1.410(b)-6(b); 26 CFR 1.410(b)-6(b)(3); "
    "26 CFR 1.410(b)-6(c); 26 CFR 1.410(b)-6(d); 26 CFR 1.410(b)-6(e); 26 CFR 1.410(b)-6(f)",
    example={
        "nonexcludable_hces": 40,
        "nonexcludable_nhces": 235,
        "benefiting_hces": 36,
        "benefiting_nhces": 58,
    },
)
def classification_test(w: Working, facts: ClassificationFacts) -> str:
    """A plan under 70% may use the average benefit test if its ratio clears a harbor."""
    heads = headcount(w, facts)
    if not (heads.nhces and heads.benefiting_hces):
        return w.step("verdict", PASSES_AUTOMATICALLY, "26 CFR 1.410(b)-2(b)")
    hces, nhces = facts.testing_group_hces or heads.hces, facts.testing_group_nhces or heads.nhces
    if hces < heads.hces or nhces < heads.nhces:
        raise FactError(
            "testing_group_nhces", "the testing group cannot be smaller than the plan's"
        )
    ratio = coverage_ratio(w, heads)
    limits = harbors(w, hces, nhces)
    if reaches(w, ratio, limits.safe):
        verdict = "ratio_test" if reaches(w, ratio, w.law.coverage_ratio) else "safe_harbor"
    else:
        nhces_to_add(w, heads, limits.safe)
        verdict = (
            "facts_and_circumstances" if reaches(w, ratio, limits.unsafe) else "discriminatory"
        )
    return w.step("verdict", verdict, "26 CFR 1.410(b)-4(c)")
