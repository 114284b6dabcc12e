"""Who is counted for PBGC premiums."""

from rules.core import Count, Facts, Quantity, Unit, Working, count, rule, total


class Headcount(Facts):
    """People on the participant count date, each in one group only."""

    active_vested: Count = count(0)
    """Active participants with a vested benefit, or all actives if they are not split."""
    active_nonvested: Count = count(0)
    """Active participants with an accrued benefit that is not vested."""
    active_without_benefit: Count = count(0)
    """Employees who have entered the plan but for whom it has no benefit liabilities."""
    employees_not_in_plan: Count = count(0)
    """Other employees of the controlled group."""
    terminated_vested: Count = count(0)
    """Former employees with a deferred vested benefit."""
    nonvested_before_break: Count = count(0)
    """Nonvested former employees with an accrued benefit and no one-year break in service yet."""
    nonvested_after_break: Count = count(0)
    """Nonvested former employees who have had a one-year break in service, or have died."""
    retired: Count = count(0)
    """Retired or disabled participants whom the plan is paying."""
    deceased_with_beneficiary: Count = count(0)
    """Deceased participants for whom a survivor benefit is still owed."""
    beneficiaries: Count = count(0)
    """The survivors of those deceased participants."""
    alternate_payees: Count = count(0)
    """Alternate payees of participants who are counted above."""
    settled: Count = count(0)
    """People whose whole benefit was paid or irrevocably bought from an insurer."""
    deemed_cash_out: bool = False
    """The plan deems a nonvested participant to be cashed out on leaving employment."""

    @property
    def employees(self) -> Quantity:
        groups = (
            self.active_vested,
            self.active_nonvested,
            self.active_without_benefit,
            self.employees_not_in_plan,
        )
        return total(filter(None, groups), unit=Unit.COUNT)


@rule(
    "Participant count for PBGC premiums",
    topic="pbgc-premiums",
    example={
        "active_vested": 80,
        "active_without_benefit": 6,
        "retired": 31,
        "alternate_payees": 2,
    },
)
def premium_participant_count(w: Working, facts: Headcount) -> Quantity:
    """A participant is counted, once, for as long as the plan has benefit liabilities for them."""
    leavers = count(0) if facts.deemed_cash_out else facts.nonvested_before_break
    groups = [
        facts.active_vested,
        facts.active_nonvested,
        facts.terminated_vested,
        w.step("nonvested_former_employees", leavers, "29 CFR 4006.6(b)(1)"),
        facts.retired,
        facts.deceased_with_beneficiary,
    ]
    return w.step("participants", total(filter(None, groups), unit=Unit.COUNT), "29 CFR 4006.6")
