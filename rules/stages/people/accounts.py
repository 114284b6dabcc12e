"""A cash balance account, a pension equity value, and the pensions that they provide."""

from datetime import date

from rules.actuarial.dates import add_days
from rules.benefits.accrual.average_pay import average_pay
from rules.benefits.hybrid.annuity_purchase import DeferredAnnuityFacts, deferred_annuity
from rules.benefits.hybrid.cash_balance import CashBalanceFacts, cash_balance
from rules.benefits.hybrid.floor_offset import FloorOffsetFacts, offset_annuity
from rules.benefits.hybrid.pension_equity import PensionEquityFacts, pension_equity
from rules.core import FactError, Quantity, Working, dollars, number, percent, total
from rules.model.basis import Basis
from rules.model.described import assume, need
from rules.model.people.age import at_turn_of_month, exact_age, whole_age
from rules.model.people.person import Person
from rules.model.plan.accrual_terms import CashBalanceTerms
from rules.model.plan.formula import years_by_tier
from rules.model.plan.terms import Plan
from rules.model.resolver import Case, bind, stage
from rules.stages.people.amendments import Change, changes_to
from rules.stages.people.career import benefit_service, participation_date, service
from rules.stages.people.formula import years_that_accrue
from rules.stages.people.pay import pay_earned, pay_history, pay_limits
from rules.stages.people.periods import hire_date, plan_year_of, worked_until, year_start
from rules.stages.people.stopped import ended_while_working

_TOPIC = "hybrid-plans"
ACCOUNT_SOURCES = {"interest_credit_rate": "plan.cash_balance.interest_credit_rate"}


def conversion(case: Case, person: Person) -> Change | None:
    """The amendment, if any, that turned a traditional plan into this hybrid one."""
    for change in reversed(changes_to(case, person, "cash_balance", "pension_equity")):
        if change.before.plan_for(person).states("formula"):
            return change
    return None


def _current_year(case: Case, day: date) -> int:
    """The plan year whose credits are still to come on a day."""
    return plan_year_of(case, at_turn_of_month(day))


def stated_account(case: Case, person: Person) -> tuple[Quantity, date] | None:
    """A balance that the case states for the day in question or an earlier one, with its day."""
    home = case.in_year(case.main_year)
    if person.states("account_balance"):
        day, balance = person.account_date or case.stated_day, need(person.account_balance)
    elif home.is_given(cash_balance, person):
        day, balance = case.stated_day, home.ask(cash_balance, person)
    else:
        return None
    if at_turn_of_month(day) > at_turn_of_month(case.today):
        return None
    year = _current_year(case, day)
    if at_turn_of_month(day) != year_start(case, year) and year < _current_year(case, case.today):
        reason = "must be the first or last day of a plan year, to roll the account forward"
        raise FactError(person.place_of("account_date"), reason)
    return balance, day


def _plan_on(case: Case, person: Person, day: date) -> Plan:
    made = set(case.facts.plan.amendments_by(day))
    in_effect = tuple(index for index in case.amendments_in_effect if index in made)
    return case.with_amendments(in_effect).plan_for(person)


def _credit_rate(case: Case, person: Person, terms: CashBalanceTerms, day: date) -> Quantity:
    """The pay credit's percentage, by service or age at the start of a plan year."""
    if terms.states("tiers"):
        served = int(case.on(day).ask(service, person))
        reached = years_by_tier(terms.tiers, number(served + 1), after=number(served))
        return next((tier.rate for tier, _ in reached), percent(0))
    if terms.states("credits_by_age"):
        age = exact_age(person.birth_date(case.stated_day), day)
        ages = [each for each in terms.credits_by_age if each <= age]
        return terms.credits_by_age[max(ages)] if ages else percent(0)
    return need(terms.pay_credit_rate)


def _pay_credits(case: Case, person: Person, years: range, opened: date) -> dict[str, object]:
    """Each year's credit follows the terms in effect when that year began."""
    amounts, rates, ended = {}, {}, ended_while_working(case, person)
    for year in (year for year in years_that_accrue(case, person, years.start) if year in years):
        day = max(year_start(case, year), opened)
        if ended and at_turn_of_month(ended) <= day:
            continue
        if ended and at_turn_of_month(ended) < year_start(case, year + 1):
            assume("termination.date", "The year of the termination earns a whole year's credit.")
        plan = _plan_on(case, person, day)
        if plan is not _plan_on(case, person, add_days(year_start(case, year + 1), -2)):
            assume("plan.amendments", "A year's credits follow the terms in effect as it begins.")
        if plan.frozen and (day >= case.stated_day or not case.facts.plan.frozen):
            continue
        if plan.cash_balance.states("pay_credit"):
            amounts[year] = plan.cash_balance.pay_credit
        else:
            rates[year] = _credit_rate(case, person, plan.cash_balance, day)
    pay = pay_earned(case, person, rates) if rates else {}
    timing = case.plan_for(person).cash_balance.pay_credit_timing if rates or amounts else None
    return {
        "pay": pay,
        "pay_limits": pay_limits(case, pay),
        "pay_credit_rates": rates,
        "pay_credits": amounts,
        "pay_credit_timing": timing or "year_end",
    }


