"""A person's standing with the employer: ownership, office, class and other plans."""

from typing import Literal

from pydantic import Field

from rules.core import Money, Quantity, Share, Year, dollars, percent
from rules.model.described import Described, assumed


class Standing(Described):
    ownership: Share | None = assumed(None, "No one owns part of the employer, except as stated.")
    """The share of the employer that the person owns directly."""
    ownership_by_year: dict[Year, Share] = Field(default={})
    """If it has changed: the most owned in each year. A share holds until the next one listed."""
    officer: bool = assumed(False, "No one is an officer, except as stated.")
    """Whether the person has the authority of an officer."""
    director: bool = False
    """Whether the person is on the employer's board."""
    formerly_key: bool = assumed(False, "No one is a former key employee, except as stated.")
    """Whether the person was a key employee in some earlier year."""
    works_for: str | None = None
    """The business that employs the person, if it is not the sponsor."""
    part_time: bool = False
    """Whether the person normally works under 17½ hours a week, or at most 6 months a year."""
    excludable_as: Literal["bargained", "nonresident_alien", "other_line_of_business"] | None = None
    """A class that coverage tests leave out. An alien is one with no U.S. income."""
    allocation: Money = Field(default=dollars(0), title="Defined contribution allocation")
    """Employer contributions and forfeitures allocated for the plan year, other than a match."""
    deferrals: Money = Field(default=dollars(0), title="Elective deferrals")
    """401(k) deferrals for the plan year, without catch-up contributions."""
    match: Money = Field(default=dollars(0), title="Matching contributions")
    """The employer's match for the plan year."""
    pay_415: Money | None = Field(default=None, title="IRC 415 compensation for the plan year")
    """For the gateway and the top-heavy contribution, if the plan counts less pay."""
    dc_account: Money | None = Field(default=None, title="Defined contribution account")
    """The balance in that plan on the top-heavy determination date."""

    def owned_directly(self, year: int) -> Quantity:
        shares = self.ownership_by_year
        if year in shares:
            return shares[year]
        if self.states("ownership") or not shares:
            return self.ownership or percent(0)
        earlier = [each for each in shares if each < year]
        return shares[max(earlier)] if earlier else percent(0)

    @property
    def is_in_dc_plan(self) -> bool:
        """A participant with nothing allocated is given an allocation of zero."""
        return self.states("allocation", "deferrals", "match", "dc_account")
