"""Whether a plan may pay a terminated participant who has made no election."""

from rules.core import Age, FactError, Facts, Money, Quantity, Working, dollars, rule
from rules.figures.law import Law


class CashOutFacts(Facts):
    present_value: Money
    """The vested benefit's value under IRC 417(e), with any rollover contributions."""
    rollover_value: Money = dollars(0)
    """The part from rollover contributions, if the plan disregards it."""
    age: Age
    """The participant's age."""
    normal_retirement_age: Age = 65
    """The plan's normal retirement age."""
    payments_have_begun: bool = False
    """Whether the annuity starting date has passed."""
    plan_limit: Money | None = None
    """The plan's own cash-out limit, if it is lower than the law's."""


def cash_out_limit(law_year: int) -> Quantity:
    """The most that IRC 411(a)(11)(A) lets a plan pay without consent."""
    law = Law(law_year)
    if not law.has_consent_rules:
        raise FactError("law_year", f"A cash-out cannot be tested under the law of {law_year}.")
    limit: Quantity = law.cash_out_limit
    return limit


def _limit(w: Working, facts: CashOutFacts) -> Quantity:
    legal = cash_out_limit(w.law_year)
    limit = legal if facts.plan_limit is None else min(facts.plan_limit, legal)
    return w.step("cash_out_limit", limit, "IRC 411(a)(11)(A)")


def _treatment(w: Working, treatment: str, citation: str) -> str:
    return w.step(
        "treatment", treatment, citation, label="How the plan may pay without an election"
    )


@rule(
    "Cash-outs and consent",
    topic="distributions",
    cites="IRC 401(a)(31)(B); IRC 411(a)(11)(A); IRC 411(a)(11)(D); IRC 417(e)(1); "
    "26 CFR 1.411(a)-11(c)(4)",
    example={"present_value": 9_500, "rollover_value": 3_000, "age": 41},
)
def cash_out(w: Working, facts: CashOutFacts) -> str:
    """A small benefit may be cashed out; a larger one needs consent until 62 and retirement age."""
    if facts.rollover_value > facts.present_value:
        raise FactError("rollover_value", "cannot be more than the whole benefit")
    if facts.payments_have_begun:
        return _treatment(w, "consent_required", "IRC 417(e)(1)")
    tested = facts.present_value
    if facts.rollover_value:
        tested = w.step(
            "value_tested",
            tested - facts.rollover_value,
            "IRC 411(a)(11)(D)",
            label="Value tested against the cash-out limit",
        )
    is_small = w.step(
        "is_small", tested <= _limit(w, facts), label="The benefit is within the cash-out limit"
    )
    consent_age = w.step(
        "consent_age",
        max(facts.normal_retirement_age, w.law.consent_age),
        label="Age until which consent is needed",
    )
    is_young = facts.age < consent_age
    if not is_small:
        treatment = "consent_required" if is_young else "qjsa_without_consent"
        return _treatment(w, treatment, "26 CFR 1.411(a)-11(c)(4)")
    has_default = is_young and w.law.has_automatic_rollover
    is_rolled = has_default and facts.present_value > w.law.automatic_rollover_threshold
    return _treatment(w, "automatic_rollover" if is_rolled else "cash", "IRC 401(a)(31)(B)")
