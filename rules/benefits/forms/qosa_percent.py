"""The survivor percentage of the qualified optional survivor annuity."""

from rules.benefits.forms.joint_factors import check_qjsa_percent
from rules.core import FactError, Facts, Quantity, Share, Working, percent, rule

_FIRST_YEAR = 2008


class QosaPercentFacts(Facts):
    qjsa_survivor_percent: Share
    """The survivor percentage of the plan's QJSA."""


@rule("QOSA survivor percentage", topic="optional-forms", example={"qjsa_survivor_percent": "50%"})
def qosa_percent(w: Working, facts: QosaPercentFacts) -> Quantity:
    """The QOSA continues 75% to the spouse if the QJSA continues less, and otherwise 50%."""
    check_qjsa_percent("qjsa_survivor_percent", facts.qjsa_survivor_percent)
    if w.law_year < _FIRST_YEAR:
        raise FactError(
            "law_year",
            f"is too early. No qualified optional survivor annuity "
            f"was required before {_FIRST_YEAR}.",
        )
    is_low = w.step(
        "qjsa_is_low", facts.qjsa_survivor_percent < percent(75), label="QJSA is under 75%"
    )
    return w.step("qosa_percent", percent(75 if is_low else 50), "IRC 417(g)(2)")
