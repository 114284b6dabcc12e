"""Comparing an optional form with the QJSA, as the QJSA explanation must."""

from typing import Literal

from rules.core import FactError, Money, Quantity, Unit, Working, rule
from rules.model.people.election import Comparison

ShownAs = Literal[
    "ratio_to_qjsa",
    "ratio_to_option",
    "equivalent_qjsa",
    "present_value",
    "approximately_equal",
]


class RelativeValueFacts(Comparison):
    qjsa_monthly: Money
    """The participant's monthly payment under the QJSA."""
    option_monthly: Money | None = None
    """The monthly payment under the optional form."""
    lump_sum: Money | None = None
    """Instead, the amount of a lump sum."""
    find: ShownAs = "ratio_to_qjsa"
    """The way in which the comparison is shown."""


def _priced(facts: RelativeValueFacts, monthly: Quantity, factor: Quantity) -> Quantity:
    return monthly * factor if facts.factors_per == "month" else monthly * 12 * factor


def _option_value(facts: RelativeValueFacts) -> Quantity:
    if facts.lump_sum is not None:
        if facts.option_monthly is not None:
            raise FactError("lump_sum", "cannot be given along with a monthly option")
        return facts.lump_sum
    if facts.option_monthly is None or facts.option_factor is None:
        raise FactError("option_monthly", "and its factor are needed, unless there is a lump sum")
    return _priced(facts, facts.option_monthly, facts.option_factor)


def _on_common_terms(w: Working, facts: RelativeValueFacts) -> tuple[Quantity, Quantity]:
    """The option and the QJSA, both as present values or both as monthly QJSAs."""
    if facts.equivalent_qjsa is not None:
        if facts.find == "present_value":
            raise FactError("equivalent_qjsa", "does not give a present value")
        return facts.equivalent_qjsa, facts.qjsa_monthly
    if facts.qjsa_factor is None:
        raise FactError("qjsa_factor", "is needed, unless the equivalent QJSA is given")
    citation = "26 CFR 1.417(a)(3)-1(c)(2)(iv)"
    option = w.step(
        "option_value", _option_value(facts), citation, label="Present value of the optional form"
    )
    return option, w.step("qjsa_value", _priced(facts, facts.qjsa_monthly, facts.qjsa_factor))


@rule(
    "Relative value of an optional form",
    topic="optional-forms",
    cites="26 CFR 1.417(a)(3)-1(c)(2)(i); 26 CFR 1.417(a)(3)-1(c)(2)(iii)(C); "
    "26 CFR 1.417(a)(3)-1(c)(2)(iv)",
    example={"qjsa_monthly": 1_800, "qjsa_factor": 13.4, "lump_sum": 262_000},
)
def relative_value(w: Working, facts: RelativeValueFacts) -> Quantity | bool:
    """An optional form is compared with the QJSA by value, on one set of assumptions."""
    option, qjsa = _on_common_terms(w, facts)
    citation = "26 CFR 1.417(a)(3)-1(c)(2)(i)"
    if facts.find == "present_value":
        return option
    if facts.find == "ratio_to_option":
        return w.step("ratio_to_option", qjsa / option, citation, unit=Unit.PERCENT)
    ratio = w.step("ratio_to_qjsa", option / qjsa, citation, unit=Unit.PERCENT)
    if facts.find == "equivalent_qjsa":
        return w.step("equivalent_qjsa", facts.qjsa_monthly * ratio, places=2)
    if facts.find == "approximately_equal":
        is_close: bool = w.law.approximately_equal_from <= ratio <= w.law.approximately_equal_to
        return w.step(
            "approximately_equal",
            is_close,
            "26 CFR 1.417(a)(3)-1(c)(2)(iii)(C)",
            label="May be called approximately equal to the QJSA",
        )
    return ratio
