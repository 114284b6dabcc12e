"""The amortization bases of a funding standard account. Credits are negative."""

from collections.abc import Sequence
from dataclasses import dataclass

from rules.actuarial.interest import annuity_due
from rules.core import FactError, Quantity, Working
from rules.figures.law import Law
from rules.model.valuation.account import AccountBase, Source


@dataclass(frozen=True)
class Amortized:
    w: Working
    installment: Quantity
    balance: Quantity | None
    next_year: AccountBase | None = None
    """The base as next year's account finds it, unless this is its last installment."""


def usual_period(source: Source, established: int) -> int:
    """The years over which a multiemployer plan amortizes a base."""
    law = Law(established)
    if source in ("experience", "waiver"):
        return int(law.multiemployer_experience_years)
    return int(
        law.multiemployer_method_years if source == "method" else law.multiemployer_base_years
    )


def _factor(w: Working, name: str, rate: Quantity, years: int) -> Quantity:
    return w.step(name, annuity_due(rate, years), label=f"{years}-year annuity at {rate}")


def _amortized(w: Working, base: AccountBase, balance: Quantity | None, left: int) -> Amortized:
    assert base.installment is not None
    later = base.model_copy(update={"years_remaining": left - 1}) if left > 1 else None
    return Amortized(w, base.installment, balance, later)


def new_base(
    w: Working, source: Source, amount: Quantity, rate: Quantity, year: int, years: int | None
) -> Amortized:
    """A base set up at this valuation."""
    part = w.part("new_base", source, label=f"New {source} base")
    years = years or usual_period(source, year)
    part.note("years", years)
    balance = part.step("new_amount", amount, label="Amount")
    factor = _factor(part, "new_factor", rate, years)
    citation = "IRC 431(b)(2)(B)" if amount > 0 else "IRC 431(b)(3)(B)"
    citation = "Rev. Proc. 2000-40" if source == "method" else citation
    installment = part.step("new_installment", balance / factor, citation, label="Installment")
    return _amortized(
        part, AccountBase(source=source, established=year, installment=installment), balance, years
    )


def _carry(
    w: Working,
    base: AccountBase,
    rates: tuple[Quantity, Quantity],
    years: tuple[int, int],
    *,
    owed: bool,
) -> Amortized:
    (old_rate, rate), (period, left) = rates, years
    respread = rate != old_rate or bool(base.extension_years)
    installment, balance = base.installment, base.outstanding_balance
    if base.original_amount is not None:
        first_factor = _factor(w, "original_factor", old_rate, period)
        installment = w.step("old_installment", base.original_amount / first_factor)
    if installment is not None and (owed or respread):
        balance = installment * _factor(w, "remaining_factor", old_rate, left)
    if balance is not None:
        balance = w.step("balance", balance, label="Outstanding balance")
        if respread or installment is None:
            installment = balance / _factor(w, "factor", rate, left + base.extension_years)
    assert installment is not None
    w.note("respread", respread)
    citation = "IRC 431(d)" if base.extension_years else "IRC 431(b)"
    installment = w.step("installment", installment, citation)
    now = AccountBase(source=base.source, established=base.established, installment=installment)
    return _amortized(w, now, balance, left + base.extension_years)


def existing_bases(
    w: Working,
    bases: Sequence[AccountBase],
    *,
    year: int,
    old_rate: Quantity,
    rate: Quantity,
    with_balances: bool,
) -> list[Amortized]:
    """This year's installment of each base that is still being paid, at this year's rate."""
    carried, expired = [], []
    for position, base in enumerate(bases, start=1):
        established = base.established or year
        if established > year:
            raise FactError(f"bases.{position - 1}.established", "is after the plan year")
        usual = usual_period(base.source, established)
        period = base.amortization_years or usual
        left = base.years_remaining or period - (year - established)
        name = f"{base.established} {base.source} base" if base.established else f"Base {position}"
        if left <= 0:
            expired.append(name)
            continue
        part = w.part("base", position, label=name)
        part.note("name", name)
        part.note("base", base)
        part.note("period", period)
        part.note("keeps_old_period", usual == period > usual_period(base.source, year))
        part.note("years_left", left)
        carried.append(_carry(part, base, (old_rate, rate), (period, left), owed=with_balances))
    w.note("expired", expired)
    return carried
