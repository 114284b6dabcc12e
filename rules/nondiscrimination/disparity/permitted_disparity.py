"""The most disparity that a defined benefit excess or offset formula may have."""

from itertools import pairwise
from typing import Self

from pydantic import model_validator

from rules.core import (
    Age,
    FactError,
    Factor,
    Money,
    Number,
    Quantity,
    Rate,
    Unit,
    Working,
    Year,
    excess,
    fraction,
    greatest,
    least,
    number,
    percent,
    rule,
)
from rules.model.plan.disparity import DisparityOptions
from rules.nondiscrimination.disparity.disparity_factors import (
    BY_LEVEL,
    WAGE_BASE_FACTOR,
    factor_at_age,
    social_security_retirement_age,
)

# The factors differ in thousandths of a percent, so answers print to four decimals of one.
_PLACES = 6
_LEVEL_TABLE = "26 CFR 1.401(l)-3(d)(9)"


class PermittedDisparityFacts(DisparityOptions):
    base_rate: Rate | None = None
    """In an excess plan, the yearly rate on pay up to the integration level."""
    excess_rate: Rate | None = None
    """The whole yearly rate on pay above it, if the formula is to be tested."""
    gross_rate: Rate | None = None
    """In an offset plan, the yearly rate before the offset."""
    offset_rate: Rate | None = None
    """The yearly offset rate, if the formula is to be tested."""
    average_pay: Money | None = None
    """In an offset plan, average annual compensation."""
    final_average_pay: Money | None = None
    """In an offset plan, final average compensation."""
    commencement_age: Number = number(65)
    """The age at which the benefit starts."""
    early_retirement_factor: Factor = number(1)
    """The plan's adjustment of the whole benefit for starting then."""
    social_security_retirement_age: Age = 67
    """65, 66 or 67."""
    birth_year: Year | None = None
    """Instead of that age: the year of birth."""
    disparity_factor: Rate | None = None
    """The factor for the starting age, instead of the table's."""
    integration_level: Money | None = None
    """The level as a single dollar amount, if it is one."""
    covered_compensation: Money | None = None
    """The covered compensation with which a dollar level is compared."""
    covered_compensation_at_retirement_age: Money | None = None
    """That of someone reaching Social Security retirement age this year, if it differs."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        foreign = (
            ("gross_rate", "offset_rate")
            if self.plan_type == "excess"
            else ("base_rate", "excess_rate")
        )
        for name in foreign:
            if getattr(self, name) is not None:
                raise FactError(name, f"does not belong in an {self.plan_type} plan")
        if self.excess_rate is not None and (
            self.base_rate is None or self.excess_rate < self.base_rate
        ):
            raise FactError("excess_rate", "needs a base rate that is no higher")
        if (
            sum(map(bool, (self.level_percent, self.integration_level, self.level_is_wage_base)))
            > 1
        ):
            raise FactError("integration_level", "give the level in only one way")
        if (self.normal_form_factor is None) != (self.life_annuity_factor is None):
            raise FactError("life_annuity_factor", "goes with the normal form's factor")
        return self


def _table_factor(w: Working, facts: PermittedDisparityFacts, share: Quantity) -> Quantity:
    rows = list(BY_LEVEL)
    if share <= rows[0][0]:
        return rows[0][1]
    if facts.level_rounding == "up":
        return next((factor for level, factor in rows if share <= level), WAGE_BASE_FACTOR)
    if share > rows[-1][0] and facts.covered_compensation:
        wage_base = w.figure("wage_base", "ss_wage_base", w.law_year)
        rows.append((wage_base / facts.covered_compensation, WAGE_BASE_FACTOR))
    for (low, above), (high, below) in pairwise(rows):
        if share <= high:
            return (
                below if share == high else above - (above - below) * (share - low) / (high - low)
            )
    return WAGE_BASE_FACTOR


def _level_factor(w: Working, facts: PermittedDisparityFacts) -> Quantity | None:
    """The factor for the integration level, or None if the level costs nothing."""
    if facts.level_percent:
        return w.step(
            "factor_for_level", _table_factor(w, facts, facts.level_percent), _LEVEL_TABLE
        )
    if facts.level_is_wage_base:
        return w.step("factor_for_level", WAGE_BASE_FACTOR, _LEVEL_TABLE)
    level, covered = facts.integration_level, facts.covered_compensation
    if level is None:
        return None
    free = w.law.free_integration_level
    if level > free:
        if not covered:
            raise FactError("covered_compensation", f"is needed for a dollar level over {free}")
        free = greatest(free, (facts.covered_compensation_at_retirement_age or covered) / 2)
    if (
        level
        <= w.step(
            "free_level", free, "26 CFR 1.401(l)-3(d)(4)", label="Highest level with no reduction"
        )
        or not covered
    ):
        return None
    share = w.step("level_over_covered_compensation", level / covered)
    factor = w.step("factor_for_level", _table_factor(w, facts, share), _LEVEL_TABLE)
    if facts.meets_demographic_tests:
        return factor
    capped = least(factor, w.law.disparity_without_demographic_tests * w.law.full_disparity)
    return w.step("factor_without_demographic_tests", capped, "26 CFR 1.401(l)-3(d)(6)")


def _disparity_factor(w: Working, facts: PermittedDisparityFacts) -> Quantity:
    age, factor = facts.social_security_retirement_age, facts.disparity_factor
    if facts.birth_year is not None:
        age = social_security_retirement_age(facts.birth_year)
    age = w.step("social_security_retirement_age", age, label="Social Security retirement age")
    if factor is None:
        factor = factor_at_age(facts.commencement_age, age, simplified=facts.simplified_table)
    factor = w.step("factor_for_age", factor, "26 CFR 1.401(l)-3(e)")
    for_level = _level_factor(w, facts)
    if for_level is None:
        return w.step("disparity_factor", factor)
    both: Quantity = factor * for_level / w.law.full_disparity
    return w.step("disparity_factor", both, "26 CFR 1.401(l)-3(b)(4)(ii)")


def _scale(w: Working, facts: PermittedDisparityFacts) -> Quantity:
    """What turns the formula's rates into those of the benefit that has the most disparity."""
    scale = facts.early_retirement_factor
    normal, life = facts.normal_form_factor, facts.life_annuity_factor
    if normal is not None and life is not None and normal > life:
        form = w.step(
            "form_ratio",
            normal / life,
            "26 CFR 1.401(l)-3(b)(4)(iii)",
            label="Life annuity per $1 of normal form",
        )
        scale = form if scale == 1 else scale * form
    return scale


