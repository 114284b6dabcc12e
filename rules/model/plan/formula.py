"""A plan's benefit formula, and the benefit that it gives for some service and pay."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from rules.core import (
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Rate,
    Share,
    Unit,
    Whole,
    Working,
    dollars,
    excess,
    fraction,
    least,
    number,
    percent,
    total,
)
from rules.core.quantity import stated
from rules.model.described import Described, assumed, remembered

Period = Literal["annual", "monthly"]
ServiceBasis = Literal["service", "participation"]


class Tier(Facts):
    years: Factor | None = None
    """How many years the tier lasts. Leave it out of a last tier that has no end."""
    rate: Rate = percent(0)
    """The percentage of pay for each year."""
    monthly_amount: Money = dollars(0)
    """The monthly benefit in dollars for each year."""
    excess_rate: Rate = percent(0)
    """The further percentage of pay above the integration level for each year."""


def check_tiers(tiers: Sequence[Tier], field: str) -> None:
    if any(tier.years is None for tier in tiers[:-1]):
        raise FactError(field, "only the last tier may leave out its years")


class BenefitFormula(Described):
    ways = (frozenset({"rate", "excess_rate"}), frozenset({"monthly_amount"}), frozenset({"tiers"}))

    kind: Literal["unit", "flat", "career_average"] = "unit"
    """Unit: so much for each year. Flat: so much in all. Career average: on each year's pay."""
    rate: Rate = percent(0)
    """The percentage of all pay: for each year, or in all under a flat formula."""
    monthly_amount: Money = dollars(0)
    """The monthly benefit in dollars: for each year, or in all under a flat formula."""
    excess_rate: Rate = percent(0)
    """The further percentage of pay above the integration level."""
    tiers: list[Tier] = Field(default=[])
    """Instead of the three above: rates that change with service, in order."""
    offset_rate: Rate = percent(0)
    """The percentage of pay up to the integration level that is subtracted."""
    integration_level: Money | None = None
    """Covered compensation, or another annual breakpoint."""
    social_security_offset: Share = percent(0)
    """The percentage of the Social Security benefit that is subtracted."""
    social_security_benefit: Money = dollars(0)
    """The participant's annual Social Security benefit."""
    service_cap: Factor | None = None
    """The most years that the formula counts."""
    years_for_full_benefit: Factor | None = None
    """Under a flat formula, the benefit is prorated for fewer years than this."""
    service_basis: ServiceBasis = assumed(
        "service",
        "The formula counts all service, not only participation.",
        others=("participation",),
    )
    """Whether the formula counts years from hire or from entry into the plan."""
    accrual: Literal["formula", "fractional"] = "formula"
    """The formula on service to date, or a fraction of the benefit projected to retirement."""
    fraction_basis: ServiceBasis | None = None
    """What the accrual fraction counts, if not the same years as the formula."""
    fraction_cap: Factor | None = None
    """The most years in the top or bottom of the accrual fraction."""

    def complete(self) -> Self:
        """This formula, refused if it cannot stand alone, as an amendment's need not."""
        if bool(self.tiers) == bool(self.rate or self.monthly_amount or self.excess_rate):
            raise FactError("rate", "give either a rate or an amount, or else tiers")
        check_tiers(self.tiers, "tiers")
        if self.kind == "flat" and (self.tiers or self.service_cap):
            raise FactError("kind", "a flat formula has no tiers and no service cap")
        if self.kind != "flat" and self.years_for_full_benefit:
            raise FactError("years_for_full_benefit", "belongs only to a flat formula")
        if self.is_integrated and self.integration_level is None:
            raise FactError("integration_level", "is needed for an excess or offset rate")
        return self

    @property
    def bands(self) -> list[Tier]:
        """The tiers, or the one rate as a tier without end."""
        return self.tiers or remembered(self._memory, "bands", self._one_band)

    @cached_property
    def _memory(self) -> dict[str, Any]:
        return {}

    def _one_band(self) -> list[Tier]:
        return [
            Tier(rate=self.rate, monthly_amount=self.monthly_amount, excess_rate=self.excess_rate)
        ]

    @property
    def is_integrated(self) -> bool:
        return bool(self.offset_rate) or any(tier.excess_rate for tier in self.bands)

    @property
    def uses_pay(self) -> bool:
        return self.is_integrated or any(tier.rate for tier in self.bands)

    @property
    def uses_service(self) -> bool:
        return self.kind != "flat" or self.years_for_full_benefit is not None


CompleteFormula = Annotated[BenefitFormula, AfterValidator(BenefitFormula.complete)]
AveragePeriod = Literal["highest_consecutive", "final", "highest"]
PartYearPay = Literal["as_paid", "annualized", "left_out"]


