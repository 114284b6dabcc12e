"""Each employee's rate under the general test, on a benefits or a contributions basis."""

from typing import Self

from pydantic import model_validator

from rules.actuarial.interest import accumulate, discount
from rules.core import (
    Age,
    Count,
    FactError,
    Factor,
    Facts,
    Money,
    Number,
    Quantity,
    Rate,
    SignedRate,
    Unit,
    Working,
    count,
    dollars,
    least,
    total,
)
from rules.figures.law import CURRENT_LAW
from rules.model.plan.testing import TestedOn
from rules.nondiscrimination.disparity.disparity_factors import factor_at_age
from rules.nondiscrimination.disparity.imputed_disparity import impute, within_35_years


class Accruals(Facts):
    age: Age | None = None
    """Age at the end of the year, if an amount has to be converted to the other basis."""
    pay: Money | None = None
    """Pay for the year, before the IRC 401(a)(17) limit."""
    db_pay: Money | None = None
    """Pay for the defined benefit plan's year, if that differs."""
    db_accrual: Money = dollars(0)
    """The year's increase in the annual benefit payable at the testing age."""
    dc_allocation: Money = dollars(0)
    """Employer contributions and forfeitures allocated for the year."""
    deferrals_and_match: Money = dollars(0)
    """401(k) deferrals, without catch-ups, and matches. Only benefit percentages count them."""
    covered_compensation: Money | None = None
    """Needed to impute disparity in benefits."""
    social_security_retirement_age: Age = 67
    """65, 66 or 67."""
    testing_service: Number | None = None
    """Testing service at the end of the year. It matters only in imputing beyond 35 years."""

    @model_validator(mode="after")
    def _has_pay(self) -> Self:
        for name in ("pay", "db_pay"):
            if getattr(self, name) == 0:
                raise FactError(name, "must be more than zero")
        if self.pay is None and (self.db_accrual or self.dc_allocation or self.deferrals_and_match):
            raise FactError("pay", "is needed to turn an amount into a rate")
        return self


class RatedEmployee(Accruals):
    name: str
    """A person, or a group of employees who are alike."""
    hce: bool = False
    """Whether highly compensated."""
    headcount: Count = count(1)
    """How many nonexcludable employees this row stands for."""
    rate: SignedRate | None = None
    """Instead of amounts: the normal accrual rate or the allocation rate."""
    most_valuable_rate: SignedRate | None = None
    """The most valuable accrual rate, if it differs from the normal one."""


class TestingAssumptions(Facts):
    testing_age: Age = 65
    """The testing age."""
    testing_interest: Rate | None = None
    """A standard interest rate, from 7.5% to 8.5%."""
    annuity_factor: Factor | None = None
    """The value at the testing age of $1 a year for life."""
    pay_limit: Money | None = None
    """The IRC 401(a)(17) limit: the published one if left out."""

    @model_validator(mode="after")
    def _standard_interest(self) -> Self:
        rate, law = self.testing_interest, CURRENT_LAW
        low, high = law.lowest_standard_interest, law.highest_standard_interest
        if rate is not None and not low <= rate <= high:
            raise FactError("testing_interest", f"must be a standard rate, from {low} to {high}")
        return self

    def conversion(self, age: int | None) -> tuple[Quantity, Quantity, int]:
        """The interest rate, the annuity factor and the years to the testing age."""
        if age is None:
            raise FactError("age", "is needed to convert between benefits and contributions")
        if self.testing_interest is None or self.annuity_factor is None:
            raise FactError("annuity_factor", "is needed, with the testing interest rate")
        return self.testing_interest, self.annuity_factor, max(self.testing_age - age, 0)

    def as_benefit(self, allocation: Quantity, age: int | None) -> Quantity:
        interest, factor, years = self.conversion(age)
        return accumulate(allocation, interest, years) / factor

    def as_allocation(self, benefit: Quantity, age: int | None) -> Quantity:
        interest, factor, years = self.conversion(age)
        return discount(benefit * factor, interest, years)


class TestingMethod(TestingAssumptions):
    basis: TestedOn = "benefits"
    """Whether rates are accrual rates or allocation rates."""
    imputes_disparity: bool = False
    """Whether permitted disparity is imputed."""
    accrued_to_date: bool = False
    """For imputing: whether rates are measured over all years so far, not just this one."""
    taxable_wage_base: Money | None = None
    """For imputing on contributions: the published one if left out."""
    disparity_factor: Rate | None = None
    """A factor to impute instead of the table's, or of 5.7%."""


