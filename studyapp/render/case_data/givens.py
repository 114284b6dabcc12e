"""The stages that a case hands over, each with its title and the facts that it belongs beside."""

from dataclasses import dataclass
from typing import Any

from rules.core import Quantity, Unit
from rules.core.display import format_date, humanize
from rules.core.parsing import parse_number
from rules.core.quantity import given
from rules.model.resolver.address import Address
from rules.model.resolver.derived import lowered, total_of
from rules.model.resolver.loading import Given
from rules.model.resolver.run import Run


@dataclass(frozen=True)
class GivenStage:
    """`paths` are where it is written, and then its places with its `holder` and under `given`."""

    address: str
    paths: tuple[str, ...]
    holder: str
    name: str
    title: str
    value: Any


def givens_of(run: Run, version: str = "") -> list[GivenStage]:
    found = (_described(run, version, each) for each in run.versions[version].given)
    return [each for each in found if each]


def _described(run: Run, version: str, stated: Given) -> GivenStage | None:
    address, facts = run.addresses.read(stated.address), run.versions[version].facts
    stage, moment, person = address.stage, address.moment, address.person
    if person and person not in facts.people:
        return None
    year = (
        moment.year
        if moment.year != run.main_years[version] or moment.year in facts.years
        else None
    )
    is_total = stage.is_personal and not person and (address.is_total or stage.adds_up)
    if stage.is_personal and not person and not is_total and len(facts.people) == 1:
        person = next(iter(facts.people))
    title = _title(address, is_total=is_total)
    if stage.is_personal and not person and not is_total and facts.people:
        title += ", for each person"
    if moment.day:
        title += f" on {format_date(moment.day)}"
    elif person and year:
        title += f" for {year}"
    holder = f"people.{person}" if person else f"years.{year}" if year else "valuation"
    if holder == "valuation" and run.main_years[version] in facts.years:
        holder = f"years.{run.main_years[version]}"
    holder = "plan" if stated.place.startswith("plan.") else holder
    when = [str(each) for each in (moment.day, person and year) if each]
    name = "_".join([stage.id, *when, *filter(None, [address.step.replace(".", "_")])])
    reader = (total_of(stage) if is_total else stage).reader
    value = _as_typed(stated.raw) if address.step else reader.validate_python(stated.raw)
    return GivenStage(
        stated.address,
        (stated.place, f"{holder}.{name}", f"given.{stated.address}"),
        holder,
        name,
        title,
        value,
    )


def _title(address: Address, *, is_total: bool) -> str:
    stage = address.stage
    if address.step:
        return humanize(address.step.rpartition(".")[2])
    title = stage.title.rpartition(", ")[0] if stage.kind == "conversion" else stage.title
    if stage.period and stage.period not in title.lower():
        title = f"{stage.period.capitalize()} {lowered(title)}"
    return f"{title}, in total" if is_total and not stage.adds_up else title


def _as_typed(raw: Any) -> Any:
    """A step has no type until it is worked, so its value is taken as it is written."""
    if isinstance(raw, Quantity | bool):
        return raw
    try:
        typed = parse_number(str(raw))
    except ValueError:
        return raw
    unit = Unit.MONEY if typed.has_dollar else Unit.PERCENT if typed.has_percent else Unit.NUMBER
    return given(typed.value, unit)
