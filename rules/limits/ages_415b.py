"""Moving the IRC 415(b) dollar limit to a starting age before 62 or after 65."""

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
from rules.model.plan.periodic_rate import by_year_or_month, periodic

_EARLIEST_FULL_AGE, _LATEST_FULL_AGE = 62, 65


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
    basis, base = factors.basis, number(limit_age)
    if basis.age_factor is not None:
        return basis.age_factor
    n = basis.commutation_n
    if mortality and age == int(age) and int(age) in n and limit_age in n:
        return n[limit_age] / n[int(age)]
    at_limit_age, years = factors.annuity(base, at_start=False), number(abs(age - base).value)
    if age < base:
        moved = discount(at_limit_age, factors.rate(), years)
        moved = moved * factors.survival(age, base) if mortality else moved
    else:
        moved = accumulate(at_limit_age, factors.rate(), years)
        moved = moved / factors.survival(base, age) if mortality else moved
    return moved / factors.annuity(age)


def _tabular_factors(
    facts: AgeFacts, age: Quantity, limit_age: int
) -> tuple[Quantity, Quantity] | None:
    """The plan's retirement factors at the starting age and the limit age, if it has such."""
    if facts.plan_factor_at_start is not None:
        return facts.plan_factor_at_start, facts.plan_factor_at_limit_age
    early = age < limit_age
    if early:
        rate = periodic(facts.early_reduction_per_year, facts.early_reduction_per_month)
    else:
        rate = periodic(facts.late_increase_per_year, facts.late_increase_per_month)
    if rate is None:
        return None

    def factor_at(when: Quantity) -> Quantity:
        years = number((facts.unreduced_age - when if early else when - facts.unreduced_age).value)
        if years <= 0:
            return number(1)
        return (1 - rate.over(years) if early else 1 + rate.over(years)).in_unit(Unit.NUMBER)

    if factor_at(age) <= 0:
        raise FactError("early_reduction_per_year", "leaves no benefit at the starting age")
    return factor_at(age), factor_at(number(limit_age))


def _plan_age_factor(w: Working, facts: AgeFacts, age: Quantity, limit_age: int) -> Quantity | None:
    if tabular := _tabular_factors(facts, age, limit_age):
        at_start = w.step("plan_factor_at_start", tabular[0], label="Plan factor at the start")
        label = f"Plan factor at {limit_age}"
        return at_start / w.step("plan_factor_at_limit_age", tabular[1], label=label)
    plan = Factors.of_plan(facts)
    basis = plan.basis
    if basis.age_factor or basis.annuity_at_limit_age or basis.commutation_n or plan.table:
        return _equivalent(plan, age, limit_age, mortality=facts.forfeited_on_death)
    return None


def age_adjusted_limit(
    w: Working, facts: AgeFacts, limit: Quantity, age: Quantity, year: int
) -> Quantity:
    """The dollar limit at the starting age: the lesser of the plan's and the statute's."""
    early = age < _EARLIEST_FULL_AGE and not facts.exempt_from_early_reduction
    if not early and age <= _LATEST_FULL_AGE:
        return w.step("age_adjusted_dollar_limit", limit)
    limit_age = _EARLIEST_FULL_AGE if early else _LATEST_FULL_AGE
    citation = "26 CFR 1.415(b)-1(d)(1)" if early else "26 CFR 1.415(b)-1(e)(1)"
    w.note("limit_age", limit_age)

    candidates = []
    if (on_plan := _plan_age_factor(w, facts, age, limit_age)) is not None:
        factor = w.step("plan_age_factor", on_plan, citation, unit=Unit.NUMBER)
        candidates.append(w.step("dollar_limit_on_plan_basis", limit * factor))
    statute = Factors.of_statute(facts, year)
    statutory = _equivalent(statute, age, limit_age, mortality=facts.forfeited_on_death)
    factor = w.step("statutory_age_factor", statutory, citation, unit=Unit.NUMBER)
    candidates.append(w.step("dollar_limit_on_statutory_basis", limit * factor))

    adjusted = least(*candidates)
    if facts.earlier_dollar_limit is not None:
        adjusted = greatest(adjusted, facts.earlier_dollar_limit)
        citation = "26 CFR 1.415(b)-1(d)(6)"
    return w.step("age_adjusted_dollar_limit", adjusted, citation)
