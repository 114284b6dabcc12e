"""The shortfall method's charge, and the gains and losses whose amortization it puts off."""

from collections.abc import Sequence

from rules.actuarial.interest import accumulate, annuity_due
from rules.core import FactError, Quantity, Working, dollars, less
from rules.model.valuation.account import DeferredLoss, Shortfall
from rules.multiemployer.account_bases import Amortized


def _deferred(w: Working, loss: DeferredLoss, rate: Quantity, year: int) -> Amortized:
    latest = loss.year + w.law.shortfall_method_delay
    first = min(loss.agreements_end or latest, latest)
    if first <= loss.year:
        raise FactError("shortfall", f"the agreements of {loss.year} must end after it begins")
    first = w.step("first_year", first, "26 CFR 1.412(c)(1)-2(g)(2)(i)")
    last = loss.year + w.law.shortfall_method_last_year
    last = w.step("last_year", last, "26 CFR 1.412(c)(1)-2(g)(2)(ii)")
    w.note("loss", loss)
    grown = accumulate(loss.amount, rate, min(year, first) - loss.year)
    grown = w.step(
        "with_interest", grown, "26 CFR 1.412(c)(1)-2(g)(3)", label="Amount with interest"
    )
    if year < first:
        return Amortized(w, dollars(0), grown)
    w.note("years", last - first + 1)
    installment = w.step(
        "installment", grown / w.step("factor", annuity_due(rate, last - first + 1))
    )
    return Amortized(w, installment, installment * annuity_due(rate, last - year + 1))


def deferred_bases(
    w: Working, losses: Sequence[DeferredLoss], rate: Quantity, year: int
) -> list[Amortized]:
    """This year's installment, if any is due yet, and the balance of each gain or loss."""
    if any(loss.year >= year for loss in losses):
        raise FactError("shortfall.earlier_losses", "must have arisen before the plan year")
    return [
        _deferred(w.part("deferred", f"{loss.source} {loss.year}"), loss, rate, year)
        for loss in losses
        if loss.amount and year <= loss.year + w.law.shortfall_method_last_year
    ]


def charge_by_units(w: Working, units: Shortfall, charges: Quantity, year: int) -> Quantity:
    each = w.step(
        "unit_charge",
        charges / units.estimated_units,
        "26 CFR 1.412(c)(1)-2(c)",
        label="Estimated unit charge",
        places=4,
    )
    charge = w.step("net_shortfall_charge", each * units.actual_units, "26 CFR 1.412(c)(1)-2(b)(1)")
    loss = w.step("shortfall_loss", less(charges, charge), "26 CFR 1.412(c)(1)-2(g)(1)")
    earlier = [part.notes["loss"] for part in w.parts.values() if part.kind == "deferred"]
    new = DeferredLoss(year=year, amount=loss, agreements_end=units.agreements_end)
    w.note("next_losses", [*earlier, new])
    return charge
