"""From a case as it is written to its versions, each with checked facts and given stages."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from rules.core.facts import problems_in
from rules.core.near_names import name_meant
from rules.core.spelling import plain_key
from rules.errors import FactError, FactsError
from rules.model.case_facts import CaseFacts
from rules.model.described import Described, give_places, stated_facts
from rules.model.employer import Employer
from rules.model.people.person import Person
from rules.model.plan.terms import Plan
from rules.model.resolver.address import stage_named
from rules.model.resolver.stage import Stage
from rules.model.valuation.assumptions import Assumptions
from rules.model.valuation.year import Valuation

MOST_PEOPLE, MOST_YEARS, MOST_VERSIONS = 5_000, 40, 20
_SECTIONS: dict[str, type[Described]] = {
    "at the top of the case": CaseFacts,
    "under plan": Plan,
    "under a person": Person,
    "under employer": Employer,
    "under assumptions": Assumptions,
    "under valuation": Valuation,
}


@dataclass(frozen=True)
class Given:
    """A stage's value as it is written. `place` is its path in the case."""

    address: str
    place: str
    raw: Any


@dataclass(frozen=True)
class Version:
    name: str
    facts: CaseFacts
    given: list[Given]

    def values_otherwise_than(self, other: "Version") -> bool:
        """Whether the two differ in what a liability rests on, with no percentage to say how."""

        def basis(facts: CaseFacts) -> list[Any]:
            rates = [each for each in stated_facts(facts.valuation) if "segment_rates" in each[0]]
            return [*stated_facts(facts.plan), *stated_facts(facts.assumptions), *rates]

        is_measured = self.facts.valuation.states("changes")
        return not is_measured and basis(self.facts) != basis(other.facts)


def named_values(data: Any, place: str) -> dict[Any, Any]:
    if data is not None and not isinstance(data, Mapping):
        raise FactError(place, "must be a set of named values")
    return dict(data or {})


def by_plain_key(data: Any, place: str = "") -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in named_values(data, place).items():
        if plain_key(key) in found:
            raise FactError(f"{place}.{key}".lstrip("."), "is given twice")
        found[plain_key(key)] = value
    return found


def overlaid(data: Any, changes: Any) -> Any:
    """Data with changes laid over it at every depth. A list is replaced, and a null removes."""
    if not (isinstance(data, Mapping) and isinstance(changes, Mapping)):
        return changes
    result, spelled = dict(data), {plain_key(key): key for key in data}
    for key, value in changes.items():
        own = spelled.get(plain_key(key), key)
        if value is None:
            result.pop(own, None)
        else:
            result[own] = overlaid(result.get(own), value)
    return result


def people_by_name(data: Any) -> dict[str, Any]:
    """A census may also be a list of rows, each with a name."""
    if isinstance(data, list):
        rows = [by_plain_key(row, f"people.{index}") for index, row in enumerate(data)]
        named = [(row.pop("name", None) or f"Person {n}", row) for n, row in enumerate(rows, 1)]
    else:
        named = list(named_values(data, "people").items())
    if len(named) > MOST_PEOPLE:
        reason = f"has {len(named):,} entries, and a case takes at most {MOST_PEOPLE:,}. "
        raise FactError("people", reason + "Enter people who are alike once, with their lives")
    seen: set[str] = set()
    for name, _ in named:
        if plain_key(name) in seen:
            raise FactError(f"people.{name}", "is given twice")
        seen.add(plain_key(name))
    return {str(name).strip(): row or {} for name, row in named}


def _check_section(key: object, model: type[Described], place: str) -> None:
    """A fact that is written in the wrong section is refused with the name of the right one."""
    name = plain_key(key)
    if name in model.model_fields or name_meant(name, model.model_fields):
        return
    if homes := [where for where, other in _SECTIONS.items() if name in other.model_fields]:
        reason = f"is not a known key here. It belongs {' or '.join(homes)}"
        raise FactError(f"{place}.{key}".lstrip("."), reason)


class _Splitter:
    """A stage may be given beside the facts, as `accrued_benefit` among a person's dates."""

    def __init__(self, stages: Mapping[str, Stage[Any]]) -> None:
        self._stages = stages
        self.given: list[Given] = []

    def facts_of(self, data: Any, model: type[Described], place: str, whose: str = "") -> Any:
        facts = {}
        for key, value in named_values(data, place).items():
            if plain_key(key) in model.model_fields or not stage_named(str(key), self._stages):
                _check_section(key, model, place)
                facts[key] = value
            elif value is not None:
                self.given.append(Given(f"{whose}{key}", f"{place}.{plain_key(key)}", value))
        return facts


def _version(
    name: str, data: dict[str, Any], stages: Mapping[str, Stage[Any]], law_year: int
) -> Version:
    split, data = _Splitter(stages), dict(data)
    people = {
        who: split.facts_of(row, Person, f"people.{who}", f"{who}.")
        for who, row in people_by_name(data.get("people")).items()
    }
    spelled = {plain_key(who): who for who in people}
    for address, raw in named_values(data.pop("given", None), "given").items():
        who, _, what = map(plain_key, str(address).rpartition("."))
        if what in Person.model_fields and (who in spelled or (not who and len(people) == 1)):
            row = people[spelled[who] if who else next(iter(people))]
            if what in map(plain_key, row):
                raise FactError(f"given.{address}", "is given twice")
            row[what] = raw
        elif raw is not None:
            split.given.append(Given(str(address), f"given.{address}", raw))
    years = named_values(data.get("years"), "years")
    if len(years) > MOST_YEARS:
        raise FactError("years", f"can have at most {MOST_YEARS} entries")
    sections = {
        "people": {who: row | {"name": who} for who, row in people.items()},
        "plan": split.facts_of(data.get("plan"), Plan, "plan"),
        "valuation": split.facts_of(data.get("valuation"), Valuation, "valuation"),
        "years": {y: split.facts_of(v, Valuation, f"years.{y}", f"{y}.") for y, v in years.items()},
    }
    rest = {key: part for key, part in data.items() if key not in sections}
    for key in rest:
        _check_section(key, CaseFacts, "")
    if any(given.place.startswith("valuation.") for given in split.given):
        rest["valuation"] = {}
    facts = CaseFacts.model_validate(rest | {key: part for key, part in sections.items() if part})
    give_places(facts)
    facts.check(law_year, ())
    return Version(name, facts, split.given)


def load(
    data: dict[str, Any], stages: Mapping[str, Stage[Any]], law_year: int
) -> dict[str, Version]:
    """The case as it is stated, under the empty name, and then each of its versions."""
    stated = {key: value for key, value in data.items() if key != "versions"}
    stated["people"] = people_by_name(stated.get("people"))
    changes = named_values(data.get("versions"), "versions")
    if len(changes) > MOST_VERSIONS:
        raise FactError("versions", f"can have at most {MOST_VERSIONS} entries")
    versions = {}
    for name, change in {"": {}, **changes}.items():
        inside = f"versions.{name}" if name else ""
        changed = overlaid(stated, by_plain_key(change, inside))
        try:
            versions[str(name)] = _version(str(name), changed, stages, law_year)
        except (ValidationError, FactError) as error:
            problems = problems_in(error) if isinstance(error, ValidationError) else [error]
            paths = (".".join(filter(None, [inside, each.field])) for each in problems)
            raise FactsError(list(map(FactError, paths, (p.reason for p in problems)))) from None
    return versions
