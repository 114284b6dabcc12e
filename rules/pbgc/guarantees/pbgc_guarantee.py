"""The benefit that the PBGC guarantees when a single-employer plan terminates."""

from datetime import date
from typing import Literal

from rules.core import Quantity, Working, rule, total
from rules.pbgc.guarantees.guarantee_phase_in import guaranteed_benefit
from rules.pbgc.guarantees.maximum_guarantee import adjusted_maximum, guarantee_date
from rules.pbgc.guarantees.plan_benefit import ProvisionRecord
from rules.pbgc.guarantees.terminating_plan import TerminatingPlan


class GuaranteeFacts(TerminatingPlan):
    period: Literal["monthly", "annual"] = "monthly"
    """Whether the result is a monthly or a yearly amount."""


def guarantee_of(
    w: Working, record: ProvisionRecord, fixed: date, *, owner_limit: bool = True
) -> Quantity:
    plan = record.plan
    maximum = adjusted_maximum(w, record.person, plan, fixed, plan.normal_retirement_age)
    return guaranteed_benefit(w, record, fixed, maximum, owner_limit=owner_limit)


@rule(
    "PBGC guaranteed benefit",
    topic="pbgc-guarantees",
    cites="IRC 401(a)(17); IRC 411(a)(7)(A); IRC 411(b)(1)(C); IRC 411(b)(4)(C); ERISA 4022(a); "
    "ERISA 4022(b)(3); ERISA 4022(b)(3)(B); ERISA 4022(b)(5)(A); ERISA 4022(b)(5)(B); "
    "ERISA 4022(b)(7); ERISA 4022(g); 26 CFR 1.401(a)(17)-1(b)(2); "
    "26 CFR 1.401(a)(17)-1(b)(3)(ii); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 29 CFR 2530.204-2(c)(1); 29 CFR 2530.204-2(d); "
    "29 CFR 4022.22(a)(1); 29 CFR 4022.23(b); 29 CFR 4022.23(c); 29 CFR 4022.23(d); "
    "29 CFR 4022.23(d)(1); 29 CFR 4022.23(e); 29 CFR 4022.24(c); 29 CFR 4022.25(c); "
    "29 CFR 4022.26(b); former 29 CFR 4022.26; former ERISA 4022(b)(5)",
    example={
        "termination_date": "2026-06-30",
        "provisions": [
            {"effective": "2000-01-01", "monthly_per_year": 60},
            {"effective": "2023-01-01", "monthly_per_year": 75},
        ],
        "participants": [{"birth_date": "1966-07-01", "hire_date": "2001-07-01"}],
    },
)
def pbgc_guarantee(w: Working, facts: GuaranteeFacts) -> Quantity:
    """Vested benefits are guaranteed up to a maximum, with a phase-in for increases and owners."""
    fixed = guarantee_date(w, facts)
    amounts = [
        guarantee_of(
            w.part("person", each.name, label=each.name), ProvisionRecord.of(facts, each), fixed
        )
        for each in facts.participants
    ]
    monthly = w.step("total_guaranteed", total(amounts), places=2)
    return w.step("annual_guarantee", monthly * 12) if facts.period == "annual" else monthly
