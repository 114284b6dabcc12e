"""The limit on distributions to the 25 highest-paid HCEs."""

from typing import Self

from pydantic import model_validator

from rules.core import FactError, Facts, Money, Working, rule, solve_for


class RestrictedEmployeeFacts(Facts):
    assets: Money
    """The plan's assets before the distribution."""
    current_liability: Money
    """The plan's current liabilities before it, usually measured by the funding target."""
    distribution: Money
    """The value of all benefits payable to the employee."""
    employee_liability: Money | None = None
    """The employee's part of the current liabilities: the distribution if left out."""
    top_25_hce: bool = True
    """Whether the employee is an HCE or former HCE among the 25 highest paid."""

    @model_validator(mode="after")
    def _within_the_plan(self) -> Self:
        if (self.employee_liability or self.distribution) > self.current_liability:
            raise FactError("current_liability", "is less than the employee's part of it")
        if not self.current_liability:
            raise FactError("current_liability", "must be more than zero")
        return self


def _left_underfunded(w: Working, facts: RestrictedEmployeeFacts) -> bool:
    released = facts.distribution if facts.employee_liability is None else facts.employee_liability
    assets = w.step(
        "assets_after", facts.assets - facts.distribution, label="Assets after the payment"
    )
    liability = w.step(
        "liability_after", facts.current_liability - released, label="Liabilities after the payment"
    )
    if not liability:
        return assets < 0
    ratio = w.step(
        "funded_ratio_after",
        assets / liability,
        "26 CFR 1.401(a)(4)-5(b)(3)(iv)(A)",
        label="Funded ratio after the payment",
    )
    enough = w.law.restricted_funded_ratio
    if ratio < enough:
        w.step("assets_to_add", solve_for(lambda x: (assets + x) / liability, equals=enough))
    return bool(ratio < enough)


@rule(
    "Top-25 restriction",
    topic="nondiscrimination",
    cites="26 CFR 1.401(a)(4)-5(b)(3); 26 CFR 1.401(a)(4)-5(b)(3)(iv)(A); "
    "26 CFR 1.401(a)(4)-5(b)(3)(iv)(B)",
    example={
        "assets": 7_750_000,
        "current_liability": 7_000_000,
        "distribution": 900_000,
        "employee_liability": 800_000,
    },
)
def restricted_employee(w: Working, facts: RestrictedEmployeeFacts) -> bool:
    """A top-25 HCE gets only an annuity unless the benefit is small or funding stays at 110%."""
    citation = "26 CFR 1.401(a)(4)-5(b)(3)"
    if not facts.top_25_hce or facts.distribution <= w.law.cash_out_limit:
        return w.step("restricted", False, citation)
    share = facts.distribution / facts.current_liability
    share = w.step(
        "share_of_liability",
        share,
        "26 CFR 1.401(a)(4)-5(b)(3)(iv)(B)",
        label="Benefit as a share of liabilities",
    )
    small = w.step("under_one_percent", share < w.law.restricted_small_share)
    return w.step("restricted", not small and _left_underfunded(w, facts), citation)
