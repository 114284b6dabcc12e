"""When notice of a cut in future accruals is due: ERISA 204(h)."""

from datetime import date

from rules.actuarial.dates import add_days
from rules.core import Count, Date, FactError, Facts, Working, rule


class Notice204hFacts(Facts):
    effective_date: Date
    """The day the amendment takes effect."""
    participants_with_benefits: Count
    """Participants expected to have an accrued benefit on that day, active or not."""
    multiemployer: bool = False
    """The plan is a multiemployer plan."""
    acquisition_or_disposition: bool = False
    """The amendment is adopted in connection with the purchase or sale of a business."""
    only_subsidy_on_transfer: bool = False
    """In such a deal, it cuts only early retirement benefits that move to another plan."""


@rule(
    "ERISA 204(h) notice deadline",
    topic="reporting-and-disclosure",
    cites="ERISA 204(h); 26 CFR 54.4980F-1, Q&A-9",
    example={"effective_date": "2027-01-01", "participants_with_benefits": 240},
)
def notice_204h(w: Working, facts: Notice204hFacts) -> date:
    """Notice goes out 45 days ahead, or 15 for small and multiemployer plans and business deals."""
    citation = "26 CFR 54.4980F-1, Q&A-9"
    if facts.only_subsidy_on_transfer:
        if not facts.acquisition_or_disposition:
            raise FactError("only_subsidy_on_transfer", "needs an acquisition or disposition")
        return w.step(
            "deadline", add_days(facts.effective_date, w.law.notice_204h_days_after), citation
        )
    is_small = w.step("small_plan", facts.participants_with_benefits < w.law.notice_204h_small_plan)
    is_short = is_small or facts.multiemployer or facts.acquisition_or_disposition
    days = w.law.notice_204h_short_days if is_short else w.law.notice_204h_days
    days = w.step("days_of_notice", days, citation)
    return w.step("deadline", add_days(facts.effective_date, -days), "ERISA 204(h)")
