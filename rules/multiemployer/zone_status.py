"""Endangered, critical, and critical and declining status."""

from typing import Self

from pydantic import model_validator

from rules.core import (
    FactError,
    Money,
    Quantity,
    Rate,
    Ratio,
    Working,
    Year,
    excess,
    rule,
)
from rules.figures.law import Law
from rules.model.valuation.projections import Projections


class ZoneFacts(Projections):
    plan_year: Year | None = None
    """The year being certified. The law year if left out."""
    funded_percentage: Ratio | None = None
    """The funded percentage, if it is given."""
    actuarial_assets: Money | None = None
    """Or the actuarial value of assets, with the credit balance left in."""
    accrued_liability: Money | None = None
    """The unit credit accrued liability, on the valuation assumptions."""
    market_assets: Money | None = None
    """The market value of assets, for the two tests of cash flow."""
    normal_cost: Money | None = None
    """This year's unit credit normal cost, for the test of cost against contributions."""
    interest_rate: Rate | None = None
    """The valuation interest rate."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for names in (
            ("payments_7_years", "contributions_7_years", "market_assets"),
            ("payments_5_years", "contributions_5_years", "market_assets"),
            ("contributions_this_year", "normal_cost", "interest_rate"),
        ):
            missing = [name for name in names if getattr(self, name) is None]
            if missing and names[0] not in missing:
                raise FactError(missing[0], f"is needed with {names[0]}")
        return self

    def deficiency_without_extensions(self) -> int | None:
        return self.first_deficiency_year_without_extensions or self.first_deficiency_year


def _within(event: int | None, year: int, succeeding: int) -> bool:
    return event is not None and event <= year + succeeding


def _funded_percentage(facts: ZoneFacts) -> Quantity:
    if facts.funded_percentage is not None:
        return facts.funded_percentage
    if facts.actuarial_assets is None or not facts.accrued_liability:
        raise FactError("funded_percentage", "is needed, or the assets and the accrued liability")
    return facts.actuarial_assets / facts.accrued_liability


def _cost_exceeds_contributions(w: Working, facts: ZoneFacts) -> bool:
    paid, cost, rate = facts.contributions_this_year, facts.normal_cost, facts.interest_rate
    if paid is None or cost is None or rate is None:
        return False
    unfunded = facts.unfunded_benefit_liabilities
    if unfunded is None:
        if facts.accrued_liability is None or facts.actuarial_assets is None:
            raise FactError("unfunded_benefit_liabilities", "is needed with the normal cost")
        unfunded = excess(facts.accrued_liability, over=facts.actuarial_assets)
    return w.step("cost_and_interest", cost + rate * unfunded) > paid


def _meets_a_critical_test(w: Working, facts: ZoneFacts, year: int, funded: Quantity) -> bool:
    deficiency, market = facts.deficiency_without_extensions(), facts.market_assets
    law, is_low = w.law, funded <= w.law.critical_funding
    window = law.critical_deficiency_years_if_low if is_low else law.critical_deficiency_years
    window = w.step("critical_window", window)
    met = [w.step("deficiency_test", _within(deficiency, year, window), "IRC 432(b)(2)(B)")]
    if market is not None and facts.payments_7_years and facts.contributions_7_years is not None:
        means = w.step("resources_7_years", market + facts.contributions_7_years)
        short = funded < law.critical_funding and means < facts.payments_7_years
        met.append(w.step("seven_year_test", short, "IRC 432(b)(2)(A)"))
    if facts.contributions_this_year is not None:
        costly = _cost_exceeds_contributions(w, facts) and facts.inactive_vested_exceed_active
        soon = _within(deficiency, year, law.critical_cost_test_years)
        met.append(w.step("cost_test", costly and soon, "IRC 432(b)(2)(C)"))
    if market is not None and facts.payments_5_years and facts.contributions_5_years is not None:
        means = w.step("resources_5_years", market + facts.contributions_5_years)
        met.append(w.step("five_year_test", means < facts.payments_5_years, "IRC 432(b)(2)(D)"))
    return any(met)


def _is_declining(w: Working, facts: ZoneFacts, year: int, funded: Quantity) -> bool:
    if not w.law.has_multiemployer_reform or facts.insolvency_year is None:
        return False
    actives, inactives = facts.active_participants, facts.inactive_participants
    law, ratio = w.law, w.law.declining_inactive_ratio
    mature = actives is not None and inactives is not None and inactives > ratio * actives
    is_long = mature or funded < law.declining_funding
    window = law.declining_years_if_mature if is_long else law.declining_years
    window = w.step("insolvency_window", window)
    return w.step(
        "declining",
        _within(facts.insolvency_year, year, window),
        "IRC 432(b)(6)",
        label="Critical and declining",
    )


def _passes_emergence_projections(w: Working, facts: ZoneFacts, year: int) -> bool:
    insolvent = _within(facts.insolvency_year, year, w.law.emergence_solvency_years)
    deficient = _within(facts.first_deficiency_year, year, w.law.emergence_deficiency_years)
    return not (deficient or (insolvent and w.law.has_multiemployer_reform))


def _emerges_by_extension(w: Working, facts: ZoneFacts, year: int) -> bool:
    if not w.law.has_multiemployer_reform or facts.prior_status != "critical":
        return False
    emerges = facts.automatic_extension and _passes_emergence_projections(w, facts, year)
    return emerges and w.step("special_emergence", emerges, "IRC 432(e)(4)(B)(ii)")


def _is_critical_anyway(w: Working, facts: ZoneFacts, year: int) -> bool:
    assisted_years = range(w.law.assistance_first_year, w.law.assistance_last_year + 1)
    if facts.special_financial_assistance and year in assisted_years:
        return w.step(
            "assisted",
            True,
            "IRC 432(b)(7)",
            label="Critical because of special financial assistance",
        )
    if facts.elects_critical and w.law.has_multiemployer_reform:
        return w.step("elected", True, "IRC 432(b)(4)", label="Critical by election")
    if facts.prior_status != "critical":
        return False
    stays = not _passes_emergence_projections(w, facts, year)
    return w.step("cannot_emerge", stays, "IRC 432(e)(4)(B)")


def _endangered_status(w: Working, facts: ZoneFacts, year: int, funded: Quantity) -> str:
    low = w.step("under_80_percent", funded < w.law.endangered_funding, "IRC 432(b)(1)(A)")
    deficiency = _within(facts.first_deficiency_year, year, w.law.endangered_deficiency_years)
    deficiency = w.step("deficiency_within_6_years", deficiency, "IRC 432(b)(1)(B)")
    if not (low or deficiency):
        return "neither"
    may_be_excused = facts.recovers_in_ten_years and w.law.has_multiemployer_reform
    if may_be_excused and w.step(
        "excused",
        facts.prior_status == "neither",
        "IRC 432(b)(5)",
        label="Excused from endangered status",
    ):
        return "neither"
    return "seriously_endangered" if low and deficiency else "endangered"


@rule(
    "Multiemployer status under IRC 432",
    topic="multiemployer-funding",
    cites="IRC 432; IRC 432(b)(1)(A); IRC 432(b)(1)(B); IRC 432(b)(2)(A); IRC 432(b)(2)(B); "
    "IRC 432(b)(2)(C); IRC 432(b)(2)(D); IRC 432(b)(4); IRC 432(b)(5); IRC 432(b)(6); "
    "IRC 432(b)(7); IRC 432(e)(4)(B); IRC 432(e)(4)(B)(ii); IRC 432(j)(2); IRC 432(j)(8)",
    example={
        "actuarial_assets": 76_000_000,
        "accrued_liability": 100_000_000,
        "first_deficiency_year": 2032,
    },
)
def zone_status(w: Working, facts: ZoneFacts) -> str:
    """A plan is critical if it meets any of four tests, and otherwise endangered if it is under
    80% funded or faces a funding deficiency within seven years."""
    year = facts.plan_year or w.law_year
    if not Law(year).has_zone_status:
        raise FactError("plan_year", f"IRC 432 applies from {w.law.since('has_zone_status')}")
    w.note("year", year)
    funded = w.step("funded_percentage", _funded_percentage(facts), "IRC 432(j)(2)")
    if _meets_a_critical_test(w, facts, year, funded) and not _emerges_by_extension(w, facts, year):
        status = "critical_and_declining" if _is_declining(w, facts, year, funded) else "critical"
    elif _is_critical_anyway(w, facts, year):
        status = "critical"
    else:
        status = _endangered_status(w, facts, year, funded)
    return w.step("status", status, label="Zone status")
