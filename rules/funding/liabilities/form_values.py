"""The value of each $1 of benefit from a starting age, over the forms of payment assumed."""

from dataclasses import replace

from rules.core import Quantity, Unit, Working, greatest, number, total
from rules.errors import MissingFactError
from rules.funding.liabilities.segment_values import Start
from rules.funding.liabilities.valued_life import Timing, ValuedLife
from rules.model.valuation.assumptions import AssumedForm
from rules.valuation.projection import Exit


def form_name(form: AssumedForm) -> str:
    if form.is_lump_sum:
        return "lump_sum"
    if form.survivor_percent:
        return "joint_and_survivor"
    return "certain_and_life" if form.years_certain else "life"


def _is_paid_on_termination(form: AssumedForm) -> bool:
    return form.is_lump_sum and form.paid_on_termination


def timing_of(life: ValuedLife, leaving: Exit) -> Timing:
    at_once = any(map(_is_paid_on_termination, life.forms))
    return leaving.start_age, leaving.age if at_once else leaving.start_age


def start_factor(
    w: Working, life: ValuedLife, timing: Timing, *, at_risk: bool = False
) -> Quantity:
    """The value today of $1 of benefit that starts at an age, worked in a new part."""
    start_age, lump_sum_age = timing
    is_early = lump_sum_age < start_age
    key = f"{start_age} leaving at {lump_sum_age}" if is_early else start_age
    w = w.part("start", key, label=f"from age {key}")
    start, forms = Start(life, life.age, start_age), life.forms
    w.note("start_age", start_age)
    w.note("left_at", lump_sum_age if is_early else None)
    w.note("wait", start.wait)
    values = []
    for form in forms:
        name = form_name(form)
        part = w.part("form", name, label=name.replace("_", " ") if len(forms) > 1 else "")
        is_cashed = is_early and _is_paid_on_termination(form)
        paid = replace(start, cashed_at=lump_sum_age) if is_cashed else start
        values.append(_form_factor(part, paid, form))
    if len(forms) == 1:
        return values[0]
    label = "Value of $1 over all forms of payment"
    if at_risk:
        return w.step("blended_factor", greatest(*values), "IRC 430(i)(1)(B)(ii)", label=label)
    weighted = total(form.probability * value for form, value in zip(forms, values, strict=True))
    return w.step("blended_factor", weighted, "IRC 430(h)(4)", unit=Unit.NUMBER, label=label)


def _form_factor(w: Working, start: Start, form: AssumedForm) -> Quantity:
    life = start.life
    w.note("form", form)
    w.note("paid_at", start.payment.start_age)
    if form.is_lump_sum and life.has_account:
        w.note("basis", "account")
        return w.step("factor", start.discounted(w, number(1)), unit=Unit.NUMBER)
    if form.is_lump_sum:
        return _lump_sum_factor(w, start, form)
    value = _converted(w, start, form)
    if life.has_account:
        value = value / life.account_conversion(w, start.start_age)
    return w.step("factor", value, unit=Unit.NUMBER)


def _converted(w: Working, start: Start, form: AssumedForm) -> Quantity:
    value, conversion = start.annuity(w, form), None
    if start.life.status != "retired":
        conversion = start.life.conversion(form, start.start_age)
    if conversion is None or conversion == 1:
        return value
    return value * w.step("conversion_factor", conversion)


def _lump_sum_factor(w: Working, start: Start, form: AssumedForm) -> Quantity:
    paid = start.payment
    on_plan = start.life.plan_lump_sum_factor(form, paid.start_age)
    try:
        value = _converted(w, start, form)
    except MissingFactError as lack:
        if on_plan is None or w.steps:
            raise
        start.life.make_do(lack, "The plan's own basis gives more than that of IRC 417(e)(3).")
        w.note("basis", "plan")
        value = paid.discounted(w, on_plan)
        return w.step("factor", value, "26 CFR 1.430(d)-1(f)(4)(iii)", unit=Unit.NUMBER)
    value = w.step("factor", value, "26 CFR 1.430(d)-1(f)(4)(iii)(B)", unit=Unit.NUMBER)
    if on_plan is None:
        return value
    part = w.part("plan_basis", label="plan basis")
    on_plan = part.step("factor", paid.discounted(part, on_plan), unit=Unit.NUMBER)
    return w.step("lump_sum_factor", greatest(value, on_plan), "26 CFR 1.430(d)-1(f)(4)(iii)(D)")
