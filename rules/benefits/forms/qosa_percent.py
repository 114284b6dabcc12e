"""The survivor percentage of the qualified optional survivor annuity."""

from rules.benefits.forms.joint_factors import check_qjsa_percent
from rules.core import FactError, Facts, Quantity, Share, Working, rule


class QosaPercentFacts(Facts):
    qjsa_survivor_percent: Share
    """The survivor percentage of the plan's QJSA."""


@rule(
    "QOSA survivor percentage",
    topic="optional-forms",
    cites="IRC 417(a)(1)(A)(ii); IRC 417(g)(2)",
    example={"qjsa_survivor_percent": "50%"},
)
def qosa_percent(w: Working, facts: QosaPercentFacts) -> Quantity:
    """The QOSA continues 75% to the spouse if the QJSA continues less, and otherwise 50%."""
    check_qjsa_percent(w, "qjsa_survivor_percent", facts.qjsa_survivor_percent)
    law = w.law
    if not law.has_qosa:
        first = law.since("has_qosa")
        reason = f"No qualified optional survivor annuity was required before {first}."
        raise FactError("law_year", f"is too early. {reason}")
    is_low = facts.qjsa_survivor_percent < law.qosa_threshold
    is_low = w.step("qjsa_is_low", is_low, label=f"QJSA is under {law.qosa_threshold}")
    share: Quantity = law.larger_qosa_percent if is_low else law.smaller_qosa_percent
    return w.step("qosa_percent", share, "IRC 417(g)(2)")
