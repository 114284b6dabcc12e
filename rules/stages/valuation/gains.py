"""A year's gains and losses, for the plan and for each person. A loss is a negative gain."""

from typing import Any

from rules.actuarial.segments import SegmentRates
from rules.core import (
    FactError,
    Quantity,
    SignedMoney,
    SignedRate,
    Unit,
    Working,
    count,
    dollars,
    looked_up,
    percent,
    total,
)
from rules.cost_methods.entry_age_normal import level_cost, rises_with_pay, unpaid_by_future_costs
from rules.cost_methods.exits import projected_value, service_annuity
from rules.cost_methods.experience_gain import ExperienceFacts, experience_gain
from rules.cost_methods.gain_by_source import GainBySourceFacts, Group, gain_by_source
from rules.cost_methods.retiree_mortality_gain import (
    Pensioners,
    RetireeMortalityFacts,
    retiree_mortality_gain,
)
from rules.cost_methods.retirement_gain import gain_or_loss
from rules.errors import MissingFactError
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.model.valuation.cash_flows import Payment, is_inflow
from rules.stages.funding.years import last_year, place
from rules.stages.multiemployer.changes import liability_before_changes
from rules.stages.multiemployer.opening import valuation_rate
from rules.stages.people.pay import stated_pay
from rules.stages.valuation.benefits import has_died, is_owed, pension_in_pay, status_of
from rules.stages.valuation.costed import CostedLife, costed, unit_credit_of
from rules.stages.valuation.costs import (
    TOPIC,
    accrued_liability,
    cost_method,
    normal_cost,
)
from rules.stages.valuation.targets import after_death

_GAIN: dict[str, Any] = {"gives": SignedMoney, "adds_up": True, "varies": "by_year"}


def _flows(prior: Case, *, inward: bool) -> list[Payment]:
    flows = [each for each in prior.valuation.cash_flows if is_inflow(each.kind) == inward]
    for each in flows:
        if each.date is None or each.amount is None:
            raise MissingFactError(each.place_of("amount" if each.date else "date"), "is needed")
    return [Payment(date=each.date, amount=each.amount or dollars(0)) for each in flows]


def _experience(case: Case, find: str) -> ExperienceFacts:
    prior = last_year(case)
    year = prior.valuation
    paid_in = [*year.contributions, *year.withdrawal_receipts] or _flows(prior, inward=True)
    facts: dict[str, Any] = {
        "find": find,
        "interest_rate": prior.ask(valuation_rate),
        "prior_assets": prior.ask(actuarial_value_of_assets),
        "contributions": [Payment(date=each.day, amount=each.amount) for each in paid_in],
        "interest_method": "simple" if year.simple_interest else "compound",
        "actuarial_assets": case.ask(actuarial_value_of_assets),
    }
    if not year.states("contributions", "cash_flows"):
        assume(place(prior, "contributions"), f"Nothing was contributed for {prior.year}.")
    if find != "total":
        facts["benefit_payments"] = _flows(prior, inward=False)
        if not year.states("cash_flows"):
            assume(place(prior, "cash_flows"), f"No benefits were paid in {prior.year}.")
    if find != "investment":
        facts["prior_accrued_liability"] = prior.ask(accrued_liability)
        facts["prior_normal_cost"] = prior.ask(normal_cost)
        facts["accrued_liability"] = liability_before_changes(case)
    return ExperienceFacts(valuation_date=case.plan_year.valuation_date, **facts)


@bind(experience_gain, "Experience gain", gives=SignedMoney)
def _experience_gain(case: Case) -> ExperienceFacts:
    return _experience(case, "total")


@bind(experience_gain, "Investment gain", gives=SignedMoney)
def investment_gain(case: Case) -> ExperienceFacts:
    """The assets are compared with what last year's would have become at the assumed rate."""
    return _experience(case, "investment")


@bind(experience_gain, "Gain from the liabilities", gives=SignedMoney)
def liability_gain(case: Case) -> ExperienceFacts:
    """The part of last year's gain that investments do not explain."""
    return _experience(case, "liability")


@bind(experience_gain, "Share of the gain or loss from investments", gives=SignedRate)
def investment_share(case: Case) -> ExperienceFacts:
    """The investment gain, as a part of last year's whole gain."""
    return _experience(case, "investment_share")


def _projects_pay(case: Case, life: CostedLife) -> bool:
    return cost_method(case) != "unit_credit" and life.is_pay_related


@stage("Liability of one who stays", topic=TOPIC, varies="by_year")
def active_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued liability of a participant who is still at work, with pay as it was assumed."""
    life, method = costed(w, case, person, status="active"), cost_method(case)
    life.last_year_of_pay = case.year - 1
    is_projected = _projects_pay(case, life) or not method.endswith("unit_credit")
    if is_projected and status_of(case, person) != "active" and not life.uses_formula:
        reason = "is needed, since the benefit for further service cannot be projected"
        raise MissingFactError(f"given.{person.name}.active_liability", reason)
    if method.endswith("unit_credit"):
        return unit_credit_of(w, life, accruing=False, projected=method != "unit_credit")
    level = life.assumptions.cost_level
    cost = level_cost(w, life, level)
    benefits = projected_value(w.part("now", label="At the valuation date"), life, life.age)
    annuity = service_annuity(life, life.age, rising=rises_with_pay(life, level))
    return unpaid_by_future_costs(w, benefits, cost, annuity)


@stage("Liability of one who leaves", topic=TOPIC, varies="by_year")
def terminated_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The value of the vested benefit of a participant who leaves on the valuation date."""
    life = costed(w, case, person, status="terminated")
    return unit_credit_of(w, life, accruing=False, projected=False)