def limited_pay(
    w: Working, pay: Quantity, limit: Quantity | None, name: str = "testing_pay"
) -> Quantity:
    if limit is None and pay <= w.law.lowest_pay_limit:
        return w.step(name, pay)
    limit = w.figure(f"{name}_limit", "comp_limit_401a17", w.law_year, given=limit)
    return w.step(name, least(pay, limit) if pay > limit else pay)


def _dc_rate(
    w: Working, kind: str, amount: Quantity, age: int | None, method: TestingMethod
) -> Quantity:
    if method.basis == "benefits":
        amount = w.step(
            f"{kind}_equivalent_benefit",
            method.as_benefit(amount, age),
            "26 CFR 1.401(a)(4)-8(b)(2)",
        )
    return w.step(f"{kind}_rate", amount / w.amount("testing_pay"))


def _db_rate(w: Working, person: Accruals, method: TestingMethod) -> Quantity:
    amount, pay = person.db_accrual, w.amount("testing_pay")
    if person.db_pay is not None:
        pay = limited_pay(w, person.db_pay, method.pay_limit, "db_testing_pay")
    if method.basis == "contributions":
        amount = w.step(
            "db_equivalent_allocation",
            method.as_allocation(amount, person.age),
            "26 CFR 1.401(a)(4)-8(c)(2)",
        )
    return w.step("db_rate", amount / pay)


def with_disparity(
    w: Working, rate: Quantity, person: Accruals, method: TestingMethod, pay: Quantity
) -> Quantity:
    factor = method.disparity_factor
    if method.basis == "contributions":
        level = w.figure("level", "ss_wage_base", w.law_year, given=method.taxable_wage_base)
        factor = w.law.contribution_disparity if factor is None else factor
    elif person.covered_compensation is None:
        raise FactError("covered_compensation", "is needed to impute disparity in benefits")
    else:
        level = w.step("level", person.covered_compensation, label="Covered compensation")
        if factor is None:
            factor = factor_at_age(
                min(method.testing_age, w.law.oldest_imputing_age),
                person.social_security_retirement_age,
            )
    factor = w.step("disparity_factor", factor)
    if method.basis == "benefits":
        to_date = method.accrued_to_date
        factor = within_35_years(w, factor, person.testing_service, accrued_to_date=to_date)
    return impute(w, rate, pay, level, factor, method.basis)


def testing_rate(
    w: Working, person: Accruals, method: TestingMethod, *, with_deferrals: bool
) -> Quantity:
    """The employee's rate from all plans. Disparity is never imputed on deferrals or matches."""
    given = person.rate if isinstance(person, RatedEmployee) else None
    parts = [] if given is None else [given]
    if person.pay is not None:
        limited_pay(w, person.pay, method.pay_limit)
    if person.db_accrual:
        parts.append(_db_rate(w, person, method))
    if person.dc_allocation:
        parts.append(_dc_rate(w, "dc", person.dc_allocation, person.age, method))
    rate = total(parts, unit=Unit.PERCENT)
    if method.imputes_disparity and rate:
        if person.pay is None:
            raise FactError("pay", "is needed to impute disparity")
        rate = with_disparity(
            w, w.step("unadjusted_rate", rate), person, method, w.amount("testing_pay")
        )
    if with_deferrals and person.deferrals_and_match:
        deferred = _dc_rate(w, "deferral", person.deferrals_and_match, person.age, method)
        rate = rate + deferred if rate else deferred
    return w.step("rate", rate)


def employee_part(w: Working, employee: RatedEmployee) -> Working:
    part = w.part("employee", employee.name, label=employee.name)
    part.note("person", employee)
    return part


def heads_of(employees: list[RatedEmployee]) -> Quantity:
    return count(sum(int(employee.headcount) for employee in employees))


def weighted(amount: Quantity, employee: RatedEmployee) -> Quantity:
    """An amount for each of the employees that a row stands for."""
    return amount if employee.headcount == 1 else int(employee.headcount) * amount


def split(employees: list[RatedEmployee]) -> tuple[list[RatedEmployee], list[RatedEmployee]]:
    """The HCEs and the NHCEs, of which a test needs at least one each."""
    if len({employee.name for employee in employees}) < len(employees):
        raise FactError("employees", "two have the same name")
    hces = [employee for employee in employees if employee.hce and employee.headcount]
    nhces = [employee for employee in employees if not employee.hce and employee.headcount]
    if not (hces and nhces):
        raise FactError("employees", "must include at least one HCE and one NHCE")
    return hces, nhces
