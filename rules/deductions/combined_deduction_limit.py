"""The deduction of an employer with both a defined benefit and a defined contribution plan."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    dollars,
    excess,
    greatest,
    least,
    rule,
    total,
)


class Beneficiary(Facts):
    pay: Money
    """Compensation for the taxable year, with elective deferrals and before the pay limit."""
    plans: Literal["both", "db", "dc"] = "both"
    """The plans under which the employee benefits."""


class CombinedLimitFacts(Facts):
    compensation: Money | None = None
    """The pay of everyone in either plan, each held to the pay limit."""
    dc_compensation: Money | None = None
    """The part of it paid to those in the defined contribution plan. Left out, all of it."""
    employees: list[Beneficiary] = Field(default=[])
    """Instead of the totals: each employee's pay."""
    pay_limit: Money | None = None
    """The IRC 404(l) limit, instead of the published one."""
    db_contribution: Money
    """Paid to the defined benefit plan for the taxable year."""
    db_limit: Money | None = None
    """That plan's own limit under IRC 404(o). Left out, the contribution is within it."""
    minimum_required_contribution: Money = dollars(0)
    """That plan's minimum under IRC 430."""
    funding_target: Money | None = None
    """With the assets, it gives the unfunded funding target."""
    actuarial_assets: Money | None = None
    """Not reduced by either funding balance."""
    dc_contribution: Money
    """Employer contributions to the defined contribution plan, matching ones included."""
    elective_deferrals: Money = dollars(0)
    """They are deductible apart from every limit, and are not in the result."""
    db_plan: Literal["not_covered", "pbgc_covered", "multiemployer"] = "not_covered"
    """Only a single-employer plan that the PBGC does not cover counts toward the limit."""
    plans_overlap: bool = True
    """Whether any employee benefits under both plans."""

    @model_validator(mode="after")
    def _figures_agree(self) -> Self:
        if (self.compensation is None) != bool(self.employees):
            raise FactError("compensation", "give either the total or the employees")
        if (self.funding_target is None) != (self.actuarial_assets is None):
            raise FactError("funding_target", "goes with the actuarial assets")
        if self.dc_compensation is not None and self.dc_compensation > (self.compensation or 0):
            raise FactError("dc_compensation", "must be part of the total compensation")
        return self


def _payrolls(w: Working, facts: CombinedLimitFacts) -> tuple[Quantity, Quantity]:
    """The pay of everyone in either plan, and of those in the defined contribution plan."""
    if facts.compensation is not None:
        everyone = facts.compensation
        in_dc = everyone if facts.dc_compensation is None else facts.dc_compensation
    else:
        limit = w.figure("pay_limit", "comp_limit_401a17", w.law_year, given=facts.pay_limit)
        pay = [(e.plans, limit if e.pay > limit else e.pay) for e in facts.employees]
        everyone = total(amount for _, amount in pay)
        in_dc = total(amount for plans, amount in pay if plans != "db")
    everyone = w.step("compensation", everyone, "IRC 404(l)")
    return everyone, everyone if in_dc == everyone else w.step("dc_compensation", in_dc)


def _exemption(facts: CombinedLimitFacts) -> str:
    if facts.db_plan != "not_covered":
        return facts.db_plan
    shared = not facts.employees or any(e.plans == "both" for e in facts.employees)
    return "none" if facts.plans_overlap and shared else "no_overlap"


def _combined_limit(w: Working, facts: CombinedLimitFacts, pay: Quantity, db: Quantity) -> Quantity:
    required = facts.minimum_required_contribution
    if facts.funding_target is not None and facts.actuarial_assets is not None:
        unfunded = excess(facts.funding_target, over=facts.actuarial_assets)
        required = greatest(required, w.step("unfunded_target", unfunded))
    funding = w.step(
        "funding_amount",
        least(db, required),
        "IRC 404(a)(7)(A)(ii)",
        label="Contribution that minimum funding requires",
    )
    return w.step(
        "combined_limit",
        greatest(w.law.combined_deduction_share * pay, funding),
        "IRC 404(a)(7)(A)",
    )


@rule(
    "Combined deduction limit under IRC 404(a)(7)",
    topic="deduction-limits",
    cites="IRC 401(a)(17); IRC 404(a)(3)(A); IRC 404(a)(7)(A); IRC 404(a)(7)(A)(ii); "
    "IRC 404(a)(7)(C); IRC 404(a)(7)(C)(iii); IRC 404(l); IRC 404(o); IRC 430(a)",
    example={
        "compensation": 900_000,
        "db_contribution": 260_000,
        "minimum_required_contribution": 190_000,
        "dc_contribution": 90_000,
    },
)
def combined_deduction_limit(w: Working, facts: CombinedLimitFacts) -> Quantity:
    """Two plans share a limit of 25% of pay or required funding, with 6% of pay outside it."""
    if not w.law.has_funding_target:
        first = w.law.since("has_funding_target")
        raise FactError(
            "law_year", f"is too early. The limit is worked as it has stood since {first}."
        )
    pay, dc_pay = _payrolls(w, facts)
    db = least(*(x for x in (facts.db_contribution, facts.db_limit) if x is not None))
    db = w.step("db_deductible", db, "IRC 404(o)", label="Within the DB plan's own limit")
    dc = least(facts.dc_contribution, w.law.dc_deduction_share * dc_pay)
    dc = w.step("dc_deductible", dc, "IRC 404(a)(3)(A)", label="Within the DC plan's own limit")
    deduction = db + dc
    if (
        w.step(
            "exemption",
            _exemption(facts),
            "IRC 404(a)(7)(C)",
            label="Exemption from the combined limit",
        )
        == "none"
    ):
        outside = w.step(
            "six_percent_of_pay",
            w.law.combined_deduction_exempt_share * dc_pay,
            "IRC 404(a)(7)(C)(iii)",
        )
        if w.step(
            "limit_applies",
            dc > outside,
            "IRC 404(a)(7)(C)(iii)",
            label="The combined limit applies",
        ):
            counted = w.step(
                "counted_contributions",
                db + dc - outside,
                label="Contributions counted against the combined limit",
            )
            deduction = least(counted, _combined_limit(w, facts, pay, db)) + outside
    deduction = w.step("deduction", deduction)
    w.step(
        "nondeductible",
        facts.db_contribution + facts.dc_contribution - deduction,
        label="Nondeductible contributions",
    )
    return deduction