def crediting_rate(terms: CashBalanceTerms, year: int) -> Quantity:
    rates = terms.interest_credit_rates if terms.states("interest_credit_rates") else {}
    if year in rates:
        return rates[year]
    if rates and year > max(rates) and not terms.states("interest_credit_rate"):
        assume(terms.place_of("interest_credit_rate"), "The latest crediting rate goes on.")
        return max(rates[max(rates)], percent(0))
    return need(terms.interest_credit_rate)


def account_facts(
    case: Case, person: Person, opening: tuple[Quantity, date] | None, *, with_credits: bool = True
) -> dict[str, object]:
    """The roll of an account from a stated balance, or else from the first credit."""
    converted = conversion(case, person)
    opened = at_turn_of_month(converted.amendment.effective) if converted else date.min
    if opening:
        first = _current_year(case, opening[1])
    elif hire_date(case, person) or person.states("entered"):
        first = plan_year_of(case, max(case.ask(participation_date, person), opened))
    elif converted:
        first = plan_year_of(case, opened)
    else:
        assume(person.place_of("account_balance"), "The account began with the first pay listed.")
        first = min(pay_history(case, person))
    years = range(first, _current_year(case, case.today))
    facts: dict[str, object] = {"opening_balance": opening[0] if opening else dollars(0)}
    if at_turn_of_month(case.today) > max(
        year_start(case, years.stop), opening[1] if opening else opened
    ):
        assume(case.plan.place_of("cash_balance"), "Nothing is credited for a part of a year.")
    if not years:
        return facts
    if with_credits:
        facts |= _pay_credits(case, person, years, opened)
    credits = {year: each for year, each in person.interest_credits.items() if year in years}
    # With no opening balance, a credit made at the end of the first year earns nothing in it.
    is_idle = not opening and facts.get("pay_credit_timing") == "year_end"
    rates = {}
    for year in (year for year in years[is_idle:] if year not in credits):
        terms = _plan_on(case, person, max(year_start(case, year), opened)).cash_balance
        rates[year] = crediting_rate(terms, year)
    return facts | {"interest_credit_rates": rates, "interest_credits": credits}


@bind(cash_balance, "Cash balance account", sources=ACCOUNT_SOURCES)
def _cash_balance(case: Case, person: Person) -> CashBalanceFacts:
    """The account grows by pay credits and interest credits, made once a plan year."""
    facts = account_facts(case, person, stated_account(case, person))
    return CashBalanceFacts.model_validate(facts)


@bind(cash_balance, "Account payable")
def cash_balance_payout(case: Case, person: Person) -> CashBalanceFacts:
    """When the benefit is paid, the account can be no less than the sum of its pay credits."""
    years = case.working(cash_balance, person).parts.values()
    credits = [year.amount("pay_credit") for year in years]
    if stated_account(case, person):
        if person.total_pay_credits is None:
            assume(person.place_of("total_pay_credits"), "The account covers its pay credits.")
            return CashBalanceFacts(opening_balance=case.ask(cash_balance, person))
        credits.insert(0, person.total_pay_credits)
    return CashBalanceFacts(
        opening_balance=case.ask(cash_balance, person),
        earlier_pay_credits=total(filter(None, credits)),
        paid_out=True,
    )


def purchase_facts(
    case: Case, person: Person, basis: Basis, day: date, *, has_rate: bool = False
) -> dict[str, object]:
    """How a value on a day becomes a pension: on a basis, unless it has a rate of its own."""
    plan = case.plan_for(person)
    born, retires = person.birth_date(case.stated_day), plan.normal_retirement_age
    age = whole_age(born, day)
    if age != whole_age(born, day, "last_birthday"):
        age = whole_age(born, day, plan.age_basis)
    factor = "monthly_annuity_factor" if basis.is_monthly else "annuity_factor"
    facts: dict[str, object] = {
        "age": number(exact_age(born, day) if has_rate else age),
        "normal_retirement_age": retires,
        factor: basis.annuity(max(age, retires)),
    }
    if has_rate or age >= retires:
        return facts
    if not basis.discounts_for_death(age):
        rate = basis.preretirement_interest
        return facts | {"projection_rate": need(basis.interest) if rate is None else rate}
    if {age, retires} <= basis.dx.keys():
        return facts | {"dx": basis.dx}
    return facts | {"discount_factor": basis.deferral(age, retires, for_death=True)}


