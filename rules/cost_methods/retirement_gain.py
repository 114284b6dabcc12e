"""The gain or loss when participants retire at an age other than the one assumed."""

from datetime import date

from pydantic import Field

from rules.core import Age, Date, Money, Quantity, Working, plus, rule
from rules.cost_methods.basis import CostBasis
from rules.cost_methods.career import EarlyReduction, early_factor
from rules.model.people.life import Life
from rules.valuation.stated import age_on


class NewRetiree(Life):
    name: str
    """The participant."""
    age: Age | None = None
    """Age at retirement."""
    birth_date: Date | None = None
    """Instead of the age."""
    monthly_accrued_benefit: Money
    """The accrued benefit, payable at normal retirement age."""
    active_liability: Money | None = None
    """The accrued liability had the participant stayed. If left out, that of unit credit."""


class RetirementGainFacts(CostBasis):
    retirement_date: Date | None = None
    """The valuation date on which they retire. January 1 of the law year if left out."""
    normal_retirement_age: Age = 65
    """The age from which a pension is not reduced."""
    early_reductions: list[EarlyReduction] = Field(default=[])
    """The reduction for early retirement, counting back from normal retirement age."""
    participants: list[NewRetiree] = Field(min_length=1)
    """Those who retire."""


def _pension(facts: RetirementGainFacts, retiree: NewRetiree, age: int) -> Quantity:
    factor = early_factor(facts.early_reductions, facts.normal_retirement_age, age)
    yearly = retiree.monthly_accrued_benefit * 12
    return yearly if factor is None else yearly * factor


def _gain(w: Working, facts: RetirementGainFacts, retiree: NewRetiree) -> Quantity:
    today = facts.retirement_date or date(w.law_year, 1, 1)
    age = age_on(today, retiree.birth_date, retiree.age)
    w.note("age", age)
    held = retiree.active_liability
    w.note("liability_given", held is not None)
    if held is None:
        assumed = max(facts.retirement_age, age)
        at_retirement = _pension(facts, retiree, assumed) * facts.annuity_factor(assumed)
        held = at_retirement * facts.discount_factor(age, assumed)
    held = w.step("active_liability", held, label="Liability as an active participant")
    pension = w.step("early_pension", _pension(facts, retiree, age), label="Yearly pension")
    owed = pension * w.step("annuity_factor", facts.annuity_factor(age))
    return gain_or_loss(w, held, w.step("retired_liability", owed, label="Liability as a retiree"))


def gain_or_loss(w: Working, held: Quantity, owed: Quantity) -> Quantity:
    gain = w.step("gain", held - owed)
    outcome = "gain" if gain > 0 else "loss" if gain < 0 else "neither"
    w.step("outcome", outcome, label="Gain or loss")
    return gain


@rule(
    "Gain or loss from retirement",
    topic="cost-methods",
    example={
        "interest_rate": "6%",
        "annuity_factors": {"60": 12.9, "65": 11.8},
        "early_reductions": [{"rate": "4%"}],
        "participants": [{"name": "Smith", "age": 60, "monthly_accrued_benefit": 1_200}],
    },
)
def retirement_gain(w: Working, facts: RetirementGainFacts) -> Quantity:
    """The gain is the liability held for an active participant less the value of the pension."""
    gains = [
        _gain(w.part("participant", retiree.name, label=retiree.name), facts, retiree)
        for retiree in facts.participants
    ]
    return w.step("total_gain", plus(*gains))
