"""A plan's terms, the groups for which they differ, and its amendments."""

from datetime import date
from functools import cached_property
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Age, Date, FactError, Whole
from rules.core.spelling import plain_key
from rules.model.basis import ValueBasis
from rules.model.described import assumed, recording
from rules.model.people.age import AgeBasis
from rules.model.people.service import ServiceTerms
from rules.model.plan.accrual_terms import AccrualTerms
from rules.model.plan.ancillary import AncillaryTerms
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.formula import Formula
from rules.model.plan.payment_terms import PaymentTerms
from rules.model.plan.restricted import Restricted
from rules.model.plan.testing import Testing


class Terms(AncillaryTerms, PaymentTerms, AccrualTerms):
    """What an amendment may change, and what may differ from one group to another."""

    normal_retirement_age: Age = assumed(65, "Normal retirement age is 65.", others=(62,))
    """The age from which the accrued benefit is payable."""
    formula: Formula = Field(default_factory=Formula, title="Benefit formula")
    """The benefit formula, and the pay on which it works."""
    service: ServiceTerms = Field(default_factory=ServiceTerms)
    """How service is counted."""
    early_retirement: EarlyRetirement = Field(default_factory=EarlyRetirement)
    """Who may start a pension early, and by how much it is reduced."""
    basis: ValueBasis = Field(default_factory=ValueBasis, title="Actuarial equivalence")
    """The interest and mortality on which the plan changes the age or form of a pension."""


class Amendment(Terms):
    """Only the terms that it states change."""

    effective: Date
    """The effective date."""
    adopted: Date | None = None
    """The adoption date, if it differs."""
    groups: list[str] = Field(default=[])
    """The groups to which it applies, if not to all."""
    future_service_only: bool = assumed(False, "An amended formula applies to all service.")
    """Whether a new formula applies only to service after the effective date."""
    freezes_earlier_benefit: bool = assumed(
        False, "Later pay counts toward the benefit for service before an amendment."
    )
    """With that: whether the benefit for earlier service stays at the amount then accrued."""
    applies_to_former_employees: bool = False
    """Whether it also reaches those who left before it took effect."""

    def reaches(self, last_day: date) -> bool:
        """Whether it applies to someone who worked until that day."""
        return self.effective <= last_day or self.applies_to_former_employees

    def covers(self, group: str | None) -> bool:
        return not self.groups or plain_key(group) in map(plain_key, self.groups)


class Plan(Restricted, Testing, Terms):
    effective: Date | None = Field(default=None, title="Plan effective date")
    """The date on which the plan began."""
    adopted: Date | None = Field(default=None, title="Plan adoption date")
    """The date on which it was adopted, if that differs."""
    kind: Literal["single_employer", "multiemployer", "csec", "governmental"] = assumed(
        "single_employer", "It is a single-employer plan.", others=("multiemployer",)
    )
    """A CSEC plan is a cooperative or small employer charity plan."""
    covered_by_pbgc: bool = assumed(True, "The PBGC covers the plan.")
    """Whether title IV of ERISA covers the plan."""
    year_start_month: Whole | None = None
    """The month, 1 to 12, in which the plan year begins, if the valuation date does not show it."""
    age_basis: AgeBasis = assumed(
        "nearest_birthday",
        "Ages for factors are to the nearest birthday.",
        others=("last_birthday",),
    )
    """How an age between birthdays is taken in looking up a factor."""
    groups: dict[str, Terms] = Field(default={})
    """Terms that differ for a group of employees, by its name."""
    amendments: list[Amendment] = assumed([], "The plan has never been amended.")
    """Each amendment. The terms above are those before the first."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.year_start_month is not None and not 1 <= self.year_start_month <= 12:
            raise FactError("year_start_month", "must be from 1 to 12")
        for index, amendment in enumerate(self.amendments):
            if self.effective and amendment.effective < self.effective:
                raise FactError(f"amendments.{index}.effective", "is before the plan began")
        return self

    @property
    def has_groups(self) -> bool:
        return bool(self.groups) or any(amendment.groups for amendment in self.amendments)

    def amendments_by(self, day: date) -> tuple[int, ...]:
        """The positions of the amendments that are effective by a day, earliest first."""
        dated = sorted((each.effective, index) for index, each in enumerate(self.amendments))
        return tuple(index for effective, index in dated if effective <= day)

    @cached_property
    def _amended(self) -> dict[tuple[tuple[int, ...], str | None], "Plan"]:
        return {}

    def amended(self, amendments: tuple[int, ...], group: str | None = None) -> "Plan":
        """The terms for a group, with the amendments at these positions made."""
        if (amendments, group) not in self._amended:
            with recording(None):
                own = [t for name, t in self.groups.items() if plain_key(name) == plain_key(group)]
                made = [self.amendments[n] for n in amendments if self.amendments[n].covers(group)]
                plan = self
                for changes in (*own, *made):
                    plan = plan.changed_by(changes, only=Terms)
            self._amended[amendments, group] = plan
        return self._amended[amendments, group]
