"""Moving the IRC 415(b) dollar limit to a starting age before 62 or after 65."""

from contextlib import suppress

from rules.actuarial.interest import accumulate, discount
from rules.core import (
    Age,
    FactError,
    Factor,
    Money,
    Quantity,
    Rate,
    Unit,
    Working,
    greatest,
    least,
    number,
)
from rules.limits.basis_415b import Factors, FormFacts
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.late_retirement import LateRetirement
from rules.model.plan.periodic_rate import by_year_or_month, periodic


class AgeFacts(FormFacts):
    """How the plan treats a start before 62 or after 65."""

    forfeited_on_death: bool = False
    """Death before payments begin forfeits the benefit, so the adjustment allows for mortality."""
    unreduced_age: Age = 65
    """The age from which the plan measures its early reduction or late increase."""
    early_reduction_per_year: Rate | None = None
    """The plan's reduction for each year before the unreduced age."""
    early_reduction_per_month: Rate | None = None
    """Instead, the reduction for each month, such as 5/9 of 1%."""
    late_increase_per_year: Rate | None = None
    """The plan's increase, not compounded, for each year after the unreduced age."""
    late_increase_per_month: Rate | None = None
    """Instead, the increase for each month."""
    plan_factor_at_start: Factor | None = None
    """Instead of those: the plan's early or late retirement factor at the starting age."""
    plan_factor_at_limit_age: Factor = number(1)
    """The same factor at 62 for an earlier start, or at 65 for a later one."""
    earlier_dollar_limit: Money | None = None
    """The age-adjusted dollar limit already reached at a younger age, which cannot be lost."""
    exempt_from_early_reduction: bool = False
    """For example, a police officer or firefighter with 15 years in a governmental plan."""

    _one_early_rate = by_year_or_month("early_reduction_per_year", "early_reduction_per_month")
    _one_late_rate = by_year_or_month("late_increase_per_year", "late_increase_per_month")


def _equivalent(factors: Factors, age: Quantity, limit_age: int, *, mortality: bool) -> Quantity:
    """The annuity at `age` that is worth as much as 1 a year from the limit age."""
    base, n = number(limit_age), factors.basis.nx
    if factors.stated.age_factor is not None:
        return factors.stated.age_factor
    if mortality and age == int(age) and int(age) in n and limit_age in n:
        return n[limit_age] / n[int(age)]
    at_limit_age, years = factors.annuity(base, at_start=False), number(abs(age - base).value)
    if mortality and factors.basis.interest is None and age == int(age):
        ages = sorted((int(age), limit_age))
        deferral = factors.worked("survival", lambda basis: basis.deferral(*ages, for_death=True))
        moved = at_limit_age * deferral if age < base else at_limit_age / deferral
    elif age < base:
        moved = discount(at_limit_age, factors.rate(), years)
        moved = moved * factors.survival(age, base) if mortality else moved
    else:
        moved = accumulate(at_limit_age, factors.rate(), years)
        moved = moved / factors.survival(base, age) if mortality else moved
    return moved / factors.annuity(age)


def _tabular_factor(facts: AgeFacts, age: Quantity, *, early: bool) -> Quantity | None:
    """The plan's early or late retirement factor, if it states a rate for that."""
    if not early:
        if not periodic(facts.late_increase_per_year, facts.late_increase_per_month):
            return None
        late = LateRetirement(
            increase_per_year=facts.late_increase_per_year,
            increase_per_month=facts.late_increase_per_month,
        )
        return late.factor(facts.unreduced_age, age.value)
    schedule = EarlyRetirement(
        reduction_per_year=facts.early_reduction_per_year,
        reduction_per_month=facts.early_reduction_per_month,
    )
    if not schedule.has_schedule:
        return None
    with suppress(FactError):
        factor = schedule.factor(facts.unreduced_age, age.value)
        if factor != 0:
            return (factor or number(1)).in_unit(Unit.NUMBER)
    raise FactError("early_reduction_per_year", "leaves no benefit at the starting age")


def _plan_equivalent(facts: AgeFacts, age: Quantity, from_age: int) -> Quantity | None:
    plan = Factors.of_plan(facts)
    stated, for_death = plan.stated, plan.basis.preretirement_mortality
    if (
        stated.age_factor
        or stated.annuity_at_limit_age
        or plan.basis.nx
        or plan.has_annuity(from_age)
    ):
        for_death = facts.forfeited_on_death if for_death is None else for_death
        return _equivalent(plan, age, from_age, mortality=for_death)
    return None


def retirement_factor(facts: AgeFacts, age: Quantity) -> Quantity:
    """What the plan pays from the starting age for each $1 from its unreduced age."""
    if age == facts.unreduced_age:
        return number(1)
    factor = facts.plan_factor_at_start or _tabular_factor(
        facts, age, early=age < facts.unreduced_age
    )
    if factor is None and not facts.plan_basis.states("age_factor", "annuity_at_limit_age"):
        factor = _plan_equivalent(facts, age, facts.unreduced_age)
    if factor is None:
        raise FactError("plan_factor_at_start", "is needed with a formula, or else a plan basis")
    return factor


def _plan_age_factor(w: Working, facts: AgeFacts, age: Quantity, limit_age: int) -> Quantity | None:
    at_start, at_limit_age = facts.plan_factor_at_start, facts.plan_factor_at_limit_age
    if at_start is None:
        early = age < limit_age
        if (at_start := _tabular_factor(facts, age, early=early)) is None:
            return _plan_equivalent(facts, age, limit_age)
        at_limit_age = _tabular_factor(facts, number(limit_age), early=early) or number(1)
    at_start = w.step("plan_factor_at_start", at_start, label="Plan factor at the start")
    label = f"Plan factor at {limit_age}"
    return at_start / w.step("plan_factor_at_limit_age", at_limit_age, label=label)


def age_adjusted_limit(
    w: Working, facts: AgeFacts, limit: Quantity, age: Quantity, year: int
) -> Quantity:
    """The dollar limit at the starting age: the lesser of the plan's and the statute's."""
    law = w.law
    early = age < law.earliest_full_age_415b and not facts.exempt_from_early_reduction
    if not early and age <= law.latest_full_age_415b:
        return w.step("age_adjusted_dollar_limit", limit)
    limit_age = law.earliest_full_age_415b if early else law.latest_full_age_415b
    citation = "26 CFR 1.415(b)-1(d)(1)" if early else "26 CFR 1.415(b)-1(e)(1)"
    w.note("limit_age", limit_age)

    candidates = []
    if (on_plan := _plan_age_factor(w, facts, age, limit_age)) is not None:
        factor = w.step("plan_age_factor", on_plan, citation, unit=Unit.NUMBER)
        candidates.append(w.step("dollar_limit_on_plan_basis", limit * factor))
    statute = Factors.of_statute(w, facts.statutory_basis, year)
    statutory = _equivalent(statute, age, limit_age, mortality=facts.forfeited_on_death)
    factor = w.step("statutory_age_factor", statutory, citation, unit=Unit.NUMBER)
    candidates.append(w.step("dollar_limit_on_statutory_basis", limit * factor))

    adjusted = least(*candidates)
    if facts.earlier_dollar_limit is not None:
        adjusted = greatest(adjusted, facts.earlier_dollar_limit)
        citation = "26 CFR 1.415(b)-1(d)(6)"
    return w.step("age_adjusted_dollar_limit", adjusted, citation)
