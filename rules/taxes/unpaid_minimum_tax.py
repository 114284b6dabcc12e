"""The IRC 4971 taxes on a single-employer plan's unpaid minimum required contributions."""

from datetime import date

from pydantic import Field

from rules.actuarial.dates import add_years
from rules.actuarial.interest import move
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    Working,
    Year,
    dollars,
    excess,
    rule,
    total,
)
from rules.funding.contributions.payment_ledger import Ledger, PaymentFacts
from rules.model.valuation.cash_flows import Contribution
from rules.model.valuation.plan_year import PlanYear


class EarlierUnpaid(Facts):
    year: Year
    """The plan year whose minimum was not paid by its final due date."""
    amount: Money
    """The unpaid amount, as of that year's valuation date."""
    interest_rate: Rate | None = None
    """That year's effective rate; for a deficiency from before 2008, its valuation rate."""
    as_of: Date | None = None
    """The date of the amount, if it is not that year's usual valuation date."""
    corrected_on: Date | None = None
    """When it was paid in full, by a deposit that is not among the listed contributions."""


class UnpaidMinimumTaxFacts(PaymentFacts):
    earlier_unpaid: list[EarlierUnpaid] = Field(default=[])
    """Unpaid minimums of earlier plan years. Contributions go to these first."""
    uncorrected: Money | None = None
    """How much is still unpaid when the tax is assessed. The result then includes the 100% tax."""


def _correct(
    w: Working, year: PlanYear, unpaid: EarlierUnpaid, payments: list[Contribution], *, days: bool
) -> tuple[Quantity, list[Contribution]]:
    """What an earlier year still lacks once it has had first call on the payments; and the rest."""
    years_back = unpaid.year - year.start.year
    dated = unpaid.as_of or add_years(year.valuation_date, years_back)
    unpaid_from: date = add_years(year.deadline, years_back)
    owed, rest = unpaid.amount, []
    if unpaid.corrected_on and unpaid.corrected_on <= year.deadline:
        owed = dollars(0)
    for number, payment in enumerate(payments, start=1):
        reaches = unpaid_from < payment.day <= year.deadline and not payment.from_balance
        if not owed or not reaches:
            rest.append(payment)
            continue
        if (rate := unpaid.interest_rate) is None:
            raise FactError("earlier_unpaid", f"needs the interest rate for {unpaid.year}")
        part = w.part("correction", number)
        part.note("paid", payment)
        cost = move(owed, rate, paid=dated, to=payment.day, count_days=days)
        cost = part.step("cost_to_correct", cost, "26 CFR 54.4971(c)-1(d)(2)")
        if payment.amount >= cost:
            left, owed = (
                part.step(
                    "left_over",
                    payment.amount - cost,
                    label="Payment left after correcting this year",
                ),
                dollars(0),
            )
            rest.append(Contribution(date=payment.day, amount=left))
        else:
            value = move(payment.amount, rate, paid=payment.day, to=dated, count_days=days)
            owed = part.step("still_owed", owed - value, label="Still unpaid for this earlier year")
    w.note("given", unpaid)
    return w.step("still_unpaid", owed, "IRC 4971(c)(4)(B)"), rest


def correct_earlier(
    w: Working,
    year: PlanYear,
    earlier: list[EarlierUnpaid],
    contributions: list[Contribution],
    *,
    count_days: bool,
) -> tuple[list[Quantity], list[Contribution]]:
    """What each earlier year still lacks, oldest first, and the payments left for this one."""
    payments, unpaid = sorted(contributions, key=lambda each: each.day), []
    for each in sorted(earlier, key=lambda each: each.year):
        if each.year >= year.start.year:
            raise FactError("earlier_unpaid", f"{each.year} is not an earlier plan year")
        owed, payments = _correct(w.part("year", each.year), year, each, payments, days=count_days)
        unpaid.append(owed)
    return unpaid, payments


@rule(
    "Tax on unpaid minimum contributions",
    topic="funding-excise-taxes",
    cites="IRC 430(f)(3)(A); IRC 430(f)(4)(B); IRC 430(j)(1); IRC 430(j)(2); IRC 430(j)(3)(A); "
    "IRC 430(j)(3)(B); IRC 430(j)(3)(D)(i); IRC 430(j)(3)(D)(ii); IRC 4971(a)(1); "
    "IRC 4971(b); IRC 4971(c)(4)(A); IRC 4971(c)(4)(B); 26 CFR 1.430(f)-1(b)(5); "
    "26 CFR 1.430(j)-1(b)(4)(ii); 26 CFR 1.430(j)-1(c)(3)(ii); 26 CFR 1.430(j)-1(c)(7); "
    "26 CFR 1.430(j)-1(c)(7)(ii)(D); 26 CFR 54.4971(c)-1(d)(2)",
    example={
        "minimum": 400_000,
        "effective_interest_rate": 0.055,
        "contributions": [{"date": "2027-09-15", "amount": 250_000}],
    },
)
def unpaid_minimum_tax(w: Working, facts: UnpaidMinimumTaxFacts) -> Quantity:
    """Each year the employer owes 10% of all the minimums that remain unpaid."""
    if facts.minimum is None:
        raise FactError("minimum", "is needed")
    ledger = Ledger(w, facts)
    unpaid, payments = correct_earlier(
        w, ledger.year, facts.earlier_unpaid, facts.contributions, count_days=facts.count_days
    )
    ledger.credit_all(payments)
    paid, needed = ledger.contributions_value(), ledger.net_requirement(facts.minimum)
    this_year = excess(needed, over=paid) if paid else needed
    unpaid.append(w.step("unpaid_minimum", this_year, "IRC 4971(c)(4)(A)"))
    aggregate = w.step(
        "aggregate_unpaid",
        total(filter(None, unpaid)),
        "IRC 4971(a)(1)",
        label="Unpaid minimums of all years",
    )
    tax: Quantity = w.step(
        "initial_tax", w.law.unpaid_minimum_tax_rate * aggregate, "IRC 4971(a)(1)"
    )
    if facts.uncorrected is None:
        return tax
    if facts.uncorrected > aggregate + 1:
        raise FactError("uncorrected", f"cannot be more than the {aggregate} unpaid")
    additional: Quantity = w.step(
        "additional_tax", w.law.uncorrected_funding_tax_rate * facts.uncorrected, "IRC 4971(b)"
    )
    return w.step("total_tax", tax + additional)
