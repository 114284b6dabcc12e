"""The interest and mortality on which IRC 415(b) compares one benefit with another."""

from dataclasses import dataclass
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.commutation import Commutation, commutation
from rules.actuarial.interest import annuity_due
from rules.actuarial.mortality import TableName, table_names
from rules.core import (
    Age,
    FactError,
    Factor,
    Facts,
    Quantity,
    Rate,
    Share,
    Whole,
    looked_up,
    number,
    percent,
)

Form = Literal[
    "life_annuity", "qjsa", "certain_and_life", "joint_and_survivor", "other_annuity", "lump_sum"
]
STATUTORY_INTEREST = percent(5)


class Basis(Facts):
    """One actuarial basis. Give whichever of its factors the problem does, or name a table."""

    interest: Rate | None = None
    """The rate of interest. The statutory basis uses 5% unless another is given."""
    table: TableName | None = None
    """A life table from which to work any factor that is not given."""
    annuity_at_start: Factor | None = None
    """The life annuity factor at the age when payments begin."""
    annuity_at_limit_age: Factor | None = None
    """The life annuity factor at 62 for an earlier start, or at 65 for a later one."""
    survival: Share | None = None
    """The chance of living from the earlier of those two ages to the later."""
    commutation_n: dict[Age, Factor] = Field(default={})
    """N(12) by age."""
    commutation_d: dict[Age, Factor] = Field(default={})
    """D by age."""
    age_factor: Factor | None = None
    """The whole adjustment from 62 or 65 to the starting age, such as 0.88."""
    form_annuity: Factor | None = None
    """The annuity factor for the optional form, leaving out a QJSA's survivor annuity."""
    temporary_annuity: Factor | None = None
    """The annuity factor for the period of a supplement."""


class FormFacts(Facts):
    """The form of a benefit, and the bases for converting it to a life annuity."""

    form: Form = "life_annuity"
    """A QJSA is with the spouse. Joint and survivor is with anyone else."""
    years_certain: Whole | None = None
    """The guaranteed period: needed for a QJSA that has one, or for a factor from a table."""
    beneficiary_age: Age | None = None
    """The survivor's age, if the form's factor is to come from a table."""
    survivor_percent: Share = percent(100)
    """The share of the payment that continues to the survivor."""
    plan_form_factor: Factor | None = None
    """The plan's payment in the optional form for each $1 of life annuity, such as 0.97."""
    plan_basis: Basis = Basis()
    """The plan's basis of actuarial equivalence."""
    statutory_basis: Basis = Basis()
    """5% interest with the applicable mortality table."""
    plan_lump_sum_factor: Factor | None = None
    """The plan's own lump sum factor, if it is not the life annuity factor of the plan basis."""
    lump_sum_factor_at_5_5: Factor | None = None
    """The life annuity factor at 5.5% with the applicable mortality table."""
    lump_sum_factor_417e: Factor | None = None
    """The life annuity factor at the IRC 417(e) rates with the applicable mortality table."""
    rates_417e: list[Rate] = Field(default=[])
    """Instead of that factor: the three IRC 417(e) segment rates."""
    lump_sum_factors_are_monthly: bool = False
    """The lump sum factors given are for $1 a month, not $1 a year."""
    small_employer: bool = False
    """No more than 100 employees were paid $5,000 or more in the year before."""

    @model_validator(mode="after")
    def _three_rates(self) -> Self:
        if len(self.rates_417e) not in (0, 3):
            raise FactError("rates_417e", "needs three rates")
        return self

    def counts_as_life_annuity(self) -> bool:
        """A QJSA's survivor annuity is ignored, but a guaranteed period is not."""
        return self.form == "life_annuity" or (self.form == "qjsa" and not self.years_certain)


@dataclass(frozen=True)
class Factors:
    """A basis as a source of factors. `field` names it when one of them is missing."""

    field: str
    basis: Basis
    interest: Quantity | None
    table: str | None

    @classmethod
    def of_plan(cls, facts: FormFacts) -> Self:
        basis = facts.plan_basis
        return cls("plan_basis", basis, basis.interest, basis.table)

    @classmethod
    def of_statute(cls, facts: FormFacts, year: int) -> Self:
        basis, applicable = facts.statutory_basis, f"applicable_{year}"
        table = basis.table or (applicable if applicable in table_names() else None)
        return cls("statutory_basis", basis, basis.interest or STATUTORY_INTEREST, table)

    @property
    def has_annuities(self) -> bool:
        return bool(self.basis.annuity_at_start or self.basis.commutation_n or self.table)

    def rate(self) -> Quantity:
        if self.interest is None:
            raise FactError(f"{self.field}.interest", "is needed")
        return self.interest

    def columns(self, instead_of: str) -> Commutation:
        if self.table is None:
            raise FactError(f"{self.field}.{instead_of}", "is needed, or a life table")
        return commutation(self.table, self.rate())

    def annuity(self, age: Quantity, *, at_start: bool = True) -> Quantity:
        """The life annuity factor at the starting age, or at the age from which a limit moves."""
        name = "annuity_at_start" if at_start else "annuity_at_limit_age"
        given: Quantity | None = getattr(self.basis, name)
        if given is not None:
            return given
        n, d = self.basis.commutation_n, self.basis.commutation_d
        if age == int(age) and int(age) in n and int(age) in d:
            return n[int(age)] / d[int(age)]
        return table_annuity(self.columns(name), age)

    def survival(self, younger: Quantity, older: Quantity) -> Quantity:
        if self.basis.survival is not None:
            return self.basis.survival
        table = self.columns("survival").table

        def alive(age: Quantity) -> Quantity:
            last = int(age)
            at_birthday = table.survival(int(younger), last - int(younger))
            return at_birthday * (1 - (age - last) * table.death_rate(last))

        return looked_up((alive(older) / alive(younger)).value)

    def form_annuity(self, facts: FormFacts, age: Quantity) -> Quantity:
        """The value of 1 a year in the optional form."""
        if self.basis.form_annuity is not None:
            return self.basis.form_annuity
        columns, whole_age = self.columns("form_annuity"), int(age)
        if age != whole_age:
            raise FactError(f"{self.field}.form_annuity", "is needed between birthdays")
        if facts.form in ("certain_and_life", "qjsa") and facts.years_certain is not None:
            certain = annuity_due(self.rate(), facts.years_certain, per_year=12)
            later = columns.life_annuity(whole_age, starts_at=whole_age + facts.years_certain)
            return looked_up((certain + later).value)
        if facts.form == "joint_and_survivor" and facts.beneficiary_age is not None:
            other = facts.beneficiary_age
            survivor = columns.life_annuity(other) - columns.joint_annuity(whole_age, other)
            value = columns.life_annuity(whole_age) + facts.survivor_percent * survivor
            return looked_up(value.value)
        reason = "is needed, or the years certain or beneficiary age that describe the form"
        raise FactError(f"{self.field}.form_annuity", reason)


def table_annuity(columns: Commutation, age: Quantity) -> Quantity:
    """Between birthdays N and D are interpolated separately, as in the regulation's examples."""
    last = int(age)
    if age == last:
        return columns.life_annuity(last)
    weights = {last: last + 1 - age, last + 1: age - last}
    n = sum((columns.n(x, per_year=12) * weight for x, weight in weights.items()), number(0))
    d = sum((columns.d(x) * weight for x, weight in weights.items()), number(0))
    return looked_up((n / d).value)
