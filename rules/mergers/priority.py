"""Sharing assets among the parts of a plan as a termination would."""

from collections.abc import Sequence

from rules.core import FactError, Quantity, Working, least, total
from rules.model.events.spinoff import PlanPart


def position_of(name: str | None, plans: Sequence[PlanPart]) -> int:
    """Which plan is asked about: the first, unless another is named."""
    names = [plan.name for plan in plans]
    if len(set(names)) < len(names):
        raise FactError("plans", "must have different names")
    if name is not None and name not in names:
        raise FactError("plan", f"must be one of {', '.join(names)}")
    return 0 if name is None else names.index(name)


def funded_shares(w: Working, assets: Quantity, owed: dict[int, Quantity]) -> dict[int, Quantity]:
    """The fraction of each category that the assets cover, up to the one in which they run out."""
    shares: dict[int, Quantity] = {}
    left = assets
    for number, amount in sorted(owed.items()):
        if not amount:
            continue
        part = w.part("category", number)
        amount = part.step("benefits", amount, label="Present value of benefits")
        left = part.step("assets_available", left)
        covered = left / amount if left < amount else least(left / amount, 1)
        shares[number] = part.step("covered", covered, "ERISA 4044(a)", label="Share covered")
        if left <= amount:
            break
        left = left - amount
    return shares


def on_termination_basis(w: Working, assets: Quantity, plans: Sequence[PlanPart]) -> list[Quantity]:
    """The value of the benefits that the assets would provide for each plan's participants."""
    owed = [plan.categories() for plan in plans]
    together = {n: total(each[n] for each in owed if each[n]) for n in range(1, 7)}
    shares = funded_shares(w, assets, together)
    return [
        w.part("plan", plan.name, label=plan.name).step(
            "required_assets",
            total(
                each[n] if share == 1 else share * each[n] for n, share in shares.items() if each[n]
            ),
            "26 CFR 1.414(l)-1(n)(1)",
            label="Benefits on a termination basis",
        )
        for plan, each in zip(plans, owed, strict=True)
    ]
