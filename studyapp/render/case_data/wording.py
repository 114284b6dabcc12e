"""The terms that a paper gives in a phrase: a formula, a reduction, a form."""

import calendar
import re
from collections.abc import Callable
from functools import partial
from typing import Any

from rules.actuarial.segments import SegmentRates
from rules.core import Facts, Quantity, Unit
from rules.core.quantity import given
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.form import Form
from rules.model.plan.formula import BenefitFormula
from rules.model.resolver.derived import lowered
from studyapp.render.case_data.accrual_wording import ACCRUAL_PHRASES
from studyapp.render.case_data.parts import Item, Part
from studyapp.render.case_data.values import in_words
from studyapp.render.formulas import annuity_symbol, symbol
from studyapp.render.templating import plural

_MOST_FACTORS_IN_LINES = 3
_SYMBOLS: dict[str, Callable[[object], str]] = {
    "dx": partial(symbol, "D"),
    "nx": partial(symbol, "N", sup="(12)"),
    "annual_nx": partial(symbol, "N"),
    "px": partial(symbol, "p"),
    "qx": partial(symbol, "q"),
    "lx": partial(symbol, "l"),
    "annuity_factors": annuity_symbol,
    "annual_annuity_factors": partial(annuity_symbol, per_year=1),
}
_AVERAGES = {
    "final": "final {}-year average compensation",
    "highest_consecutive": "highest {}-consecutive-year average compensation",
    "highest": "average compensation for the {} highest years",
}


def reworded(part: Part) -> dict[str, Item]:
    """A part's items, with those that a paper puts in a phrase so put."""
    items: dict[str, Item] = {}
    for name, item in part.items.items():
        inner = item.value
        word = next((f for kind, f in _PHRASES.items() if _is_a(inner, kind)), None)
        if word:
            rest = Part(inner.kind, dict(inner.items), inner.standing)
            said = word(rest, item.title)
            items |= {f"{name}.{n}": each for n, each in enumerate(said)}
            items |= {f"{name}.{key}": each for key, each in reworded(rest).items()}
        elif name in _SYMBOLS and item.key == "age":
            items |= _factors(name, inner)
        elif item.title.startswith("Whether "):
            items[name] = Item(_sentence(item.title.removeprefix("Whether ")), inner, item.key)
        elif name == "amortization_factors" and len(inner) <= _MOST_FACTORS_IN_LINES:
            for years, factor in sorted(inner.items()):
                items[f"{name}.{years}"] = Item(f"{years}-year amortization factor", factor)
        elif name == "year_start_month":
            items[name] = Item("Plan year begins", f"{calendar.month_name[inner]} 1")
        elif name == "mortality_table":
            items[name] = Item(item.title, _table_name(inner))
        else:
            items[name] = item
    return items


def _is_a(value: Any, kind: type[Facts]) -> bool:
    return isinstance(value, Part) and issubclass(value.kind, kind)


def _factors(name: str, column: dict[int, Quantity]) -> dict[str, Item]:
    """A column by age under its symbol, or one factor with its age in the symbol."""
    factors = {age: given(each.value, Unit.NUMBER) for age, each in column.items()}
    if len(factors) == 1:
        return {f"{name}.{x}": Item(_SYMBOLS[name](x), each) for x, each in factors.items()}
    return {name: Item(_SYMBOLS[name]("x"), factors, "age")}


def _table_name(name: str) -> str:
    year = re.fullmatch(r"applicable_(\d{4})", name)
    return f"The applicable mortality table for {year[1]}" if year else in_words(name)


def _sentence(words: str) -> str:
    return words[:1].upper() + words[1:]


def _segment_rates(rates: Part, title: str) -> list[Item]:
    each = (in_words(rates.take(name)) for name in ("first", "second", "third"))
    return [Item(title, "{" + ", ".join(each) + "}")]


def _pay(formula: Part, kind: str) -> str:
    if kind == "career_average":
        return "each year's compensation"
    if months := formula.take("average_months"):
        which = "final" if formula.take("average_period") == "final" else "highest consecutive"
        return f"average annual compensation for the {which} {months} months"
    if "average_years" not in formula.items | formula.standing:
        return "average compensation"
    years, period = formula.take("average_years"), formula.take("average_period")
    if years == 1:
        return "final year's compensation" if period == "final" else "highest annual compensation"
    pay = _AVERAGES[period or "highest_consecutive"].format(years)
    within = formula.take("average_within_years")
    return f"{pay} in the last {within} years" if within else pay


def _accrual(tier: Part, pay: str, level: str) -> str:
    rate, excess, amount = map(tier.take, ("rate", "excess_rate", "monthly_amount"))
    pieces = [f"{in_words(rate)} of {pay}"] if rate else []
    if excess:
        pieces.append(f"{in_words(excess)} of {'that compensation' if rate else pay} above {level}")
    if amount:
        pieces.append(f"{in_words(amount)} per month")
    return ", plus ".join(pieces) + "," * (len(pieces) > 1) or "nothing"


