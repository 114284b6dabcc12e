"""The four statutory methods of allocating unfunded vested benefits to an employer."""

from rules.actuarial.interest import annuity_due
from rules.core import (
    FactError,
    Quantity,
    Unit,
    Working,
    dollars,
    excess,
    greatest,
    looked_up,
    percent,
    total,
)
from rules.figures.law import CURRENT_LAW
from rules.model.events.withdrawal import WithdrawalFacts, in_year, since_joining

_WRITE_DOWN: Quantity = CURRENT_LAW.withdrawal_pool_write_down
_POOL_LIFE = int(1 / _WRITE_DOWN.value)


def allocate(w: Working, facts: WithdrawalFacts, year: int) -> Quantity:
    """The employer's share, from values at the end of `year`, the year before it withdraws."""
    if facts.allocated_share is not None:
        return w.step("allocated_share", facts.allocated_share, "ERISA 4211(a)")
    method, citation = {
        "presumptive": (_presumptive, "ERISA 4211(b)(1)"),
        "modified_presumptive": (_modified_presumptive, "ERISA 4211(c)(2)"),
        "rolling_five": (_rolling_five, "ERISA 4211(c)(3)"),
        "direct_attribution": (_direct_attribution, "ERISA 4211(c)(4)"),
    }[facts.method]
    share = method(w, facts, year)
    return w.step("allocated_share", greatest(share, 0) if share < 0 else share, citation)


def with_suspension(w: Working, facts: WithdrawalFacts, year: int, share: Quantity) -> Quantity:
    """For ten years, the employer also shares in the value of suspended benefits."""
    suspension = facts.suspension
    if suspension is None or not 0 <= year - suspension.year < w.law.suspension_disregard_years:
        return share
    part = w.part("suspension", label="Suspended benefits")
    added = suspension.value * _fraction(part, facts, suspension.year - 1, pool=True)
    added = part.step("share", added, "29 CFR 4211.16(c)(2)", label="Employer's share")
    return w.step(
        "share_with_suspension", share + added, "ERISA 305(g)(1)", label="Share with the suspension"
    )


def plan_uvb(facts: WithdrawalFacts, year: int) -> Quantity:
    """The plan's unfunded vested benefits at the end of a year, however they were given."""
    if year not in facts.unfunded_vested_benefits:
        if values := facts.attribution:
            return excess(values.plan_vested_benefits, over=values.plan_assets)
        if facts.changes:
            left = total(_written_down(c, year - y) for y, c in facts.changes.items() if y <= year)
            return looked_up(max(left, dollars(0)).value, Unit.MONEY)
    return in_year(facts, "unfunded_vested_benefits", year)


def _employer_history(facts: WithdrawalFacts, years: range) -> list[Quantity]:
    if facts.employer_contributions or not facts.contribution_rates:
        return since_joining(facts, "employer_contributions", years)
    units = since_joining(facts, "base_units", years)
    return [
        amount * in_year(facts, "contribution_rates", year)
        for year, amount in zip(years[len(years) - len(units) :], units, strict=True)
    ]


def _fraction(w: Working, facts: WithdrawalFacts, year: int, *, pool: bool = False) -> Quantity:
    """The employer's part of the contributions for the period that ends with `year`."""
    if year in facts.fractions:
        return w.step("fraction", facts.fractions[year], label="Share of contributions")
    years = range(year - facts.contribution_years + 1, year + 1)
    w.note("first_year", years[0])
    own = facts.employer_total
    own = total(_employer_history(facts, years)) if pool or own is None else own
    own = w.step("employer_contributions", own, label="The employer's contributions")
    everyone = facts.all_employers_total
    if pool or everyone is None:
        everyone = total(in_year(facts, "all_contributions", y) for y in years)
    everyone = w.step("all_contributions", everyone, label="All employers' contributions")
    departed = [
        amount
        for employer in facts.withdrawn_employers
        if employer.withdrawal_year <= year
        for paid_in, amount in employer.contributions.items()
        if paid_in in years
    ]
    if facts.withdrawn_total and not pool:
        departed.append(facts.withdrawn_total)
    adds_late = bool(facts.late_collections) and not pool
    w.note("adds_late", adds_late)
    adjusted = everyone + facts.late_collections if adds_late else everyone
    if departed:
        adjusted = adjusted - w.step("withdrawn_contributions", total(departed))
    if adjusted is not everyone:
        adjusted = w.step("adjusted_contributions", adjusted)
    if adjusted < own or not adjusted:
        raise FactError("all_contributions", "must include the employer's own contributions")
    return w.step("fraction", own / adjusted, label="Share of contributions")


def _net_uvb(facts: WithdrawalFacts, year: int) -> Quantity:
    unfunded = plan_uvb(facts, year)
    return unfunded - facts.collectible_claims if facts.collectible_claims else unfunded


