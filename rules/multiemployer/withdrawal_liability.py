"""An employer's liability for a complete withdrawal from a multiemployer plan."""

from rules.core import (
    Quantity,
    Working,
    dollars,
    excess,
    least,
    rule,
)
from rules.model.events.withdrawal import WithdrawalFacts
from rules.multiemployer.withdrawal_allocation import allocate, plan_uvb, with_suspension


def _de_minimis(w: Working, facts: WithdrawalFacts, year: int, share: Quantity) -> Quantity:
    law, citation = w.law, "ERISA 4209(a)"
    most, threshold = law.withdrawal_de_minimis, law.withdrawal_de_minimis_phase_out
    if facts.de_minimis_rule == "optional":
        most, threshold = law.optional_de_minimis, law.optional_de_minimis_phase_out
        citation = "ERISA 4209(b)"
    w.note("most", most)
    w.note("threshold", threshold)
    if share >= most + threshold:
        return w.step("de_minimis", dollars(0), citation, label="De minimis reduction")
    unfunded = w.step("plan_uvb", plan_uvb(facts, year), label="The plan's total UVB")
    ceiling = least(law.withdrawal_de_minimis_share * unfunded, most)
    ceiling = w.step("de_minimis_ceiling", ceiling, citation, label="Reduction before phase-out")
    phase_out = w.step("phase_out", excess(share, over=threshold), label="Phase-out")
    return w.step("de_minimis", excess(ceiling, over=phase_out), label="De minimis reduction")


@rule(
    "Withdrawal liability",
    topic="withdrawal-liability",
    cites="ERISA 305(g)(1); ERISA 4201(b)(1); ERISA 4206(b); ERISA 4209(a); ERISA 4209(b); "
    "ERISA 4209(c); ERISA 4211(a); ERISA 4211(b)(1); ERISA 4211(b)(2)(B); "
    "ERISA 4211(b)(2)(C); ERISA 4211(b)(2)(E); ERISA 4211(c)(2); ERISA 4211(c)(2)(B); "
    "ERISA 4211(c)(2)(C); ERISA 4211(c)(3); ERISA 4211(c)(4); ERISA 4211(c)(4)(B); "
    "ERISA 4211(c)(4)(C); ERISA 4211(c)(4)(D); ERISA 4211(c)(4)(E); 29 CFR 4211.6(a)(3); "
    "29 CFR 4211.13; 29 CFR 4211.16(c)(2)",
    example={
        "method": "rolling_five",
        "withdrawal_year": 2026,
        "unfunded_vested_benefits": {"2025": 6_200_000},
        "employer_total": 180_000,
        "all_employers_total": 9_300_000,
    },
)
def withdrawal_liability(w: Working, facts: WithdrawalFacts) -> Quantity:
    """A withdrawing employer owes its share of unfunded vested benefits, less a small allowance."""
    withdrawal_year = facts.withdrawal_year or w.law_year
    year = withdrawal_year - 1
    w.note("withdrawal_year", withdrawal_year)
    w.note("measured_in", year)
    owed = with_suspension(w, facts, year, allocate(w, facts, year))
    has_allowance = facts.de_minimis_rule != "none" and not facts.mass_withdrawal
    if has_allowance and (reduction := _de_minimis(w, facts, year, owed)):
        owed = excess(owed, over=reduction)
    if facts.partial_withdrawal_credit:
        owed = w.step("before_credit", owed, label="Liability before the credit")
        owed = excess(owed, over=facts.partial_withdrawal_credit)
    return w.step("liability", owed, "ERISA 4201(b)(1)", label="Withdrawal liability")