def _benefit(formula: Part) -> str:
    shown, kind = dict(formula.items), formula.take("kind", "unit")
    counted, stated_level = (
        formula.take("service_basis", "service"),
        formula.take("integration_level"),
    )
    level = in_words(stated_level) if stated_level else "the integration level"
    tiers = [Part(t.kind, dict(t.items)) for t in formula.take("tiers") or []]
    rates = ("rate", "excess_rate")
    uses_pay = any(name in t.items | t.standing for t in (formula, *tiers) for name in rates)
    pay, pieces = _pay(formula, kind) if uses_pay else "compensation", []
    for index, tier in enumerate(tiers):
        years = tier.take("years")
        which = (
            f"of the {'next' if index else 'first'} {in_words(years)} years" if years else "year"
        )
        span = "later year" if index and not years else f"{which} of {counted}"
        same_pay = "that average" if index and "average" in pay else pay
        pieces.append(f"{_accrual(tier, same_pay, level)} for each {span}")
    if not tiers:
        each_year = f" for each year of {counted}" if kind == "unit" else ""
        if kind == "career_average" and counted != "service":
            each_year = " while a participant"
        pieces.append((_accrual(formula, pay, level) + each_year).rstrip(","))
    words, yearly = ", plus ".join(pieces), " for each such year" * (kind != "flat")
    if cap := formula.take("service_cap"):
        words += f", up to {in_words(cap)} years"
    if offset := formula.take("offset_rate"):
        words += f", less {in_words(offset)} of that compensation up to {level}{yearly}"
    if share := formula.take("social_security_offset"):
        words += f", less {in_words(share)} of the Social Security benefit{yearly}"
    if full := formula.take("years_for_full_benefit"):
        words += f", prorated for fewer than {in_words(full)} years of {counted}"
    if stated_level and "integration_level" in shown and level not in words:
        formula.items["integration_level"] = shown["integration_level"]
    return words


def _formula(formula: Part, title: str) -> list[Item]:
    said, stated = [], formula.standing | {name: i.value for name, i in formula.items.items()}
    if stated.keys() & {"rate", "excess_rate", "monthly_amount", "tiers"}:
        said.append(Item("Normal retirement benefit", _benefit(formula)))
    elif "average_years" in stated:
        said.append(Item("Compensation used by the formula", _sentence(_pay(formula, ""))))
    if "accrual" in formula.items:
        words = "The formula, applied to service and compensation to date"
        if formula.take("accrual") == "fractional":
            counted = formula.take("fraction_basis") or stated.get("service_basis", "service")
            words = f"The projected normal retirement benefit, prorated on {counted}"
            if cap := formula.take("fraction_cap"):
                words += f" of up to {in_words(cap)} years"
        said.append(Item("Accrued benefit", words))
    return said


def _age_and_service(age: Any, service: Any) -> str:
    years = service and plural(service, "year") + " of service"
    return " with ".join(filter(None, [None if age is None else f"age {age}", years]))


def _early_retirement(terms: Part, title: str) -> list[Item]:
    said = []
    if "from_age" in terms.items or "service" in terms.items:
        needs = _age_and_service(terms.take("from_age"), terms.take("service"))
        said.append(Item("Early retirement eligibility", _sentence(needs)))
    if terms.items.keys() & {"reduction_per_year", "reduction_per_month", "reductions"}:
        said.append(Item("Early retirement reduction", _reduction(terms)))
    if "unreduced_age" in terms.items or "unreduced_service" in terms.items:
        needs = _age_and_service(terms.take("unreduced_age"), terms.take("unreduced_service"))
        said.append(Item("Unreduced early retirement", _sentence(needs)))
    if "service_for_subsidy" in terms.items:
        years = plural(terms.take("service_for_subsidy"), "year")
        said.append(Item(f"Reduction with fewer than {years} of service", "Actuarial equivalence"))
    return said


def _reduction(terms: Part) -> str:
    age = terms.take("reduced_from_age")
    before = f"age {age}" if age else "normal retirement age"
    for period in ("year", "month"):
        if (rate := terms.take(f"reduction_per_{period}")) is not None:
            return f"{in_words(rate)} for each {period} by which payments begin before {before}"
    pieces = []
    for index, row in enumerate(terms.take("reductions")):
        tier = {name: item.value for name, item in row.items.items()}
        period = "month" if "per_month" in tier else "year"
        unit = "months" if "months" in tier else "years"
        if unit not in tier:
            span = f"each earlier {period}" if index else f"each {period}"
        else:
            each = "each of" if unit == f"{period}s" else f"each {period} of"
            span = f"{each} the {'next' if index else 'first'} {tier[unit]} {unit}"
        rate = in_words(tier[f"per_{period}"])
        pieces.append(f"{rate} for {span}" + f" before {before}" * (not index))
    return ", and ".join(pieces)


def _form(form: Part, title: str) -> list[Item]:
    form.standing = {}
    kind, certain, share = map(form.take, ("kind", "years_certain", "survivor_percent"))
    if kind not in (None, "annuity"):
        words = lowered(in_words(kind)) + (f" of {in_words(share)}" if share else "")
    elif share:
        words = f"joint and {in_words(share)} survivor annuity"
    else:
        words = "life annuity"
    if certain:
        words += f" with {plural(certain, 'year')} certain"
    if form.take("reduces_on") == "first_death":
        words += ", reducing on the first death"
    if form.take("pops_up"):
        words += ", rising to the life annuity if the beneficiary dies first"
    for name, item in form.items.items():
        form.items[name] = Item(f"{item.title} for that form", item.value, item.key)
    return [Item(title, _sentence(words))]


_PHRASES: dict[type[Facts], Callable[[Part, str], list[Item]]] = {
    SegmentRates: _segment_rates,
    BenefitFormula: _formula,
    EarlyRetirement: _early_retirement,
    Form: _form,
    **ACCRUAL_PHRASES,
}


def phrase_for(part: Part) -> str | None:
    """A form or a set of rates in a list or a map, where it has no title of its own."""
    if not issubclass(part.kind, Form | SegmentRates):
        return None
    first, *rest = reworded(Part(Facts, {"": Item("", part)})).values()
    return "; ".join([first.value, *(f"{lowered(i.title)}: {in_words(i.value)}" for i in rest)])
