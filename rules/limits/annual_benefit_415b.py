"""The life annuity that a benefit in another form counts as under IRC 415(b)."""

from typing import Self

from pydantic import model_validator

from rules.core import (
    Age,
    FactError,
    Money,
    Quantity,
    Working,
    dollars,
    looked_up,
    number,
    rule,
    total,
)
from rules.limits.basis_415b import Factors, FormFacts
from rules.limits.forms_415b import annuity_form_factor, lump_sum_factor


class AnnualBenefit415bFacts(FormFacts):
    commencement_age: Age = 65
    """The age when payments begin."""
    annual_payment: Money = dollars(0)
    """The yearly amount of any annuity, in the form named."""
    lump_sum: Money = dollars(0)
    """Any amount paid at once, alone or beside an annuity."""
    annual_supplement: Money = dollars(0)
    """The yearly amount of any temporary supplement."""
    supplement_end_age: Age | None = None
    """The age at which the supplement stops, if its factor is to come from a table."""

    @model_validator(mode="after")
    def _has_a_benefit(self) -> Self:
        if not (self.annual_payment or self.lump_sum or self.annual_supplement):
            raise FactError("annual_payment", "is needed, or a lump sum")
        if self.form == "lump_sum" and self.annual_payment:
            raise FactError("form", "must name the form of the annuity that is paid")
        if self.supplement_end_age is not None and self.supplement_end_age <= self.commencement_age:
            raise FactError("supplement_end_age", "must be after the commencement age")
        return self


def _supplement_for_life(w: Working, facts: AnnualBenefit415bFacts) -> Quantity:
    statute, age = Factors.of_statute(w, facts.statutory_basis, w.law_year), facts.commencement_age
    temporary, end = statute.stated.temporary_annuity, facts.supplement_end_age
    if temporary is None:
        if end is None:
            raise FactError("supplement_end_age", "is needed, or the temporary annuity factor")
        whole_life = statute.worked("temporary_annuity", lambda basis: basis.annuity(age))
        later = statute.worked("temporary_annuity", lambda basis: basis.later_payments(age, end))
        temporary = looked_up((whole_life - later).value / (12 if statute.basis.is_monthly else 1))
    return facts.annual_supplement * temporary / statute.annuity(number(age))


@rule(
    "Annual benefit tested under IRC 415(b)",
    topic="benefit-limits",
    cites="IRC 415(b)(2)(A); IRC 415(b)(2)(B); IRC 415(b)(2)(E)(ii); IRC 415(b)(2)(E)(vi); "
    "IRC 417(e); 26 CFR 1.415(b)-1(c)(2); 26 CFR 1.415(b)-1(c)(3); "
    "26 CFR 1.415(b)-1(c)(4)(ii)",
    example={
        "lump_sum": 1_800_000,
        "plan_lump_sum_factor": 12.5,
        "lump_sum_factor_at_5_5": 11.9,
        "lump_sum_factor_417e": 12.2,
    },
)
def annual_benefit_415b(w: Working, facts: AnnualBenefit415bFacts) -> Quantity:
    """Each part of a benefit is tested as the largest life annuity to which it is equivalent."""
    age, parts = number(facts.commencement_age), []
    if payment := facts.annual_payment:
        if not facts.counts_as_life_annuity():
            payment = payment / annuity_form_factor(w, facts, age, w.law_year)
        parts.append(
            w.step(
                "annuity_counts_as", payment, "IRC 415(b)(2)(B)", label="Annuity as a life annuity"
            )
        )
    if facts.annual_supplement:
        level = _supplement_for_life(w, facts)
        parts.append(
            w.step(
                "supplement_counts_as",
                level,
                "26 CFR 1.415(b)-1(c)(4)(ii)",
                label="Supplement as a life annuity",
            )
        )
    if facts.lump_sum:
        level = facts.lump_sum / lump_sum_factor(w, facts, age, w.law_year)
        parts.append(
            w.step(
                "lump_sum_counts_as",
                level,
                "26 CFR 1.415(b)-1(c)(3)",
                label="Lump sum as a life annuity",
            )
        )
    return w.step("annual_benefit", total(parts), "IRC 415(b)(2)(A)")
