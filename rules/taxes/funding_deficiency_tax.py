"""The IRC 4971 taxes on the accumulated funding deficiency of a multiemployer or CSEC plan."""

from typing import Literal

from rules.core import FactError, Facts, Money, Quantity, Working, dollars, rule


class FundingDeficiencyTaxFacts(Facts):
    plan_type: Literal["multiemployer", "csec"] = "multiemployer"
    """The kind of plan that keeps a funding standard account."""
    funding_deficiency: Money
    """The accumulated funding deficiency at the end of the plan year."""
    critical_status: bool = False
    """Whether a multiemployer plan is critical, with a rehabilitation plan that is on schedule."""
    uncorrected: Money = dollars(0)
    """How much of the deficiency remains when the initial tax is assessed."""


@rule(
    "Tax on an accumulated funding deficiency",
    topic="funding-excise-taxes",
    cites="IRC 4971(a); IRC 4971(b); IRC 4971(g)(1)",
    example={"funding_deficiency": 840_000},
)
def funding_deficiency_tax(w: Working, facts: FundingDeficiencyTaxFacts) -> Quantity:
    """A deficiency is taxed at 5% (10% in a CSEC plan), and then at 100% if it is not corrected."""
    if facts.uncorrected > facts.funding_deficiency:
        raise FactError("uncorrected", "is more than the deficiency")
    if facts.critical_status and facts.plan_type != "multiemployer":
        raise FactError("critical_status", "applies only to a multiemployer plan")
    if w.step("excused", facts.critical_status, "IRC 4971(g)(1)", label="Excused from the tax"):
        return w.step("initial_tax", dollars(0))
    law, is_csec = w.law, facts.plan_type == "csec"
    rate: Quantity = law.csec_deficiency_tax if is_csec else law.multiemployer_deficiency_tax
    rate = w.step("tax_rate", rate)
    tax = w.step("initial_tax", rate * facts.funding_deficiency, "IRC 4971(a)")
    if not facts.uncorrected:
        return tax
    additional: Quantity = law.uncorrected_funding_tax_rate * facts.uncorrected
    additional = w.step("additional_tax", additional, "IRC 4971(b)")
    return w.step("total_tax", tax + additional)
