"""The largest survivor annuity for a beneficiary who is not the participant's spouse."""

from rules.core import Date, FactError, Quantity, Working, count, excess, percent, rule
from rules.distributions.required_beginning_date import applicable_age
from rules.model.people.life import Life

_CITATION = "26 CFR 1.401(a)(9)-6"


class SurvivorLimitFacts(Life):
    birth_date: Date
    """The participant's date of birth."""
    beneficiary_birth_date: Date
    """The date of birth of the beneficiary or, of several, the youngest."""
    commencement_date: Date
    """The annuity starting date."""


@rule(
    "Survivor limit for a beneficiary other than the spouse",
    topic="optional-forms",
    cites="IRC 401(a)(9)(C)(v); IRC 401(a)(9)(G); 26 CFR 1.401(a)(9)-6; former IRC 401(a)(9)(C)(i)",
    example={
        "birth_date": "1961-03-01",
        "beneficiary_birth_date": "1991-02-05",
        "commencement_date": "2026-04-01",
    },
)
def survivor_limit(w: Working, facts: SurvivorLimitFacts) -> Quantity:
    """The younger a beneficiary who is not the spouse, the less of a pension may continue."""
    if facts.beneficiary_birth_date > facts.commencement_date:
        raise FactError("beneficiary_birth_date", "is after the annuity starting date")
    year, law = facts.commencement_date.year, w.law
    age = w.step("age", count(year - facts.birth_date.year), label=f"Age in {year}")
    other = count(year - facts.beneficiary_birth_date.year)
    other = w.step("beneficiary_age", other, label=f"Beneficiary's age in {year}")
    gap = w.step("age_difference", excess(age, over=other), _CITATION)
    measured_from = count(law.survivor_limit_age)
    if law.survivor_limit_uses_applicable_age:
        measured_from = count(int(applicable_age(w, facts.birth_date)))
    w.note("measured_from", measured_from)
    early = w.step(
        "years_early", excess(measured_from, over=age), label=f"Years under {measured_from}"
    )
    gap = w.step("adjusted_age_difference", excess(gap, over=early), _CITATION)
    table = law.survivor_percent_by_age_difference
    share = table[min(max(int(gap) - law.survivor_limit_free_years, 0), len(table) - 1)]
    return w.step(
        "survivor_limit", percent(share), "IRC 401(a)(9)(G)", label="Largest survivor percentage"
    )
