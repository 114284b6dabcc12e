"""The participant's age from which a QDRO can require payment."""

from rules.core import Age, FactError, Facts, Whole, Working, rule


class QdroEarliestRetirementAgeFacts(Facts):
    hire_age: Age
    """The participant's age when service began."""
    separation_age: Age | None = None
    """The age at separation from service. Leave it out if the participant still works."""
    normal_retirement_age: Age = 65
    """The plan's normal retirement age."""
    early_retirement_age: Age | None = None
    """The plan's early retirement age, if it has one."""
    early_retirement_service: Whole = 0
    """The years of service needed for early retirement."""
    pays_on_separation: bool = False
    """Whether the plan pays at any age once a participant has separated."""
    in_service_age: Age | None = None
    """The age from which the plan pays someone who is still working, if it does."""


def _first_age_after_leaving(facts: QdroEarliestRetirementAgeFacts) -> int:
    if facts.pays_on_separation:
        return facts.hire_age
    has_service_at = facts.hire_age + facts.early_retirement_service
    left_too_soon = facts.separation_age is not None and facts.separation_age < has_service_at
    if facts.early_retirement_age is None or left_too_soon:
        return facts.normal_retirement_age
    return min(max(facts.early_retirement_age, has_service_at), facts.normal_retirement_age)


@rule(
    "Earliest retirement age under a QDRO",
    topic="qdros",
    cites="IRC 414(p)(4)(B); IRC 414(p)(4)(B)(i); IRC 414(p)(4)(B)(ii)",
    example={"hire_age": 42, "early_retirement_age": 55, "early_retirement_service": 15},
)
def qdro_earliest_retirement_age(w: Working, facts: QdroEarliestRetirementAgeFacts) -> int:
    """It is when the participant can be paid or, if sooner, could be on leaving at 50 or later."""
    if facts.separation_age is not None and facts.separation_age < facts.hire_age:
        raise FactError("separation_age", "is before the age at hire")
    on_leaving = w.step("age_payable_on_leaving", _first_age_after_leaving(facts))
    ages = [
        w.step(
            "age_if_separated",
            max(on_leaving, w.law.qdro_earliest_age),
            "IRC 414(p)(4)(B)(ii)",
            label=f"Later of {w.law.qdro_earliest_age} and the first age payable on leaving",
        )
    ]
    entitled = facts.in_service_age
    if facts.separation_age is not None:
        after_leaving = max(on_leaving, facts.separation_age)
        was_paid_in_service = entitled is not None and entitled <= facts.separation_age
        entitled = entitled if was_paid_in_service else after_leaving
    if entitled is not None:
        ages.append(
            w.step(
                "age_entitled",
                entitled,
                "IRC 414(p)(4)(B)(i)",
                label="Age at which a distribution is actually available",
            )
        )
    return w.step("earliest_retirement_age", min(ages), "IRC 414(p)(4)(B)")