def _formula_cap(w: Working, facts: PermittedDisparityFacts) -> Quantity | None:
    if facts.gross_rate is None:
        return facts.base_rate
    half = facts.gross_rate / 2
    if facts.average_pay is not None and facts.final_average_pay:
        level = facts.integration_level or facts.covered_compensation
        if level and not facts.integration_level and facts.level_percent:
            level = level * facts.level_percent
        offset_pay = facts.final_average_pay
        if level and not facts.level_is_wage_base:
            offset_pay = least(offset_pay, level)
        half = half * w.step(
            "pay_ratio",
            least(facts.average_pay / offset_pay, percent(100)),
            label="Average pay over offset pay",
        )
    return w.step("half_of_gross_rate", half)


def _overall_share(w: Working, facts: PermittedDisparityFacts) -> Quantity | None:
    """The part of the allowance that the annual and cumulative limits leave, if less than all."""
    shares, most = [], w.law.disparity_years
    if facts.years_with_disparity + facts.disparity_years_used > most:
        used = facts.disparity_years_used
        left = fraction(
            excess(number(most), over=used) if used else most, facts.years_with_disparity
        )
        shares.append(
            w.step(
                "cumulative_share",
                left,
                "26 CFR 1.401(l)-5(c)",
                unit=Unit.PERCENT,
                label=f"Share left by the {most}-year limit",
            )
        )
    if facts.other_plan_fraction:
        left = excess(percent(100), over=facts.other_plan_fraction)
        shares.append(
            w.step("annual_share", left, "26 CFR 1.401(l)-5(b)", label="Share left by other plans")
        )
    return least(*shares) if shares else None


@rule(
    "Maximum excess or offset allowance",
    topic="permitted-disparity",
    cites="IRC 401(l)(5)(E); 26 CFR 1.401(l)-3(b)(2); 26 CFR 1.401(l)-3(b)(3); "
    "26 CFR 1.401(l)-3(b)(4)(ii); 26 CFR 1.401(l)-3(b)(4)(iii); 26 CFR 1.401(l)-3(d)(4); "
    "26 CFR 1.401(l)-3(d)(6); 26 CFR 1.401(l)-3(d)(9); 26 CFR 1.401(l)-3(e); "
    "26 CFR 1.401(l)-5(b); 26 CFR 1.401(l)-5(c)",
    example={"base_rate": "1%", "commencement_age": 62, "level_percent": "125%"},
)
def permitted_disparity(w: Working, facts: PermittedDisparityFacts) -> Quantity:
    """Disparity is held to 0.75% a year, less for an early start, high level or low base rate."""
    factor, scale = _disparity_factor(w, facts), _scale(w, facts)
    if scale != 1:
        factor = w.step(
            "factor_in_formula_terms",
            factor / scale,
            label="Disparity limit before the plan's factors",
        )
    w.note("limit_from_tables", factor)
    cap = _formula_cap(w, facts)
    citation = (
        "26 CFR 1.401(l)-3(b)(2)" if facts.plan_type == "excess" else "26 CFR 1.401(l)-3(b)(3)"
    )
    allowance = w.step(
        "maximum_allowance", factor if cap is None else least(factor, cap), citation, places=_PLACES
    )
    share = _overall_share(w, facts)
    most = w.step(
        "maximum_disparity", allowance if share is None else allowance * share, places=_PLACES
    )
    stated = facts.offset_rate
    if facts.base_rate is not None:
        if facts.excess_rate is None:
            w.step("maximum_excess_rate", facts.base_rate + most, places=_PLACES)
        else:
            stated = facts.excess_rate - facts.base_rate
    if stated is not None:
        stated = w.step("formula_disparity", stated)
        if scale != 1:
            w.step("disparity_provided", stated * scale)
        w.step("passes", stated <= most)
    return most
