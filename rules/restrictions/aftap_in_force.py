"""The AFTAP that governs on a given day, and the restrictions that follow from it."""

from rules.core import FactError, Quantity, Working, rule
from rules.restrictions.position import EIGHTY, SIXTY, check_restricted_year
from rules.restrictions.timeline import TimelineFacts, plan_year_periods

BELOW_60 = "below_60_percent"


class AftapInForceFacts(TimelineFacts):
    sponsor_in_bankruptcy: bool = False
    """Whether the sponsor is in bankruptcy that day. Give AFTAPs at unstabilized rates if so."""
    frozen_since_2005: bool = False
    """Whether the plan has provided no accruals since 9/1/2005."""
    ratio_only: bool = False
    """Stop at the AFTAP, without finding the restrictions."""


@rule(
    "AFTAP in force on a date",
    topic="benefit-restrictions",
    cites="IRC 436; IRC 436(c); IRC 436(d); IRC 436(e); IRC 436(g); IRC 436(h); "
    "26 CFR 1.436-1(e)(1); 26 CFR 1.436-1(h); 26 CFR 1.436-1(h)(2); "
    "26 CFR 1.436-1(h)(4)(ii)(B)",
    example={
        "certifications": [
            {"plan_year": 2025, "issued": "2025-07-15", "aftap": "65%"},
            {"plan_year": 2026, "issued": "2026-06-01", "aftap": "66%"},
        ],
        "as_of": "2026-04-01",
    },
)
def aftap_in_force(w: Working, facts: AftapInForceFacts) -> Quantity | str:
    """Until the actuary certifies, last year's AFTAP and the calendar decide the restrictions."""
    year = facts.plan_year_of(facts.as_of)
    check_restricted_year(year, "as_of")
    periods = [p for p in plan_year_periods(w, facts, year) if p.start <= facts.as_of]
    now = periods[-1]
    if now.basis == "unknown":
        raise FactError("certifications", f"the AFTAP for {year - 1} is needed")
    w.note("periods", [period for period in periods if period.basis != "unknown"])
    w.note("is_past_drop", facts.as_of >= facts.month_of(year, w.law.aftap_drop_month))
    ratio: Quantity | str = BELOW_60 if now.aftap is None else now.aftap
    ratio = w.step("aftap_in_force", ratio, "IRC 436(h)")
    if facts.ratio_only:
        return ratio
    below_60 = isinstance(ratio, str) or ratio < SIXTY
    below_80 = isinstance(ratio, str) or ratio < EIGHTY
    is_full = isinstance(ratio, Quantity) and ratio >= w.law.aftap_in_bankruptcy
    certified_full = is_full and now.basis in ("certified", "range")
    if facts.frozen_since_2005:
        payments = "allowed"
    elif below_60 or (facts.sponsor_in_bankruptcy and not certified_full):
        payments = "barred"
    else:
        payments = "limited" if below_80 else "allowed"
    w.step("prohibited_payments", payments, "IRC 436(d)")
    exempt = w.step("new_plan", facts.is_new_plan(year), "IRC 436(g)")
    w.step("amendments_restricted", below_80 and not exempt, "IRC 436(c)")
    w.step("accruals_frozen", below_60 and not exempt, "IRC 436(e)")
    return ratio
