"""The benefits in each of the six priority categories of ERISA 4044."""

from datetime import date
from typing import Literal, Self

from pydantic import model_validator

from rules.core import FactError, Quantity, Whole, Working, rule, total
from rules.pbgc.guarantees.category_benefits import benefit_at_termination, lowest_benefit, net_of
from rules.pbgc.guarantees.maximum_guarantee import guarantee_date
from rules.pbgc.guarantees.pbgc_guarantee import guarantee_of
from rules.pbgc.guarantees.plan_benefit import ProvisionRecord
from rules.pbgc.guarantees.terminating_plan import InsuredPerson, TerminatingPlan


class PriorityFacts(TerminatingPlan):
    category: Whole = 4
    """The category wanted, from 1 to 6, net of what is in the higher ones."""
    measure: Literal["monthly", "annual", "present_value"] = "monthly"
    """How to state it. A present value needs each participant's annuity factor."""

    @model_validator(mode="after")
    def _is_a_category(self) -> Self:
        if not 1 <= self.category <= 6:
            raise FactError("category", "must be from 1 to 6")
        return self


def _category_3(w: Working, record: ProvisionRecord, fixed: date) -> Quantity:
    person = record.person
    if person.category_3_benefit is not None:
        return w.step("lowest_benefit", person.category_3_benefit, "ERISA 4044(a)(3)")
    if (born := person.birth_date) is None:
        raise FactError("participants", f"{person.name} needs a birth date for category 3")
    hired, retired = person.hire_date, person.commencement_date
    return lowest_benefit(w, record, fixed, born=born, hired=hired, retired=retired)


def higher_benefits(w: Working, category: int) -> list[Quantity]:
    return [w.amount(f"category_{each}") for each in range(2, category)]


def net_benefit(w: Working, record: ProvisionRecord, fixed: date, category: int) -> Quantity:
    """The monthly benefit in one of categories 2 to 6, which must be worked in order."""
    w.note("person", record.person)
    if category == 2:
        gross = record.person.mandatory_benefit
    elif category == 3:
        gross = _category_3(w.part("third"), record, fixed)
    elif category == 4:
        gross = guarantee_of(w.part("guarantee"), record, fixed, owner_limit=False)
    else:
        part = w.part("vested" if category == 5 else "accrued")
        gross = benefit_at_termination(part, record, vested_only=category == 5)
    return net_of(w, category, gross, higher_benefits(w, category))


def present_value(person: InsuredPerson, monthly: Quantity) -> Quantity:
    if not monthly:
        return monthly
    if person.annuity_factor is None:
        raise FactError("participants", f"{person.name} needs an annuity factor")
    return monthly * 12 * person.annuity_factor


def _amount(w: Working, facts: PriorityFacts, person: InsuredPerson, fixed: date) -> Quantity:
    if facts.category == 1:
        return w.step("category_1", person.voluntary_account, "ERISA 4044(a)(1)")
    for category in range(2, facts.category + 1):
        monthly = net_benefit(w, ProvisionRecord.of(facts, person), fixed, category)
    if facts.measure == "present_value":
        return w.step("measured", present_value(person, monthly), label="Present value")
    if facts.measure == "annual":
        return w.step("measured", monthly * 12, label="Annual benefit")
    return monthly


@rule(
    "Priority categories under ERISA 4044",
    topic="plan-termination",
    cites="IRC 401(a)(17); IRC 411(a)(7)(A); IRC 411(b)(1)(C); IRC 411(b)(4)(C); ERISA 4022(a); "
    "ERISA 4022(b)(3); ERISA 4022(b)(3)(B); ERISA 4022(b)(5)(A); ERISA 4022(b)(5)(B); "
    "ERISA 4022(b)(7); ERISA 4022(g); ERISA 4044(a)(1); ERISA 4044(a)(2); ERISA 4044(a)(3); "
    "ERISA 4044(a)(4); ERISA 4044(a)(5); ERISA 4044(a)(6); 26 CFR 1.401(a)(17)-1(b)(2); "
    "26 CFR 1.401(a)(17)-1(b)(3)(ii); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 29 CFR 2530.204-2(c)(1); 29 CFR 2530.204-2(d); "
    "29 CFR 4022.22(a)(1); 29 CFR 4022.23(b); 29 CFR 4022.23(c); 29 CFR 4022.23(d); "
    "29 CFR 4022.23(d)(1); 29 CFR 4022.23(e); 29 CFR 4022.24(c); 29 CFR 4022.25(c); "
    "29 CFR 4022.26(b); 29 CFR 4044.13(b)(1); 29 CFR 4044.13(b)(3); former 29 CFR 4022.26; "
    "former ERISA 4022(b)(5)",
    example={
        "termination_date": "2026-12-31",
        "provisions": [
            {"monthly_per_year": 60, "early_retirement_age": 55, "early_reduction_per_year": 0.04},
            {"effective": "2024-01-01", "monthly_per_year": 75},
        ],
        "participants": [
            {"birth_date": "1965-01-01", "hire_date": "2001-01-01", "commencement_age": 62}
        ],
    },
)
def priority_categories(w: Working, facts: PriorityFacts) -> Quantity:
    """Each part of a benefit falls in the highest of six categories for which it qualifies."""
    fixed = guarantee_date(w, facts)
    amounts = [
        _amount(w.part("person", person.name, label=person.name), facts, person, fixed)
        for person in facts.participants
    ]
    return w.step(
        "category_total", total(amounts), places=2 if facts.measure == "monthly" else None
    )
