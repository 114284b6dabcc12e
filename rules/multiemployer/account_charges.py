"""A year's charges to a multiemployer plan's funding standard account, net of its credits."""

from datetime import date

from pydantic import Field

from rules.actuarial.interest import accumulate, discount
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    SignedMoney,
    Whole,
    Working,
    dollars,
    excess,
    less,
    plus,
    size,
)
from rules.cost_methods.spreading import FutureCosts, assets_net_of_balance, spread_normal_cost
from rules.figures.law import CURRENT_LAW
from rules.model.valuation.account import AccountBase, DeferredLoss, Shortfall, Source
from rules.multiemployer.account_bases import (
    Amortized,
    existing_bases,
    new_base,
)
from rules.multiemployer.deferred_losses import charge_by_units, deferred_bases


class AccountFacts(Facts):
    valuation_date: Date | None = None
    """The first day of the plan year. January 1 of the law year if left out."""
    interest_rate: Rate
    """This year's valuation interest rate."""
    prior_interest_rate: Rate | None = None
    """Last year's rate, if it was different."""
    normal_cost: Money | None = None
    """The normal cost at the valuation date, after any changes."""
    spread_gain: FutureCosts | None = None
    """Instead of the normal cost: what the aggregate or frozen liability method needs for it."""
    credit_balance: SignedMoney = dollars(0)
    """The credit balance at the end of last year. A funding deficiency is negative."""
    bases: list[AccountBase] = Field(default=[])
    """The bases set up before this valuation."""
    net_amortization: SignedMoney = dollars(0)
    """Installments of any bases not listed: charges less credits, at the valuation date."""
    experience_loss: SignedMoney | None = None
    """Last year's experience loss. A gain is negative."""
    accrued_liability: Money | None = None
    """Instead of the loss: the accrued liability before this year's changes, from which the
    balance equation finds it."""
    actuarial_assets: Money | None = None
    """The actuarial value of assets."""
    initial_liability: Money = dollars(0)
    """In a new plan, the unfunded past service liability."""
    amendment_increase: SignedMoney = dollars(0)
    """The change in the accrued liability from this year's amendments."""
    amendment_years: Whole | None = None
    """For an increase that is not a life annuity: the years for which it is payable."""
    assumption_increase: SignedMoney = dollars(0)
    """The change in the accrued liability from new assumptions."""
    method_increase: SignedMoney = dollars(0)
    """The change in the unfunded liability from a new funding method."""
    full_funding_limit: Money | None = None
    """The full funding limitation at the end of the year, if it may apply."""
    waived_amount: Money = dollars(0)
    """The funding deficiency waived for this year, as of its end."""
    shortfall: Shortfall | None = None
    """For a plan on the shortfall method: its base units, and its deferred gains and losses."""

    def begins(self, law_year: int) -> date:
        return self.valuation_date or date(law_year, 1, 1)


def _assets(facts: AccountFacts) -> Quantity:
    if facts.actuarial_assets is None:
        raise FactError("actuarial_assets", "is needed with these facts")
    return facts.actuarial_assets


def outstanding(w: Working, bases: list[Amortized]) -> Quantity:
    balances = (base.balance for base in bases if base.balance is not None)
    return w.step("outstanding_bases", plus(*balances))


def _experience_loss(w: Working, facts: AccountFacts, old: list[Amortized]) -> Quantity:
    if facts.accrued_liability is None:
        return facts.experience_loss or dollars(0)
    expected = w.step(
        "expected_unfunded",
        less(outstanding(w, old), facts.credit_balance),
        "26 CFR 1.412(c)(3)-1(b)(1)",
        label="Expected unfunded liability",
    )
    actual = facts.accrued_liability - _assets(facts)
    actual = w.step("actual_unfunded", actual, label="Actual unfunded liability")
    return w.step("experience_loss", less(actual, expected), "Rev. Rul. 81-213")


