"""The value of each person's benefits by priority category, in the order they are funded."""

from datetime import date

from pydantic import Field

from rules.core import Facts, Money, Quantity, Working, dollars, total
from rules.pbgc.guarantees.benefit_record import first_day_of
from rules.pbgc.guarantees.category_benefits import within_owner_limit
from rules.pbgc.guarantees.guarantee_phase_in import majority_owner_fraction
from rules.pbgc.guarantees.maximum_guarantee import guarantee_date
from rules.pbgc.guarantees.plan_benefit import ProvisionRecord
from rules.pbgc.guarantees.priority_categories import higher_benefits, net_benefit, present_value
from rules.pbgc.guarantees.terminating_plan import TerminatingPlan

# A category, and the place of a layer within it.
Rank = tuple[int, int]
Claims = dict[Rank, Quantity]


class CategoryValues(Facts):
    """Present values, each net of the higher categories."""

    name: str
    """The participant or group."""
    category_1: Money = dollars(0)
    """From voluntary employee contributions."""
    category_2: Money = dollars(0)
    """From mandatory employee contributions."""
    category_3: Money = dollars(0)
    """Benefits that were, or could have been, in pay three years before termination."""
    category_4: Money = dollars(0)
    """Other guaranteed benefits."""
    category_4_owner: Money = dollars(0)
    """Benefits that would be guaranteed but for the majority owner limit."""
    category_5: Money = dollars(0)
    """Other vested benefits, under the plan as it stood five years before termination."""
    category_5_amendments: list[Money] = Field(default=[])
    """What each later amendment adds to category 5, oldest first."""
    category_6: Money = dollars(0)
    """All other benefits."""

    def claims(self) -> Claims:
        amendments = enumerate(self.category_5_amendments, start=1)
        return {
            (1, 0): self.category_1,
            (2, 0): self.category_2,
            (3, 0): self.category_3,
            (4, 0): self.category_4,
            (4, 1): self.category_4_owner,
            (5, 0): self.category_5,
            **{(5, position): value for position, value in amendments},
            (6, 0): self.category_6,
        }


def _claims(w: Working, record: ProvisionRecord, fixed: date, category: int) -> Claims:
    net = net_benefit(w, record, fixed, category)
    monthly = {(category, 0): net}
    if category == 4 and (tenths := majority_owner_fraction(w, record, fixed)) is not None:
        guaranteed = w.amount("guarantee.guaranteed")
        first = within_owner_limit(w, guaranteed, tenths, higher_benefits(w, 4))
        monthly = {(4, 0): first, (4, 1): net - first}
    return {
        tier: w.part("value", f"{category}{'b' * tier[1]}").step(
            "category_value", present_value(record.person, amount)
        )
        for tier, amount in monthly.items()
        if amount
    }


def claims_from_plan(w: Working, plan: TerminatingPlan, assets: Quantity) -> dict[str, Claims]:
    """Each participant's claims, worked from the plan's terms as far as the assets reach."""
    fixed = guarantee_date(w, plan)
    people = [(w.part("person", each.name, label=each.name), each) for each in plan.participants]
    claims = {person.name: {(1, 0): person.voluntary_account} for _, person in people}
    for category in range(2, 7):
        for part, person in people:
            claims[person.name] |= _claims(part, ProvisionRecord.of(plan, person), fixed, category)
        if total(value for each in claims.values() for value in each.values()) >= assets:
            break
    return claims


def was_amended_lately(w: Working, plan: TerminatingPlan) -> bool:
    since = first_day_of(w.law.priority_terms_years, ending=plan.termination_date)
    return any(since < terms.in_effect <= plan.termination_date for terms in plan.provisions[1:])
