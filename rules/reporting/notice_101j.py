"""Whether a change in a plan's AFTAP calls for a notice to participants: ERISA 101(j)."""

from rules.actuarial.dates import add_days
from rules.core import Date, Facts, Quantity, Ratio, Working, percent, rule


class Notice101jFacts(Facts):
    aftap: Ratio
    """The AFTAP that now applies, certified or presumed, after any reduction of balances."""
    applies_from: Date
    """The day from which it applies."""
    earlier_aftap: Ratio = percent(100)
    """The AFTAP that applied until then."""
    offers_accelerated_payments: bool = True
    """The plan offers lump sums or other payments that IRC 436(d) limits."""
    sponsor_entered_bankruptcy: bool = False
    """The sponsor became a debtor in bankruptcy on that day."""


def _payment_limit(w: Working, aftap: Quantity, *, bankrupt: bool) -> int:
    """0 for none, 1 for the partial limit, 2 for the full one."""
    if aftap < w.law.aftap_lower_threshold or (bankrupt and aftap < w.law.aftap_in_bankruptcy):
        return 2
    return int(aftap < w.law.aftap_upper_threshold)


@rule(
    "ERISA 101(j) notice",
    topic="reporting-and-disclosure",
    cites="ERISA 101(j)",
    example={"aftap": 0.74, "applies_from": "2026-04-01"},
)
def notice_101j(w: Working, facts: Notice101jFacts) -> bool:
    """Participants are told within 30 days of a new limit on payments or accruals."""
    now = _payment_limit(w, facts.aftap, bankrupt=facts.sponsor_entered_bankruptcy)
    tighter = now > _payment_limit(w, facts.earlier_aftap, bankrupt=False)
    payments = w.step("payments_limited", tighter and facts.offers_accelerated_payments)
    accruals = w.step(
        "accruals_frozen", facts.aftap < w.law.aftap_lower_threshold <= facts.earlier_aftap
    )
    if payments or accruals:
        w.step("deadline", add_days(facts.applies_from, w.law.notice_101j_days))
    return w.step("notice_required", payments or accruals, "ERISA 101(j)")
