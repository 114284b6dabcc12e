"""Whether a formula is too back-loaded, for anyone who is or could be a participant."""

from fractions import Fraction
from itertools import accumulate as running_totals
from itertools import combinations
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.interest import accumulate
from rules.core import (
    Age,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Rate,
    Unit,
    Working,
    fraction,
    least,
    looked_up,
    number,
    rule,
    total,
)
from rules.figures.law import Law
from rules.model.plan.formula import Tier, check_tiers, years_by_tier

MOST_YEARS_AT_3_PERCENT = fraction(100, 3)


class AccrualRuleFacts(Facts):
    tiers: list[Tier] = Field(min_length=1)
    """The yearly accruals, or pay credits, in order. Years on the last tier cap the service."""
    test: Literal["any", "3_percent", "133_percent", "fractional"] = "any"
    """The rule to apply. Any passes if one of the three does."""
    earliest_entry_age: Age = 21
    """The youngest age at which anyone could enter the plan."""
    normal_retirement_age: Age = 65
    """The plan's normal retirement age."""
    interest_credit_rate: Rate | None = None
    """For a cash balance plan, whose tiers are year-end pay credits: the projected rate."""
    variable_rate: bool = False
    """Whether that rate is a projection of a variable crediting rate."""
    pay: Money | None = None
    """Level annual pay, to show accruals as monthly dollars."""
    monthly_annuity_factor: Factor | None = None
    """With pay, in a cash balance plan: the cost at retirement of $1 a month."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        check_tiers(self.tiers, "tiers")
        if any(tier.excess_rate for tier in self.tiers):
            raise FactError("tiers", "test the base rates and the total rates separately")
        if any(tier.years and tier.years != int(tier.years) for tier in self.tiers):
            raise FactError("tiers", "must last whole numbers of years")
        if not any(tier.rate or tier.monthly_amount for tier in self.tiers):
            raise FactError("tiers", "provide no benefit")
        if self.in_dollars and any(tier.rate for tier in self.tiers) and not self.pay:
            raise FactError("pay", "is needed to compare dollar amounts with rates")
        return self

    @property
    def in_dollars(self) -> bool:
        return bool(self.pay) or any(tier.monthly_amount for tier in self.tiers)


def end_of_full_career(law: Law, earliest_entry_age: int, normal_retirement_age: int) -> int:
    last_age: int = law.three_percent_last_age
    if earliest_entry_age >= min(normal_retirement_age, last_age):
        raise FactError("earliest_entry_age", f"must be below {last_age} and normal retirement age")
    return min(normal_retirement_age, last_age)


class _Scale:
    """The benefit at normal retirement age that the earliest entrant earns in each year."""

    def __init__(self, facts: AccrualRuleFacts, interest: Quantity | None) -> None:
        self._facts, self._interest = facts, interest
        self.career = facts.normal_retirement_age - facts.earliest_entry_age
        self.accruals: list[Quantity] = []
        self.bands: list[range] = []
        for tier, span in years_by_tier(facts.tiers, number(self.career)):
            years = range(len(self.accruals) + 1, len(self.accruals) + int(span) + 1)
            self.bands.append(years)
            self.accruals += [self._accrual(tier, year) for year in years]
        values = [accrual.value for accrual in self.accruals]
        values += [Fraction(0)] * (self.career - len(values))
        self.totals = [Fraction(0), *running_totals(values)]

    def _accrual(self, tier: Tier, year: int) -> Quantity:
        facts, amount = self._facts, tier.rate
        if self._interest is not None:
            amount = amount * facts.pay if facts.pay else amount
            amount = accumulate(amount, self._interest, self.career - year)
            factor = facts.monthly_annuity_factor
            return amount / factor if factor and facts.pay else amount
        if not facts.in_dollars:
            return amount
        on_pay = [tier.rate * facts.pay / 12] if tier.rate and facts.pay else []
        return total(on_pay + ([tier.monthly_amount] if tier.monthly_amount else []))

    def after(self, years: int) -> Quantity:
        """The accrued benefit after some years, as a formula where it has a short one."""
        unit = self.accruals[0].unit
        if self._interest is not None:
            return looked_up(self.totals[years], unit)
        return total(
            (min(band[-1], years) - band[0] + 1) * self.accruals[band[0] - 1]
            for band in self.bands
            if band[0] <= years
        )


def _is_met(w: Working, accrued: Quantity, required: Quantity, citation: str) -> bool:
    required = w.step("required", required, label="Accrued benefit that the rule requires")
    accrued = w.step("accrued", accrued, label="Accrued benefit under the formula")
    return w.step("met", accrued >= required, citation, label="The requirement is met")


def _three_percent(w: Working, scale: _Scale, longest: int) -> bool:
    citation = "IRC 411(b)(1)(A)"
    w.note("career", longest)
    full = w.step("full_career_benefit", scale.after(longest), citation)
    yearly = w.law.three_percent_rate * full
    yearly = w.step("required_per_year", yearly, label="Accrual required for each year")

    def margin(years: int) -> Fraction:
        return scale.totals[years] / min(Fraction(years), MOST_YEARS_AT_3_PERCENT.value)

    years = min(range(1, scale.career + 1), key=margin)
    w.note("tightest_year", years)
    required = yearly * min(number(years), MOST_YEARS_AT_3_PERCENT)
    return _is_met(w, scale.after(years), required, citation)


def _ratio(w: Working, scale: _Scale) -> bool:
    citation = "IRC 411(b)(1)(B)"
    # Interest makes a pay credit worth most in its tier's first year and least in its last.
    pairs = [(earlier[-1], later[0]) for earlier, later in combinations(scale.bands, 2)]
    pairs = [pair for pair in pairs if scale.accruals[pair[1] - 1]]
    if not pairs:
        return w.step("met", True, citation, label="The requirement is met")
    low, high = min(pairs, key=lambda p: scale.accruals[p[0] - 1] / scale.accruals[p[1] - 1])
    w.note("years", (low, high))
    earlier = w.step("earlier_accrual", scale.accruals[low - 1], label=f"Accrual in year {low}")
    later = w.step("later_accrual", scale.accruals[high - 1], label=f"Accrual in year {high}")
    if not earlier:
        return w.step("met", False, citation, label="The requirement is met")
    ratio = w.step(
        "worst_ratio",
        later / earlier,
        label="Highest ratio of a later accrual to an earlier one",
        unit=Unit.PERCENT,
    )
    return w.step("met", ratio <= fraction(4, 3), citation, label="The requirement is met")


def _fractional(w: Working, scale: _Scale) -> bool:
    citation = "IRC 411(b)(1)(C)"

    def shortfall(pair: tuple[int, int]) -> Fraction:
        years, career = pair
        return scale.totals[career] * years / career - scale.totals[years]

    # A later entrant's pay credits all have fewer years to grow, which scales both sides alike.
    worst = max(combinations(range(1, scale.career + 1), 2), key=shortfall, default=None)
    if worst is None or shortfall(worst) <= 0:
        return w.step("met", True, citation, label="The requirement is met")
    years, career = worst
    w.note("years", worst)
    projected = w.step("projected_benefit", scale.after(career))
    required = projected * fraction(years, career)
    return _is_met(w, scale.after(years), required, citation)


@rule(
    "Accrual rules: testing a formula",
    topic="accrued-benefits",
    cites="IRC 411(b)(1)(A); IRC 411(b)(1)(B); IRC 411(b)(1)(C); IRC 411(b)(6)",
    example={"tiers": [{"years": 10, "rate": "1%"}, {"years": 20, "rate": "1.25%"}]},
)
def accrual_rule_test(w: Working, facts: AccrualRuleFacts) -> bool:
    """A formula must meet the 3% rule, the 133 1/3% rule or the fractional rule."""
    interest = facts.interest_credit_rate
    if interest is not None and facts.variable_rate and w.law.caps_projected_crediting_rate:
        capped = least(interest, w.law.highest_projected_crediting_rate)
        interest = w.step(
            "projected_rate", capped, "IRC 411(b)(6)", label="Projected interest crediting rate"
        )
    entry_age = facts.earliest_entry_age
    longest = end_of_full_career(w.law, entry_age, facts.normal_retirement_age) - entry_age
    scale = _Scale(facts, interest)
    met = {}
    if facts.test in ("any", "3_percent"):
        met["3% rule"] = _three_percent(w.part("three_percent", label="3% rule"), scale, longest)
    if facts.test in ("any", "133_percent"):
        met["133 1/3% rule"] = _ratio(w.part("ratio", label="133 1/3% rule"), scale)
    if facts.test in ("any", "fractional"):
        met["fractional rule"] = _fractional(w.part("fractional", label="Fractional rule"), scale)
    passed = [name for name, verdict in met.items() if verdict]
    w.step("rules_met", ", ".join(passed) or "none", label="The rules that are met")
    return w.step("passes", bool(passed), label="The formula passes")