def _check(facts: AccountFacts) -> None:
    if (facts.normal_cost is None) == (facts.spread_gain is None):
        raise FactError("normal_cost", "give either this or the facts of a spread gain method")
    measures = [facts.experience_loss, facts.accrued_liability, facts.spread_gain]
    if sum(measure is not None for measure in measures) > 1:
        raise FactError(
            "experience_loss",
            "give only one of the loss, the accrued liability and a spread gain method",
        )
    needs_balances = facts.accrued_liability is not None or facts.spread_gain is not None
    if facts.net_amortization and (needs_balances or facts.prior_interest_rate is not None):
        raise FactError("net_amortization", "list each base instead: its balance is needed")


def _bases(w: Working, facts: AccountFacts) -> list[Amortized]:
    year, rate = facts.begins(w.law_year).year, facts.interest_rate
    old = existing_bases(
        w,
        facts.bases,
        year=year,
        old_rate=rate if facts.prior_interest_rate is None else facts.prior_interest_rate,
        rate=rate,
        with_balances=facts.accrued_liability is not None or facts.spread_gain is not None,
    )
    if facts.shortfall:
        old += deferred_bases(w, facts.shortfall.earlier_losses, rate, year)
    loss = _experience_loss(w, facts, old)
    if facts.shortfall and loss:
        ended = [
            each.agreements_end for each in facts.shortfall.earlier_losses if each.year == year - 1
        ]
        deferred = DeferredLoss(
            year=year - 1,
            amount=discount(loss, rate, 1),
            source="experience",
            agreements_end=ended[0] if ended else None,
        )
        old, loss = old + deferred_bases(w, [deferred], rate, year), dollars(0)
    short = facts.amendment_years and min(
        facts.amendment_years, CURRENT_LAW.multiemployer_base_years
    )
    changes: list[tuple[Source, Quantity, int | None]] = [
        ("initial", facts.initial_liability, None),
        ("experience", loss, None),
        ("amendment", facts.amendment_increase, short),
        ("assumptions", facts.assumption_increase, None),
        ("method", facts.method_increase, None),
    ]
    return old + [
        new_base(w, source, amount, rate, year, years)
        for source, amount, years in changes
        if amount
    ]


def net_charges(w: Working, facts: AccountFacts) -> Quantity:
    """The normal cost and the installments, at the start of the year."""
    _check(facts)
    bases = _bases(w, facts)
    w.note("next_bases", [base.next_year for base in bases if base.next_year])
    if facts.spread_gain is not None:
        assets = assets_net_of_balance(w, _assets(facts), facts.credit_balance)
        normal_cost = spread_normal_cost(w, facts.spread_gain, assets, outstanding(w, bases))
    else:
        normal_cost = w.step("normal_cost", facts.normal_cost or dollars(0))
    installments = [facts.net_amortization, *(base.installment for base in bases)]
    charges = w.step("net_charges", plus(normal_cost, *installments), "IRC 431(b)")
    if facts.shortfall is None:
        return charges
    return charge_by_units(w, facts.shortfall, charges, facts.begins(w.law_year).year)


def year_end_charges(w: Working, facts: AccountFacts) -> Quantity:
    """What the year costs, with interest, after any full funding credit and waiver."""
    charges, rate = net_charges(w, facts), facts.interest_rate
    charges = w.step("charges_with_interest", accumulate(charges, rate, 1), "IRC 431(b)(6)")
    relief = [facts.waived_amount]
    if facts.full_funding_limit is not None:
        # The limitation is net of the credit balance, so the deficiency set against it is too.
        deficiency = charges
        if facts.credit_balance < 0:
            deficiency = charges + accumulate(size(facts.credit_balance), rate, 1)
        credit = excess(deficiency, over=facts.full_funding_limit)
        relief.append(w.step("full_funding_credit", credit, "IRC 431(c)(5)"))
    if any(relief):
        return w.step("charges_after_credits", less(charges, *relief))
    return charges


def balance_with_interest(w: Working, facts: AccountFacts) -> Quantity:
    return w.step(
        "balance_with_interest",
        accumulate(facts.credit_balance, facts.interest_rate, 1),
        "IRC 431(b)(6)",
        label="Last year's balance with interest",
    )