def _rolling_five(w: Working, facts: WithdrawalFacts, year: int) -> Quantity:
    shared = w.step("shared_uvb", _net_uvb(facts, year), label="UVB to be shared")
    return shared * _fraction(w, facts, year)


def _written_down(amount: Quantity, age: int) -> Quantity:
    return amount * percent(100 * _WRITE_DOWN.value * max(_POOL_LIFE - age, 0)) if age else amount


def _changes(w: Working, facts: WithdrawalFacts, last: int) -> dict[int, Quantity]:
    if facts.changes:
        return {year: facts.changes[year] for year in sorted(facts.changes) if year <= last}
    changes: dict[int, Quantity] = {}
    for year in range(min([*facts.unfunded_vested_benefits, last]), last + 1):
        part = w.part("year", year)
        unfunded = part.step("year_end_uvb", plan_uvb(facts, year), label="UVB at year end")
        left = [_written_down(change, year - arose) for arose, change in changes.items() if change]
        earlier = part.step("earlier_pools", total(left), label="What is left of earlier pools")
        changes[year] = part.step(
            "change",
            unfunded - earlier,
            "ERISA 4211(b)(2)(B)",
            label="Change in unfunded vested benefits",
        )
    return changes


def _presumptive(w: Working, facts: WithdrawalFacts, last: int) -> Quantity:
    changes, shares = _changes(w, facts, last), []
    for year in sorted({*changes, *facts.reallocated}):
        amounts = [a for a in (changes.get(year), facts.reallocated.get(year)) if a]
        if not amounts or not 0 <= last - year < _POOL_LIFE:
            continue
        part = w.part("pool", year)
        original = part.step("original", total(amounts), label="Original amount")
        left = part.step(
            "unamortized",
            _written_down(original, last - year),
            "ERISA 4211(b)(2)(C)",
            label="Unamortized amount",
        )
        share = left * _fraction(part, facts, year, pool=True)
        shares.append(part.step("share", share, "ERISA 4211(b)(2)(E)", label="Employer's share"))
    return total(shares)


def _modified_presumptive(w: Working, facts: WithdrawalFacts, year: int) -> Quantity:
    if facts.base_year > year:
        raise FactError("base_year", "must come before the year of withdrawal")
    remaining = w.law.withdrawal_base_pool_years - (year - facts.base_year)
    if remaining <= 0 or not (original := plan_uvb(facts, facts.base_year)):
        return _rolling_five(w, facts, year)
    if (rate := facts.interest_rate) is None:
        raise FactError("interest_rate", "is needed to amortize the base year's pool")
    base = w.part("base", label="Base year pool")
    base.note("remaining", remaining)
    to_come = base.step("remaining_factor", annuity_due(rate, remaining))
    in_all = base.step("original_factor", annuity_due(rate, w.law.withdrawal_base_pool_years))
    left = base.step(
        "unamortized",
        original * to_come / in_all,
        "ERISA 4211(c)(2)(B)",
        label="Unamortized amount",
    )
    first = base.step(
        "share", left * _fraction(base, facts, facts.base_year, pool=True), label="Employer's share"
    )
    assigned = left if facts.continuing_share == 1 else facts.continuing_share * left
    later = w.step("shared_uvb", _net_uvb(facts, year) - assigned, "ERISA 4211(c)(2)(C)")
    return first + later * _fraction(w, facts, year)


def _direct_attribution(w: Working, facts: WithdrawalFacts, year: int) -> Quantity:
    if (values := facts.attribution) is None:
        raise FactError("attribution", "is needed for the direct attribution method")
    active, own = values.active_vested_benefits, values.employer_vested_benefits
    assets = values.plan_assets * (active / values.plan_vested_benefits)
    assets = w.step("active_assets", assets, "ERISA 4211(c)(4)(C)")
    given = values.employer_asset_share
    own_assets = assets * (own / active) if given is None else assets * given
    own_assets = w.step("employer_assets", own_assets, "ERISA 4211(c)(4)(D)")
    attributable = w.step(
        "attributable",
        own - own_assets,
        "ERISA 4211(c)(4)(B)",
        label="Liability attributable to the employer",
    )
    orphaned = (values.plan_vested_benefits - active) - (values.plan_assets - assets)
    orphaned = orphaned - facts.collectible_claims if facts.collectible_claims else orphaned
    orphaned = w.step(
        "unattributable",
        orphaned,
        "ERISA 4211(c)(4)(E)",
        label="Liability attributable to no active employer",
    )
    if values.unattributable_by == "contributions":
        share = orphaned * _fraction(w, facts, year)
    else:
        share = orphaned * (attributable / (active - assets)) if active > assets else dollars(0)
    return attributable + w.step("unattributable_share", share, "29 CFR 4211.13")