class PayAverage(Described):
    """How a plan averages pay."""

    average_years: Whole = assumed(1, "The formula uses one year's pay.", others=(3, 5))
    """How many years of pay are averaged."""
    average_months: Whole | None = None
    """Instead: how many consecutive months are averaged, such as 36."""
    average_period: AveragePeriod = assumed(
        "highest_consecutive",
        "The plan averages the consecutive years of highest pay.",
        others=("final", "highest"),
    )
    """Which years or months are averaged."""
    average_within_years: Whole | None = None
    """Only this many of the latest years may be chosen."""
    part_year_pay: PartYearPay = assumed(
        "as_paid",
        "Pay for a part year of employment is averaged as if it were for a whole year.",
        others=("annualized", "left_out"),
    )
    """How the average takes a year in which the person was hired or left."""

    @model_validator(mode="after")
    def _one_length(self) -> Self:
        for name in ("average_years", "average_months", "average_within_years"):
            if getattr(self, name) == 0:
                raise FactError(name, "must be at least 1")
        if self.average_months and self.states("average_years"):
            raise FactError("average_months", "give either this or average_years, not both")
        return self

    def changed_by(self, changes: Described, *, only: type[Described] | None = None) -> Self:
        """An amendment that averages years ends an average of months."""
        changed = super().changed_by(changes, only=only)
        if changes.states("average_years"):
            changed = changed.model_copy(update={"average_months": None})
        return changed


class Formula(PayAverage, BenefitFormula):
    """A formula with the pay on which it works."""

    ways = (frozenset({"rate", "excess_rate", "rate_above_level"}), *BenefitFormula.ways[1:])

    rate_above_level: Rate | None = Field(default=None, title="Rate above the integration level")
    """Instead of the excess rate: the whole percentage of pay above the integration level."""

    def with_excess_rate(self) -> Self:
        if not self.states("rate_above_level") or self.rate_above_level is None:
            return self
        if self.states("excess_rate") or self.rate_above_level < self.rate:
            reason = "takes the place of the excess rate, and cannot be below the rate"
            raise FactError(self.place_of("rate_above_level"), reason)
        further = stated(self.rate_above_level.value - self.rate.value, Unit.PERCENT)
        return self.model_copy(update={"excess_rate": further})


def years_by_tier(
    tiers: Sequence[Tier], years: Quantity, *, after: Quantity | None = None
) -> Iterator[tuple[Tier, Quantity]]:
    """Each tier that is reached, with its part of the years that follow `after`."""
    opens = number(0)
    for tier in tiers:
        closes = number(opens.value + tier.years.value) if tier.years else None
        start = opens if after is None else max(opens, after)
        end = years if closes is None else min(years, closes)
        if end > start:
            yield tier, end - start if start else end
        if closes is None:
            return
        opens = closes


def _step(w: Working | None, name: str, value: Quantity, label: str | None = None) -> Quantity:
    return w.step(name, value, label=label) if w else value


def formula_benefit(
    w: Working | None,
    formula: BenefitFormula,
    years: Quantity,
    pay: Quantity,
    period: Period = "annual",
    *,
    after: Quantity | None = None,
) -> Quantity:
    """The benefit on level annual pay. `after` leaves out earlier years.

    It is worked in a part of its own or, with no working, as one formula.
    """
    if formula.kind == "flat":
        benefit = _accrual(w, formula, formula.bands[0], pay, period)
        if (full := formula.years_for_full_benefit) and years < full:
            benefit = _step(w, "full_benefit", benefit) * fraction(years, full)
        return _step(w, "benefit", benefit, "Benefit under the formula")
    if formula.service_cap and years > formula.service_cap:
        years = _step(w, "years_before_cap", years, "Years before the formula's cap")
        years = _step(
            w, "counted_years", least(years, formula.service_cap), "Years that the formula counts"
        )
    pieces = []
    for index, (tier, span) in enumerate(years_by_tier(formula.bands, years, after=after), 1):
        part = w and w.part("tier", index, label=None if formula.tiers else "")
        accrual = _accrual(part, formula, tier, pay, period)
        accrual = _step(part, "accrual", accrual, "Benefit for each year")
        pieces.append(accrual * _step(part, "years", span, "Years at this rate"))
    return _step(w, "benefit", total(pieces), "Benefit under the formula")


def career_benefit(
    w: Working,
    formula: BenefitFormula,
    pay: Mapping[int, Quantity],
    earlier_years: Quantity,
    period: Period,
) -> Quantity:
    """The sum of the accruals on each year's own pay, in a part of its own."""
    accruals = []
    for served, year in enumerate(sorted(pay), int(earlier_years) + 1):
        tier = next(years_by_tier(formula.bands, number(served), after=number(served - 1)), None)
        if tier and not (formula.service_cap and served > formula.service_cap):
            part = w.part("year", year)
            part.step("pay_counted", pay[year])
            accrual = _accrual(part, formula, tier[0], pay[year], period)
            accruals.append(part.step("accrual", accrual))
    return w.step("benefit", total(accruals), label="Sum of the yearly accruals")


def _accrual(
    w: Working | None, formula: BenefitFormula, tier: Tier, pay: Quantity, period: Period
) -> Quantity:
    level = formula.integration_level or dollars(0)
    annual = [tier.rate * pay] if tier.rate else []
    if tier.excess_rate:
        annual.append(tier.excess_rate * _step(w, "excess_pay", excess(pay, over=level)))
    offsets = [formula.offset_rate * least(pay, level)] if formula.offset_rate else []
    if formula.social_security_offset:
        offsets.append(formula.social_security_offset * formula.social_security_benefit)

    def in_period(amounts: list[Quantity]) -> Quantity:
        return total(amounts) / 12 if period == "monthly" else total(amounts)

    terms = [in_period(annual)] if annual else []
    if tier.monthly_amount:
        terms.append(tier.monthly_amount if period == "monthly" else tier.monthly_amount * 12)
    if offsets:
        return excess(total(terms), over=_step(w, "offset", in_period(offsets)))
    return total(terms)
