"""The factors by which IRC 415(b) converts between a life annuity and another form."""

from rules.actuarial.commutation import commutation
from rules.actuarial.segments import SegmentRates, segment_annuity
from rules.core import FactError, Quantity, Working, least, number
from rules.limits.basis_415b import Factors, FormFacts, table_annuity


def annuity_form_factor(w: Working, facts: FormFacts, age: Quantity, year: int) -> Quantity:
    """The most that an optional annuity may pay for each $1 of life annuity."""
    citation = "26 CFR 1.415(b)-1(c)(2)"

    def ratio(factors: Factors) -> Quantity:
        return factors.annuity(age) / factors.form_annuity(facts, age)

    plan, candidates = Factors.of_plan(facts), []
    if facts.plan_form_factor or plan.stated.form_annuity or plan.basis.mortality_table:
        if facts.form == "qjsa" and not facts.plan_form_factor:
            raise FactError("plan_form_factor", "is needed for a QJSA with a guaranteed period")
        factor = facts.plan_form_factor or ratio(plan)
        candidates.append(w.step("plan_form_factor", factor, citation))
    statutory = ratio(Factors.of_statute(w, facts.statutory_basis, year))
    candidates.append(w.step("statutory_form_factor", statutory, citation))
    return w.step("form_factor", least(*candidates), citation)


def _factor_417e(facts: FormFacts, table: str | None, age: Quantity) -> Quantity:
    if table is None or not facts.rates_417e or age != int(age):
        reason = "is needed for a larger employer, or else segment rates, a table and a whole age"
        raise FactError("lump_sum_factor_417e", reason)
    return segment_annuity(table, SegmentRates.model_validate(facts.rates_417e), int(age))


def lump_sum_factor(w: Working, facts: FormFacts, age: Quantity, year: int) -> Quantity:
    """The largest lump sum allowed for each $1 a year of life annuity."""
    citation, law = "IRC 415(b)(2)(E)(ii)", w.law

    def yearly(factor: Quantity | None) -> Quantity | None:
        return factor / 12 if factor and facts.lump_sum_factors_are_monthly else factor

    plan, table = (
        Factors.of_plan(facts),
        Factors.of_statute(w, facts.statutory_basis, year).basis.mortality_table,
    )
    candidates = []
    if (
        facts.plan_lump_sum_factor
        or plan.stated.annuity_at_start
        or plan.basis.nx
        or plan.has_annuity(age)
    ):
        on_plan = yearly(facts.plan_lump_sum_factor or plan.stated.annuity_at_start)
        candidates.append(w.step("plan_lump_sum_factor", on_plan or plan.annuity(age), citation))

    statutory = yearly(facts.lump_sum_factor_at_5_5)
    if statutory is None:
        if table is None:
            raise FactError("lump_sum_factor_at_5_5", "is needed, or a statutory life table")
        statutory = table_annuity(commutation(table, law.lump_sum_interest_415b), age)
    label = f"Factor at {law.lump_sum_interest_415b}"
    candidates.append(w.step("factor_at_5_5", statutory, citation, label=label))

    relieved = facts.small_employer and law.has_small_employer_relief_415b
    share, applies = law.share_of_417e_value_415b, law.has_417e_test_415b and not relieved
    if w.step("tests_417e", applies, "IRC 415(b)(2)(E)(vi)", label=f"The {share} test applies"):
        minimum = yearly(facts.lump_sum_factor_417e) or _factor_417e(facts, table, age)
        minimum = w.step("factor_417e", minimum, label="Factor at the IRC 417(e) rates")
        most, label = number(share.value) * minimum, f"{share} of the 417(e) factor"
        candidates.append(w.step("factor_at_105", most, citation, label=label))
    return w.step("lump_sum_factor_415", least(*candidates), citation, label="Lump sum factor")


def limit_in_form(
    w: Working, facts: FormFacts, limit: Quantity, age: Quantity, year: int
) -> Quantity:
    """The most that may be paid in a form, for this limit on a life annuity."""
    if facts.form == "lump_sum":
        limit = limit * lump_sum_factor(w, facts, age, year)
    elif not facts.counts_as_life_annuity():
        limit = limit * annuity_form_factor(w, facts, age, year)
    return w.step("limit_in_form", limit, label="Limit in the form paid")
