"""The benefit under an excess or offset formula."""

from collections.abc import Mapping
from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    FactError,
    Facts,
    Money,
    Number,
    Quantity,
    Rate,
    Working,
    Year,
    average,
    excess,
    least,
    rule,
)
from rules.model.plan.formula import BenefitFormula, formula_benefit


class IntegratedBenefitFacts(Facts):
    average_pay: Money
    """Average annual compensation."""
    integration_level: Money
    """The integration or offset level, usually covered compensation."""
    years_of_service: Number
    """Service to which the formula is applied."""
    service_cap: Number | None = None
    """The most years that the formula counts."""
    disparity_service_cap: Number | None = None
    """A lower cap on the years that earn the extra rate or bear the offset."""
    base_rate: Rate | None = None
    """In an excess plan, the yearly rate on pay up to the level."""
    excess_rate: Rate | None = None
    """The whole yearly rate on pay above the level."""
    gross_rate: Rate | None = None
    """In an offset plan, the yearly rate before the offset."""
    offset_rate: Rate | None = None
    """The yearly offset, as a share of final average compensation up to the level."""
    final_average_pay: Money | None = None
    """Final average compensation: average pay if neither it nor recent pay is given."""
    recent_pay: dict[Year, Money] = Field(default={})
    """Instead: pay by year, of which the last three are used."""

    @model_validator(mode="after")
    def _one_formula(self) -> Self:
        given = [
            r is not None
            for r in (self.base_rate, self.excess_rate, self.gross_rate, self.offset_rate)
        ]
        if given not in ([True, True, False, False], [False, False, True, True]):
            raise FactError(
                "base_rate", "give either base and excess rates, or gross and offset rates"
            )
        if self.base_rate and self.excess_rate is not None and self.excess_rate < self.base_rate:
            raise FactError(
                "excess_rate",
                "is the whole rate above the level, so it cannot be below the base rate",
            )
        return self


def final_average_compensation(w: Working, pay: Mapping[int, Quantity]) -> Quantity:
    """The average of the last three years' pay, each held to its own wage base."""
    capped = []
    for year in sorted(pay)[-w.law.final_average_years :]:
        part = w.part("year", year)
        part.note("pay", pay[year])
        base = part.figure("wage_base", "ss_wage_base", year)
        capped.append(part.step("pay_up_to_wage_base", least(pay[year], base)))
    return w.step("final_average_pay", average(capped), "IRC 401(l)(5)(D)")


def _earned(rate: Quantity, pay: Quantity, years: Quantity) -> Quantity:
    """Each layer of the formula is one of its own, since each may have its own pay and years."""
    return formula_benefit(None, BenefitFormula(rate=rate), years, pay)


@rule(
    "Benefit under an excess or offset formula",
    topic="permitted-disparity",
    cites="IRC 401(l)(3)(B); IRC 401(l)(5)(A); IRC 401(l)(5)(D); IRC 401(l)(5)(E)",
    example={
        "average_pay": 150_000,
        "integration_level": 110_000,
        "years_of_service": 28,
        "base_rate": "1%",
        "excess_rate": "1.6%",
    },
)
def integrated_benefit(w: Working, facts: IntegratedBenefitFacts) -> Quantity:
    """An excess formula adds a rate on pay above a level; an offset takes one off pay below it."""
    service, pay, level = facts.years_of_service, facts.average_pay, facts.integration_level
    cap, lower_cap = facts.service_cap, facts.disparity_service_cap
    years = w.step("years_counted", service if cap is None else least(service, cap))
    integrated = (
        years if lower_cap is None else w.step("years_with_disparity", least(years, lower_cap))
    )
    if facts.base_rate is not None and facts.excess_rate is not None:
        base = w.step("base_benefit", _earned(facts.base_rate, pay, years))
        above = w.step("excess_pay", excess(pay, over=level), "IRC 401(l)(5)(A)")
        disparity = w.step("disparity", facts.excess_rate - facts.base_rate)
        return w.step(
            "annual_benefit", base + w.step("excess_benefit", _earned(disparity, above, integrated))
        )
    assert facts.gross_rate is not None and facts.offset_rate is not None
    gross = w.step("gross_benefit", _earned(facts.gross_rate, pay, years))
    if facts.recent_pay:
        final = final_average_compensation(w, facts.recent_pay)
    else:
        final = w.step("final_average_pay", facts.final_average_pay or pay)
    offset_pay = w.step("offset_pay", least(final, level), label="Pay used for the offset")
    offset = w.step(
        "offset", _earned(facts.offset_rate, offset_pay, integrated), "IRC 401(l)(3)(B)"
    )
    return w.step("annual_benefit", excess(gross, over=offset))
