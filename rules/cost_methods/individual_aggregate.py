"""The individual aggregate method."""

from pydantic import Field

from rules.core import FactError, Money, Quantity, SignedMoney, Working, dollars, less, rule, total
from rules.cost_methods.basis import CostBasis
from rules.cost_methods.spreading import Member, value_member


class AllocatedMember(Member):
    allocation_basis: Money = dollars(0)
    """The amount in proportion to which assets are shared, such as the entry's accrued liability,
    or last year's allocated assets plus normal cost."""


class IndividualAggregateFacts(CostBasis):
    participants: list[AllocatedMember] = Field(min_length=1)
    """The active participants."""
    actuarial_assets: Money = dollars(0)
    """The actuarial value of assets."""
    credit_balance: SignedMoney = dollars(0)
    """The credit balance at the end of last year. A funding deficiency is negative."""
    inactive_liability: Money = dollars(0)
    """The present value of benefits of retirees, beneficiaries and former employees."""


@rule(
    "Individual aggregate normal cost",
    topic="cost-methods",
    cites="26 CFR 1.412(c)(3)-1(b)(1)(iii); 26 CFR 1.412(c)(3)-1(c)(5)",
    example={
        "interest_rate": "6%",
        "annuity_factors": {"65": 11.8},
        "actuarial_assets": 200_000,
        "participants": [
            {"name": "Smith", "age": 55, "projected_benefit": 40_000, "allocation_basis": 150_000},
            {"name": "Jones", "age": 40, "projected_benefit": 24_000, "allocation_basis": 30_000},
        ],
    },
)
def individual_aggregate(w: Working, facts: IndividualAggregateFacts) -> Quantity:
    """Assets are shared out, and each participant funds the rest over his or her own career."""
    assets = w.step(
        "assets_for_actives",
        less(facts.actuarial_assets, facts.credit_balance, facts.inactive_liability),
        "26 CFR 1.412(c)(3)-1(b)(1)(iii)",
    )
    whole = w.step("total_basis", total(member.allocation_basis for member in facts.participants))
    if assets and not whole and len(facts.participants) > 1:
        raise FactError("participants", "need an allocation basis by which to share the assets")
    costs, benefits, by_name = [], [], dict[str, Working]()
    w.note("by_name", by_name)
    for member in facts.participants:
        valued = value_member(w, member, facts)
        by_name[member.name] = valued.w
        benefits.append(valued.benefits)
        share = valued.w.step(
            "allocated_assets",
            assets * (member.allocation_basis / whole) if whole else assets,
            "26 CFR 1.412(c)(3)-1(c)(5)",
        )
        costs.append(valued.w.step("normal_cost", (valued.benefits - share) / valued.annuity))
    if assets > total(benefits):
        w.note("surplus", dollars(round((assets - total(benefits)).value)))
    return w.step("total_normal_cost", total(costs))
