"""The shape of each setting. A key that is not named here is left out when the setting is read."""

import re
from datetime import date
from typing import Annotated, Any, Literal, NotRequired, TypedDict

from studyapp.store.shapes import Count, Name, between, read, read_json


class _Pick(TypedDict):
    item_id: Name
    seed: Annotated[int, between(0, 2**63)]


class _Plan(TypedDict):
    title: str
    exam: Name
    picks: list[_Pick]
    hide_ranges: NotRequired[bool]
    guided: NotRequired[bool]


class _Session(TypedDict):
    plan: _Plan
    attempts: list[Count]
    position: Count


class _PracticeSetup(TypedDict):
    left_out: list[str]
    kind: str
    length: Count
    hide_ranges: bool
    guided: bool


class _Goal(TypedDict):
    exam_date: Annotated[str, lambda text: 1971 <= date.fromisoformat(text).year < 3000] | None
    minutes: Annotated[int, between(1, 24 * 60)]
    target: Annotated[float, between(0, 1)]


def _is_typed(entry: object) -> bool:
    """Text, or groups and tables of it."""
    inner = list(entry.values()) if isinstance(entry, dict) else entry
    return all(map(_is_typed, inner)) if isinstance(inner, list) else isinstance(inner, str)


class _Draft(TypedDict):
    rule: Name
    law_year: Count
    entries: Annotated[dict[str, Any], lambda entries: "facts" in entries and _is_typed(entries)]


# As Fraction prints it.
_Ratio = Annotated[str, re.compile(r"-?\d{1,4000}(/[1-9]\d{0,3999})?").fullmatch]


class _TapeLine(TypedDict):
    line: str
    value: _Ratio


class _Calculator(TypedDict):
    owner: Count
    tape: list[_TapeLine]
    memory: _Ratio
    draft: str


def _is_at_a_question(session: _Session) -> bool:
    return session["position"] <= min(len(session["attempts"]), len(session["plan"]["picks"]))


# The pattern of a setting's name, what the learner would call it, and its shape.
_SETTINGS: tuple[tuple[str, str, Any], ...] = (
    ("exam", "choice of exam", Name),
    ("theme", "theme", Literal["system", "light", "dark"]),
    ("zoom", "text size", Annotated[float, between(0.5, 4)]),
    ("window", "window size", Annotated[str, str.isascii]),
    (r"split\..*", "position of a divider", Annotated[float, between(0, 1)]),
    ("packs", "list of question packs", list[Name]),
    ("export_folder", "folder for exports", Name),
    ("suspended", "list of suspended questions", list[str]),
    ("goal:.*", "exam date and goal", _Goal),
    ("practice([.:].*)?", "place in a practice session", Annotated[_Session, _is_at_a_question]),
    (r"practice_setup\..*", "choice of what to practice", _PracticeSetup),
    (r"calculator\..*", "calculator tape", _Calculator),
    ("digest_by_study_day", "note that reviews are up to date", bool),
    ("solver", "place in the solver", Name),
    (r"solver\..*", "problem in the solver", _Draft),
)


def _about(name: object) -> tuple[str, Any]:
    found = (about for about in _SETTINGS if re.fullmatch(about[0], str(name)))
    return next(found, ("", "setting", Any))[1:]


def title_of(name: object) -> str:
    return _about(name)[0]


def setting_from(name: object, stored: object) -> Any:
    """Raises ValueError if the setting cannot be read."""
    value = read_json(Any, stored)
    shape = _about(read(Name, name))[1]
    return None if value is None else read(shape, value)
