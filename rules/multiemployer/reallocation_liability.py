"""An employer's share of what is still unfunded after a mass withdrawal."""

from rules.core import FactError, Quantity, Unit, Working, plus, rule, total
from rules.model.events.withdrawal import LiableEmployer, Reallocation, since_joining


def _average_units(w: Working, employer: LiableEmployer) -> Quantity:
    if employer.average_units is not None:
        return employer.average_units
    year, span = employer.withdrawal_year or w.law_year, int(w.law.reallocation_unit_years)
    units = since_joining(employer, "base_units", range(year - span, year))
    return total(units, unit=Unit.NUMBER) / span


def _over_their_limits(shares: dict[str, Quantity], limits: dict[str, Quantity]) -> list[str]:
    """Those held to a limit, counting any whom the others' excess would take over theirs."""
    whole, held = sum(share.value for share in shares.values()), list[str]()
    while free := sum(share.value for name, share in shares.items() if name not in held):
        scale = (whole - sum(limits[name].value for name in held)) / free
        over = [n for n in limits if n not in held and scale * shares[n].value > limits[n].value]
        if not over:
            break
        held += over
    return held


@rule(
    "Reallocation liability in a mass withdrawal",
    topic="withdrawal-liability",
    cites="ERISA 4225; 29 CFR 4219.15(b); 29 CFR 4219.15(c); 29 CFR 4219.15(c)(1); "
    "29 CFR 4219.15(c)(2)",
    example={
        "unfunded_vested_benefits": 5_000_000,
        "employers": [
            {"name": "Employer A", "average_units": 30_000},
            {"name": "Employer B", "average_units": 90_000},
        ],
    },
)
def reallocation_liability(w: Working, facts: Reallocation) -> Quantity:
    """All that is still unfunded is shared among the liable employers by their base units."""
    names = [employer.name for employer in facts.employers]
    if len(set(names)) < len(names):
        raise FactError("employers", "must have different names")
    if (asked := facts.employer or names[0]) not in names:
        raise FactError("employer", f"must be one of {', '.join(names)}")
    w.note("asked", asked)
    amount = plus(facts.unfunded_vested_benefits, facts.uncollectible_claims)
    amount = w.step("to_reallocate", amount, "29 CFR 4219.15(b)", label="Amount to be reallocated")
    parts = {name: w.part("employer", name, label=name) for name in names}
    units = {
        e.name: parts[e.name].step("average_units", _average_units(w, e)) for e in facts.employers
    }
    if not (all_units := w.step("all_units", total(units.values(), unit=Unit.NUMBER))):
        raise FactError("employers", "have no base units by which to share")
    shares = {
        name: parts[name].step("initial_share", amount * (each / all_units), "29 CFR 4219.15(c)(1)")
        for name, each in units.items()
    }
    limits = {e.name: e.limit for e in facts.employers if e.limit is not None}
    w.note("held", held := _over_their_limits(shares, limits))
    owed = limits[asked] if asked in held else shares[asked]
    if held and asked not in held and owed:
        lost = total(shares[name] - limits[name] for name in held)
        lost = w.step("unassessable", lost, "29 CFR 4219.15(c)(2)", label="Unassessable amount")
        owed = owed + lost * (owed / total(shares[name] for name in names if name not in held))
    return w.step("reallocation_liability", owed, "29 CFR 4219.15(c)")
