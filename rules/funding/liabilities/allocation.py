"""The part of a future benefit that belongs to past service, or to the plan year."""

from rules.core import Quantity, Unit, Working, dollars, excess, number, total
from rules.funding.liabilities.valued_life import ValuedLife
from rules.model.plan.ancillary import BenefitAmount


def _allocated(
    w: Working,
    amount: BenefitAmount,
    life: ValuedLife,
    event_age: int,
    accrued: Quantity | None,
    *,
    at_year_end: bool,
) -> Quantity:
    """The part of the benefit that belongs to the service at one end of the plan year."""

    def service() -> Quantity:
        return life.year_end_service if at_year_end else life.service

    pieces, unallocated, floor = [], [], amount.minimum_benefit
    if accrued is not None:
        multiple = amount.accrued_benefit_multiple
        based = w.step(
            "accrued_part",
            accrued if multiple == 1 else multiple * accrued,
            "26 CFR 1.430(d)-1(c)(1)(ii)(B)",
            label="Part based on the accrued benefit",
        )
        pieces.append(based)
        if amount.service_projected:
            pay = life.average_pay(at_year_end=at_year_end) if life.formula.uses_pay else dollars(0)
            projected = multiple * life.pension(life.service_at(life.normal_age), pay)
            projected = w.step("projected_benefit", projected)
            floor = projected if floor is None or projected > floor else floor
        if floor is not None:
            label = "Benefit above the accrued part"
            unallocated.append(w.step("excess_benefit", excess(floor, over=based), label=label))
    elif floor is not None:
        unallocated.append(floor)
    if amount.amount_per_year_of_service:
        earned = amount.amount_per_year_of_service * service()
        pieces.append(w.step("service_part", earned, "26 CFR 1.430(d)-1(c)(1)(ii)(C)"))
    if amount.flat_amount:
        unallocated.append(amount.flat_amount)
    if unallocated:
        at_event = w.step("service_at_decrement", life.service_at(event_age))
        whole = w.step("part_to_prorate", total(unallocated), label="Amount to be prorated")
        prorated = w.step(
            "prorated_part",
            whole * (service() / at_event if at_event else number(1)),
            "26 CFR 1.430(d)-1(c)(1)(ii)(D)",
            label="Part prorated on service",
        )
        pieces.append(prorated)
    return total(pieces).in_unit(Unit.MONEY)


def allocate(
    w: Working,
    amount: BenefitAmount,
    life: ValuedLife,
    event_age: int,
    *,
    accruing: bool,
    is_pension: bool = False,
) -> Quantity:
    """The benefit in the funding target or, if `accruing`, in the target normal cost."""
    w.note("event_age", event_age)
    opening = early = None
    if amount.accrued_benefit_multiple:
        opening = life.benefit()
        early = life.early_factor(w, event_age, event_age) if is_pension else None
    if early is not None:
        early = w.step("early_retirement_factor", early, unit=Unit.PERCENT)

    def share(name: str, label: str, benefit: Quantity | None) -> Quantity:
        paid = benefit if benefit is None or early is None else benefit * early
        part = w.part(name, label=label)
        return _allocated(part, amount, life, event_age, paid, at_year_end=name == "closing")

    past = share("opening", "Start of year", opening)
    past = w.step("target_benefit", past, label="Benefit in the funding target")
    if not accruing:
        return past
    cost = dollars(0)
    if event_age > life.age or life.year.elapsed:
        closing = None if opening is None else life.benefit(at_year_end=True)
        if closing is not None and w is life.w:
            life.accrual()
        cost = w.step("year_end_allocated_benefit", share("closing", "End of year", closing)) - past
    return w.step("normal_cost_benefit", cost, label="Benefit in the target normal cost")
