"""The special schedule of benefits in a merger of defined benefit plans."""

from pydantic import Field

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Whole,
    Working,
    dollars,
    excess,
    percent,
    rule,
    total,
)
from rules.mergers.priority import funded_shares


class CategoryBenefit(Facts):
    participant: str
    """Whose benefit it is."""
    plan: str
    """The plan that provides it before the merger."""
    category: Whole = Field(ge=1, le=6)
    """Its priority category under ERISA 4044."""
    annual_benefit: Money
    """The yearly accrued benefit in that category."""
    present_value: Money
    """Its present value."""


class SpecialScheduleFacts(Facts):
    assets: dict[str, Money] = Field(min_length=2)
    """The market value of each plan's assets just before the merger."""
    benefits: list[CategoryBenefit] = Field(min_length=1)
    """Every participant's benefits, by category."""
    participant: str | None = None
    """The participant asked about. Everyone together if left out."""


def _shares(w: Working, facts: SpecialScheduleFacts, plan: str) -> dict[int, Quantity]:
    rows = [row for row in facts.benefits if row.plan == plan]
    owed = {n: total(row.present_value for row in rows if row.category == n) for n in range(1, 7)}
    return funded_shares(w.part("plan", plan, label=plan), facts.assets[plan], owed)


def _runs_out(
    facts: SpecialScheduleFacts, plan: str, shares: dict[int, Quantity]
) -> tuple[int, Quantity]:
    """The first category that a plan cannot cover in full, and the share that it can."""
    for number in sorted({row.category for row in facts.benefits if row.plan == plan}):
        if number not in shares or shares[number] < 1:
            return number, shares.get(number, percent(0))
    return 6, percent(100)


def _provided(rows: list[CategoryBenefit], category: int, share: Quantity) -> Quantity:
    return total(
        row.annual_benefit if row.category < category else share * row.annual_benefit
        for row in rows
        if row.category <= category
    )


@rule(
    "Special schedule in a merger",
    topic="mergers-and-spinoffs",
    cites="ERISA 4044(a); 26 CFR 1.414(l)-1(b)(6); 26 CFR 1.414(l)-1(e)(1); "
    "26 CFR 1.414(l)-1(f)(3)",
    example={
        "assets": {"Plan A": 90_000, "Plan B": 40_000},
        "benefits": [
            {
                "participant": name,
                "plan": plan,
                "category": 4,
                "annual_benefit": 10_000,
                "present_value": 100_000,
            }
            for name, plan in (("Smith", "Plan A"), ("Jones", "Plan B"))
        ],
    },
)
def special_schedule(w: Working, facts: SpecialScheduleFacts) -> Quantity:
    """The schedule protects what a participant would have had before the merger, above the level
    to which the lower funded plan was funded."""
    if any(row.plan not in facts.assets for row in facts.benefits):
        raise FactError("benefits", "name a plan whose assets are not given")
    names = list(dict.fromkeys(row.participant for row in facts.benefits))
    if facts.participant is not None and facts.participant not in names:
        raise FactError("participant", "has no benefits listed")
    owed = total(row.present_value for row in facts.benefits)
    short = excess(owed, over=total(facts.assets.values()))
    if not w.step("combined_shortfall", short, "26 CFR 1.414(l)-1(e)(1)"):
        return w.step("scheduled_benefits", dollars(0))

    levels = {plan: _runs_out(facts, plan, _shares(w, facts, plan)) for plan in facts.assets}
    lower = min(levels, key=lambda plan: levels[plan])
    lower = w.step("lower_funded_plan", lower, "26 CFR 1.414(l)-1(b)(6)")
    w.note("category", levels[lower][0])
    scheduled = []
    for name in [facts.participant] if facts.participant else names:
        part = w.part("participant", name, label=name)
        rows = [row for row in facts.benefits if row.participant == name]
        before = total(
            _provided([row for row in rows if row.plan == plan], *levels[plan])
            for plan in dict.fromkeys(row.plan for row in rows)
        )
        before = part.step("before_merger", before, label="Benefit on a termination basis")
        ahead = part.step("ahead_of_schedule", _provided(rows, *levels[lower]))
        scheduled.append(
            part.step(
                "scheduled",
                before - ahead,
                "26 CFR 1.414(l)-1(f)(3)",
                label="Benefit in the special schedule",
            )
        )
    return w.step("scheduled_benefits", total(scheduled))