@stage("Liability of one who retires", topic=TOPIC, varies="by_year")
def retired_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The value of the pension of a participant who retires on the valuation date."""
    if status_of(case, person) == "retired":
        return case.ask(accrued_liability, person)
    life = costed(w, case, person, status="active")
    life.retirement_age = life.age
    return unit_credit_of(w, life, accruing=False, projected=False)


@stage("Gain from retirement", topic=TOPIC, **_GAIN)
def _retirement_gain(w: Working, case: Case, person: Person) -> Quantity:
    """The gain is the liability held for an active participant less the value of the pension."""
    before, now = (status_of(each, person) for each in (last_year(case), case))
    is_supposed = len(case.people) == 1 and now == "active"
    if (before, now) != ("active", "retired") and not is_supposed:
        assume(person.place_of("starts"), "Only those whose pensions began in the year retired.")
        return dollars(0)
    return gain_or_loss(w, case.ask(active_liability, person), case.ask(retired_liability, person))


def _actual_raise(case: Case, life: CostedLife) -> Quantity | None:
    pay = stated_pay(case, life.person) if _projects_pay(case, life) else {}
    if not (pay.get(case.year) and pay.get(case.year - 1)):
        return None
    return looked_up(pay[case.year].value / pay[case.year - 1].value - 1, Unit.PERCENT)


def _group(case: Case, person: Person) -> Group:
    life = costed(Working.begin(case.law_year), case, person, status="active")
    table, exits, age = life.assumptions, dict(person.exits_last_year), life.age - 1
    lives = int(person.lives + total(exits.values(), unit=Unit.COUNT))
    if (status := status_of(case, person)) != "active":
        cause = "retirements" if status == "retired" else "terminations"
        exits["deaths" if has_died(case, person) else cause] += person.lives
    if life.death_benefit or table.service_table or table.active_lives:
        raise FactError("assumptions", "must be rates, with no death benefit, for gains by source")
    alive = table.survival(age, life.age) if life.uses_table_before_start else None
    group: dict[str, Any] = {
        "liability": case.ask(active_liability, person),
        "death_rate": looked_up(1 - alive.value) if alive else table.death_rates.get(age),
        "termination_rate": table.termination_rates.get(age),
        "retirement_rate": table.retirement_rates.get(age),
        "actual_raise": _actual_raise(case, life),
        **{cause: int(each) for cause, each in exits.items()},
    }
    if group["termination_rate"] or exits["terminations"]:
        group["liability_on_termination"] = case.ask(terminated_liability, person)
    if group["retirement_rate"] or exits["retirements"]:
        group["liability_on_retirement"] = case.ask(retired_liability, person)
    return Group(name=person.name, lives=count(lives), **group)


@bind(gain_by_source, gives=SignedMoney, sources={"groups": "people"})
def _gain_by_source(case: Case) -> GainBySourceFacts:
    """The gain on those who were active a year ago, from their exits and their pay."""
    prior, groups = last_year(case), []
    for person in (each for each in case.people if status_of(prior, each) == "active"):
        if is_owed(prior, person):
            groups.append(_group(case, person))
    has_raise = any(group.actual_raise is not None for group in groups)
    scale = case.assumptions.salary_scale if has_raise else percent(0)
    return GainBySourceFacts(groups=groups, salary_scale=scale)


def _pensioners(case: Case, person: Person) -> Pensioners:
    prior, scratch = last_year(case), Working.begin(case.law_year)
    before, after = (costed(scratch, each, person, status="retired") for each in (prior, case))
    deaths = person.lives if has_died(case, person) else person.exits_last_year.deaths
    facts: dict[str, Any] = {
        "name": person.name,
        "lives": int(person.lives + (0 if has_died(case, person) else deaths)),
        "deaths": deaths,
        "annual_benefit": prior.ask(pension_in_pay, person),
    }
    if after.increases:
        raise FactError(after.plan.place_of("cost_of_living"), "cannot be part of a mortality gain")
    if not before.forms[0].survivor_percent:
        return Pensioners(**facts, age=before.age, years_certain=before.forms[0].years_certain)
    if deaths:
        after.rates = SegmentRates.level(case.ask(valuation_rate))
        facts["liability_on_death"] = looked_up(after_death(scratch, after).value, Unit.MONEY)
    start, end = (life.annuity_factor(scratch, life.age) for life in (before, after))
    return Pensioners(**facts, factor_at_start=start, factor_at_end=end)


@bind(
    retiree_mortality_gain,
    gives=SignedMoney,
    sources={"retirees": "people", "basis": "assumptions"},
)
def _retiree_mortality_gain(case: Case) -> RetireeMortalityFacts:
    prior = last_year(case)
    retirees = [
        p for p in case.people if status_of(prior, p) == "retired" and not has_died(prior, p)
    ]
    if not retirees:
        raise MissingFactError("people", "needs someone who had retired by last year's valuation")
    return RetireeMortalityFacts(
        interest_rate=prior.ask(valuation_rate),
        payments="monthly" if case.assumptions.payments_per_year == 12 else "annual",
        retirees=[_pensioners(case, person) for person in retirees],
        basis=case.assumptions,
    )
