"""Who is counted for PBGC premiums."""

from rules.core import Quantity, Unit, Working, count, rule, total
from rules.model.valuation.premium import PremiumHeadcount


@rule(
    "Participant count for PBGC premiums",
    topic="pbgc-premiums",
    cites="29 CFR 4006.6; 29 CFR 4006.6(b)(1)",
    example={
        "active_vested": 80,
        "active_without_benefit": 6,
        "retired": 31,
        "alternate_payees": 2,
    },
)
def premium_participant_count(w: Working, facts: PremiumHeadcount) -> Quantity:
    """A participant is counted, once, for as long as the plan has benefit liabilities for them."""
    leavers = count(0) if facts.deemed_cash_out else facts.nonvested_before_break
    groups = [
        facts.active_vested,
        facts.active_nonvested,
        facts.terminated_vested,
        w.step("nonvested_former_employees", leavers, "29 CFR 4006.6(b)(1)"),
        facts.retired,
        facts.deceased_with_beneficiary,
    ]
    return w.step("participants", total(filter(None, groups), unit=Unit.COUNT), "29 CFR 4006.6")