def annuity_facts(case: Case, person: Person) -> dict[str, object]:
    """An account is projected at its crediting rate, and converted on the plan's basis."""
    plan, year = case.plan_for(person), _current_year(case, case.today)
    stated = stated_account(case, person)
    day = max(year_start(case, year), stated[1] if stated else date.min)
    facts = purchase_facts(case, person, plan.basis, day, has_rate=True)
    if exact_age(person.birth_date(case.stated_day), day) >= plan.normal_retirement_age:
        return facts
    terms = plan.cash_balance
    facts["projection_compounding"] = terms.compounding
    ended = case.facts.termination.date
    if terms.states("interest_credit_rates") and ended and ended <= case.today:
        last = plan_year_of(case, add_days(ended, -1))
        recent = range(last - case.law.years_of_crediting_rates_at_termination + 1, last + 1)
        years = [each for each in recent if each >= min(terms.interest_credit_rates)] or [last]
        return facts | {"rates_before_termination": [crediting_rate(terms, y) for y in years]}
    return facts | {"interest_credit_rate": max(crediting_rate(terms, year), percent(0))}


@bind(cash_balance, "Annuity from the account", period="annual", sources=ACCOUNT_SOURCES)
def cash_balance_annuity(case: Case, person: Person) -> CashBalanceFacts:
    """The account, carried to normal retirement age with interest credits, buys a pension."""
    starts = person.start_date(case.stated_day)
    account = cash_balance_payout if starts and starts <= case.today else None
    balance = case.ask(account or cash_balance, person)
    return CashBalanceFacts.model_validate(
        annuity_facts(case, person) | {"opening_balance": balance}
    )


@bind(pension_equity, "Pension equity value", varies="while_working")
def _pension_equity(case: Case, person: Person) -> PensionEquityFacts:
    terms, years = case.plan_for(person).pension_equity, case.ask(benefit_service, person)
    if converted := conversion(case, person):
        years = years - case.on(converted.when_made.today).ask(benefit_service, person)
    facts: dict[str, object] = {
        "years_of_service": years,
        "average_pay": case.ask(average_pay, person) if years else dollars(0),
    }
    if terms.states("credits_by_age"):
        age = exact_age(person.birth_date(case.stated_day), worked_until(case, person))
        facts |= {"credits_by_age": terms.credits_by_age, "age": number(age)}
    elif terms.states("tiers"):
        facts["tiers"] = terms.tiers
    else:
        facts["credit_rate"] = need(terms.credit_rate)
    return PensionEquityFacts.model_validate(facts)


@stage(
    "Annuity from the pension equity value", topic=_TOPIC, period="annual", varies="while_working"
)
def pension_equity_annuity(w: Working, case: Case, person: Person) -> Quantity:
    """The value, fixed when employment ends, buys a pension at normal retirement age."""
    plan, value = case.plan_for(person), case.ask(pension_equity, person)
    rate, day = plan.pension_equity.interest_credit_rate, worked_until(case, person)
    facts = purchase_facts(case, person, plan.basis, day, has_rate=rate is not None)
    terms = DeferredAnnuityFacts.model_validate(facts)
    w.note("terms", terms)
    return deferred_annuity(w, value, terms, rate=rate)


@stage("Pension from the defined contribution account", topic=_TOPIC, period="annual")
def account_annuity(w: Working, case: Case, person: Person) -> Quantity:
    """In a floor-offset plan, the account is put in the same form as the floor."""
    plan, account = case.plan_for(person), need(person.dc_account)
    if person.deferral_balance > account:
        raise FactError(person.place_of("deferral_balance"), "is more than the account")
    basis = plan.offset_basis if plan.offset_basis.states() else plan.basis
    # The balance is that of the case's date, whatever the day in question.
    facts = FloorOffsetFacts.model_validate(
        purchase_facts(case, person, basis, case.stated_day)
        | {"account_balance": account, "elective_deferrals": person.deferral_balance}
    )
    w.note("terms", facts)
    return offset_annuity(w, facts)
