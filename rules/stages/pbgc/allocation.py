"""Sharing out a terminating plan's assets, and what the sponsor owes if they fall short."""

from collections.abc import Iterator
from datetime import date

from rules.core import FactError, Quantity, Share, Working, dollars, excess, least, percent, total
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.pbgc.guarantees.asset_allocation import allocate, fund
from rules.pbgc.guarantees.benefit_record import first_day_of, in_effect_from
from rules.pbgc.guarantees.category_values import Rank
from rules.pbgc.termination.termination_liability import (
    TerminationLiabilityFacts,
    termination_liability,
)
from rules.stages.pbgc.record import CaseRecord
from rules.stages.pbgc.termination import termination_assets, termination_day
from rules.stages.pbgc.values import (
    VALUES,
    benefit_liabilities,
    category_5_value,
    has_increases,
    majority_owner_value,
    value_above_category_5,
    worth,
)

_TOPIC = "plan-termination"


def _layer_days(case: Case) -> list[date]:
    """The first day of the five years, and each later one on which new terms came into effect."""
    ends = termination_day(case)
    since = first_day_of(case.law.priority_terms_years, ending=ends)
    days = {in_effect_from(each.effective, each.adopted) for each in case.facts.plan.amendments}
    return [since, *sorted(day for day in days if since < day <= ends)]


@stage("Category 5, by amendment", topic=_TOPIC)
def category_5_layers(w: Working, case: Case, person: Person) -> Quantity:
    """Category 5 is funded for the terms of five years before, and then amendment by amendment."""
    whole = case.ask(category_5_value, person)
    if not whole:
        return whole
    if person.states("benefit_by_terms") or case.is_given(category_5_value, person):
        reason = "is needed: when assets run out in category 5, it is funded amendment by amendment"
        raise FactError(case.plan.place_of("formula"), reason)
    record, days = CaseRecord.of(case, person), _layer_days(case)
    layers: list[Quantity] = []
    above = value_above_category_5(case, person)
    for index, day in enumerate(days):
        part, terms, reached = w.part("layer", index), record.terms_on(day), dollars(0)
        part.note("day", day)
        if terms is record.history[-1]:
            reached = whole
        elif terms is not None:
            monthly = record.benefit(part, terms, record.raises_by(record.termination_date))
            value = worth(case, person, monthly, rises=has_increases(record.under(terms), person))
            reached = least(excess(part.step("vested_value", value), over=above), whole)
        reached = excess(reached, over=total(filter(None, layers))) if any(layers) else reached
        layers.append(part.step("layer_value", reached, "29 CFR 4044.10(e)"))
    return whole


def _claim(case: Case, person: Person, rank: Rank, *, is_layered: bool) -> Quantity:
    category, layer = rank
    value = case.ask(VALUES[category], person)
    if category == 4 and value and (last := case.ask(majority_owner_value, person)):
        return last if layer else excess(value, over=last)
    if category == 5 and value and is_layered:
        layers = case.working(category_5_layers, person)
        if layers.find(f"layer_{layer}.layer_value") is None:
            raise FactError(f"given.{person.name}.category_5_layers", "cannot be given")
        return layers.amount(f"layer_{layer}.layer_value")
    return dollars(0) if layer else value


def _claims(w: Working, case: Case, assets: Quantity) -> Iterator[tuple[Rank, Quantity]]:
    """The value of each rank in turn, so that no more is asked than the assets reach."""

    def owed(rank: Rank, *, is_layered: bool = False) -> Quantity:
        claims = ((_claim(case, p, rank, is_layered=is_layered), p.lives) for p in case.people)
        return total(value if lives == 1 else value * lives for value, lives in claims if value)

    for category in VALUES:
        ranks = [(category, layer) for layer in range(1 + (category == 4))]
        is_layered = category == 5 and len(_layer_days(case)) > 1 and assets < owed((5, 0))
        if is_layered:
            w.note("is_layered", True)
            ranks = [(5, layer) for layer in range(len(_layer_days(case)))]
        for rank in ranks:
            if value := owed(rank, is_layered=is_layered):
                yield rank, value
                if (assets := dollars((assets - value).value)) <= 0:
                    return


@stage("Funded part of the last category reached", topic=_TOPIC, gives=Share, varies="by_day")
def last_category_funded(w: Working, case: Case) -> Quantity:
    """Assets fill each priority category in turn, and are shared pro rata where they run out."""
    assets = termination_assets(case)
    funded = fund(w, assets, _claims(w, case, assets))
    w.note("assets", assets)
    w.note("funded", funded)
    return next((share for share in funded.values() if share is not None), percent(100))


@stage("Assets allocated under ERISA 4044", topic=_TOPIC)
def _asset_allocation(w: Working, case: Case, person: Person) -> Quantity:
    """A person gets all of their value in each funded category, and a share of the next."""
    notes = case.working(last_category_funded).notes
    if "funded" not in notes:
        raise FactError(
            "given.last_category_funded", "does not say which category. Give the values"
        )
    is_layered = "is_layered" in notes
    own = {rank: _claim(case, person, rank, is_layered=is_layered) for rank in notes["funded"]}
    return allocate(w, person.name, own, notes["funded"])


def _liability_facts(case: Case, find: str) -> TerminationLiabilityFacts:
    if not case.is_given(benefit_liabilities):
        assume("given.benefit_liabilities", "Benefit liabilities have no load for expenses.")
    facts = {
        "benefit_liabilities": case.ask(benefit_liabilities),
        "assets": termination_assets(case),
    }
    worths = {} if find == "liability" else need(case.facts.termination.net_worths)
    return TerminationLiabilityFacts.model_validate(facts | {"find": find, "net_worths": worths})


@bind(termination_liability)
def _termination_liability(case: Case) -> TerminationLiabilityFacts:
    return _liability_facts(case, "liability")


@bind(termination_liability, "Liability to the PBGC that is due at once")
def liability_due_at_once(case: Case) -> TerminationLiabilityFacts:
    """The liability is due on the termination date only up to a share of the group's net worth."""
    return _liability_facts(case, "due_at_once")


@bind(termination_liability, "Liability to the PBGC that is payable on terms")
def liability_payable_on_terms(case: Case) -> TerminationLiabilityFacts:
    """What is not due at once is owed on commercially reasonable terms."""
    return _liability_facts(case, "payable_on_terms")
