"""The carryover and prefunding balances, and the order in which they are drawn on."""

from dataclasses import dataclass

from rules.core import FactError, Quantity, Working, dollars, least, less
from rules.figures.law import Law


@dataclass(frozen=True)
class Balances:
    carryover: Quantity
    prefunding: Quantity

    def held(self) -> list[Quantity]:
        """The balances that are not zero, so that a formula names only those."""
        return [balance for balance in (self.carryover, self.prefunding) if balance]


def may_be_used(law: Law, prior_year_ratio: Quantity | None) -> bool:
    """A funding ratio that is not known is taken to be high enough."""
    return prior_year_ratio is None or bool(prior_year_ratio >= law.balance_use_ratio)


def offered_balances(
    w: Working, balances: Balances, elected: str, ratio: Quantity | None
) -> Balances:
    """The balances that the sponsor both may and would apply."""
    none = dollars(0)
    if not balances.held() or elected == "neither":
        return Balances(none, none)
    if not w.step("balances_usable", may_be_used(w.law, ratio), "IRC 430(f)(3)(C)"):
        return Balances(none, none)
    return Balances(balances.carryover, none) if elected == "carryover_only" else balances


def applied_to(w: Working, minimum: Quantity, offered: Balances) -> list[Quantity]:
    """What each balance pays of the minimum, carryover balance first."""
    used: list[Quantity] = []
    for name, balance in (("carryover", offered.carryover), ("prefunding", offered.prefunding)):
        amount = least(balance, less(minimum, *used)) if balance else balance
        used.append(w.step(f"{name}_used", amount, "IRC 430(f)(3)", label=f"{name.title()} used"))
    return used


def after_reduction(w: Working, balances: Balances, reduction: Quantity) -> Balances:
    """The balances once the sponsor has given up an amount, carryover balance first."""
    if not reduction:
        return balances
    if reduction > balances.carryover + balances.prefunding:
        raise FactError("balance_reduction", "is more than the two balances together")
    carryover, prefunding = balances.carryover, balances.prefunding
    from_carryover = least(reduction, carryover)
    if carryover:
        carryover = w.step("reduced_carryover", carryover - from_carryover, "IRC 430(f)(5)")
    if reduction > from_carryover:
        rest = less(reduction, balances.carryover)
        prefunding = w.step("reduced_prefunding", prefunding - rest, "IRC 430(f)(5)(B)")
    return Balances(carryover, prefunding)
