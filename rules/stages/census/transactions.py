"""Who may not deal with the plan, and the tax if they do."""

from rules.core import Quantity, Working, dollars, percent
from rules.model.described import assume, need
from rules.model.events.transactions import Insiders
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.stages.census.ownership import OWNER_SOURCES, owner_facts
from rules.taxes.disqualified_person import DisqualifiedPersonFacts, disqualified_person
from rules.taxes.prohibited_transaction_tax import prohibited_transaction_tax


def _facts(case: Case, name: str) -> DisqualifiedPersonFacts:
    insiders, sponsor, person = (
        case.facts.insiders,
        case.employer.sponsor,
        case.facts.people.get(name),
    )
    facts = owner_facts(case, [person] if person else [])
    facts |= {field: getattr(insiders, field) for field in Insiders.model_fields}
    if person:
        business = person.works_for or sponsor
        facts["ownership"][sponsor].setdefault(name, percent(0))
        if person.officer or person.director:
            officers = [*insiders.officers.get(business, []), name]
            facts["officers"] = insiders.officers | {business: officers}
        if not insiders.wage_shares:
            text = f"No one earns {case.law.disqualifying_stake} of the employer's yearly wages."
            assume(insiders.place_of("wage_shares"), text)
    return DisqualifiedPersonFacts(**facts, person=name, employers=[sponsor])


@bind(disqualified_person, gives=bool, varies="by_year", sources=OWNER_SOURCES)
def _disqualified_person(case: Case, person: Person) -> DisqualifiedPersonFacts:
    return _facts(case, person.name)


@bind(
    disqualified_person,
    "The other party is a disqualified person",
    gives=bool,
    sources=OWNER_SOURCES | {"person": "transaction_party"},
)
def disqualified_party(case: Case) -> DisqualifiedPersonFacts:
    """Whether the person or business that dealt with the plan is a disqualified person."""
    return _facts(case, need(case.facts.transaction_party))


@stage(
    "Excise tax on the transaction",
    topic="fiduciaries",
    sources={name: f"transaction.{name}" for name in ("transaction_date", "end_date", "tax_year")},
)
def _prohibited_transaction_tax(w: Working, case: Case) -> Quantity:
    """Only a transaction with a disqualified person is prohibited, and so taxed."""
    transaction = need(case.facts.transaction)
    if not (case.facts.transaction_party or case.is_given(disqualified_party)):
        assume("transaction_party", "The transaction is with a disqualified person.")
    elif not case.ask(disqualified_party):
        return w.step("initial_tax", dollars(0), "IRC 4975(c)(1)")
    return prohibited_transaction_tax(w, transaction)
