"""The interest and mortality on which IRC 415(b) compares one benefit with another."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, Self, TypeVar

from pydantic import Field, model_validator

from rules.actuarial.commutation import Commutation
from rules.actuarial.mortality import applicable_table
from rules.benefits.forms.form_value import Lives, form_factor
from rules.core import (
    Age,
    FactError,
    Factor,
    Facts,
    Quantity,
    Rate,
    Share,
    Whole,
    Working,
    looked_up,
    number,
    percent,
)
from rules.errors import MissingFactError
from rules.model.basis import Basis
from rules.model.plan.basis_415b import Basis415b
from rules.model.plan.form import Form

FormName = Literal[
    "life_annuity", "qjsa", "certain_and_life", "joint_and_survivor", "other_annuity", "lump_sum"
]
T = TypeVar("T")


class FormFacts(Facts):
    """The form of a benefit, and the bases for converting it to a life annuity."""

    form: FormName = "life_annuity"
    """A QJSA is with the spouse. Joint and survivor is with anyone else."""
    years_certain: Whole | None = None
    """The guaranteed period: needed for a QJSA that has one, or for a factor from a table."""
    beneficiary_age: Age | None = None
    """The survivor's age, if the form's factor is to come from a table."""
    survivor_percent: Share = percent(100)
    """The share of the payment that continues to the survivor."""
    plan_form_factor: Factor | None = None
    """The plan's payment in the optional form for each $1 of life annuity, such as 0.97."""
    plan_basis: Basis415b = Field(default_factory=Basis415b)
    """The plan's basis of actuarial equivalence."""
    statutory_basis: Basis415b = Field(default_factory=Basis415b)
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
    """A basis as a source of factors, some of them between birthdays. `field` is its name."""

    field: str
    stated: Basis415b
    basis: Basis

    @classmethod
    def of_plan(cls, facts: FormFacts) -> Self:
        return cls("plan_basis", facts.plan_basis, facts.plan_basis.general())

    @classmethod
    def of_statute(cls, w: Working, stated: Basis415b, year: int) -> Self:
        basis = stated.general()
        rate = basis.interest or w.law.statutory_interest_415b
        table = basis.mortality_table or applicable_table(year)
        basis = basis.model_copy(update={"interest": rate, "mortality_table": table})
        return cls("statutory_basis", stated, basis)

    def has_annuity(self, age: Quantity | int) -> bool:
        return bool(self.basis.mortality_table or self.basis.known("a12", int(age)))

    def lacks(self, name: str, reason: str = "is needed, or a life table") -> MissingFactError:
        """A case gives annuity factors by age, since it may have many starting ages."""
        in_case = "annuity_factors" if name.startswith("annuity_at") else name
        return MissingFactError(self.stated.place_of(in_case, f"{self.field}.{name}"), reason)

    def worked(self, name: str, factor: Callable[[Basis], T]) -> T:
        """A factor from the basis, or a refusal that names the one that could be given."""
        try:
            return factor(self.basis)
        except MissingFactError as missing:
            if self.basis.mortality_table:
                raise self.lacks("interest", "is needed") from None
            wanted = missing.reason.partition(",")[0].removeprefix("needs ")
            raise self.lacks(name, f"is needed, or a life table, for {wanted}") from None

    def rate(self) -> Quantity:
        rate = self.basis.preretirement_interest or self.basis.interest
        if rate is None:
            raise self.lacks("interest", "is needed")
        return rate

    def columns(self, instead_of: str) -> Commutation:
        return self.worked(instead_of, lambda b: b.table_at(b.interest, "a part year of age"))

    def annuity(self, age: Quantity, *, at_start: bool = True) -> Quantity:
        """The life annuity factor at the starting age, or at the age from which a limit moves."""
        name = "annuity_at_start" if at_start else "annuity_at_limit_age"
        given: Quantity | None = getattr(self.stated, name)
        if given is not None:
            return given
        if age != int(age):
            return table_annuity(self.columns(name), age)
        return self.worked(name, lambda basis: basis.annuity_of_one(int(age)))

    def survival(self, younger: Quantity, older: Quantity) -> Quantity:
        if self.stated.survival is not None:
            return self.stated.survival
        if younger == int(younger) and older == int(older):
            return self.worked("survival", lambda basis: basis.survival(int(younger), int(older)))
        table = self.columns("survival").table

        def alive(age: Quantity) -> Quantity:
            last = int(age)
            at_birthday = table.survival(int(younger), last - int(younger))
            return at_birthday * (1 - (age - last) * table.death_rate(last))

        return looked_up((alive(older) / alive(younger)).value)

    def form_annuity(self, facts: FormFacts, age: Quantity) -> Quantity:
        """The value of 1 a year in the optional form, on the scale of `annuity`."""
        if self.stated.form_annuity is not None:
            return (
                self.stated.form_annuity / 12 if self.basis.is_monthly else self.stated.form_annuity
            )
        if age != int(age):
            raise self.lacks("form_annuity", "is needed between birthdays")
        if facts.form in ("certain_and_life", "qjsa") and facts.years_certain is not None:
            form = Form(years_certain=facts.years_certain)
        elif facts.form == "joint_and_survivor" and facts.beneficiary_age is not None:
            form = Form(
                years_certain=facts.years_certain or 0, survivor_percent=facts.survivor_percent
            )
        elif facts.form == "other_annuity":
            raise self.lacks("form_annuity", "is needed for this form")
        else:
            reason = "is needed, or the years certain or beneficiary age that describe the form"
            raise self.lacks("form_annuity", reason)
        lives = Lives(int(age), facts.beneficiary_age or int(age))
        factor = self.worked("form_annuity", lambda basis: form_factor(None, basis, form, lives))
        return looked_up(factor.value / (12 if self.basis.is_monthly else 1))


def table_annuity(columns: Commutation, age: Quantity) -> Quantity:
    """Between birthdays N and D are interpolated separately, as in the regulation's examples."""
    last = int(age)
    if age == last:
        return columns.life_annuity(last)
    weights = {last: last + 1 - age, last + 1: age - last}
    n = sum((columns.n(x, per_year=12) * weight for x, weight in weights.items()), number(0))
    d = sum((columns.d(x) * weight for x, weight in weights.items()), number(0))
    return looked_up((n / d).value)
