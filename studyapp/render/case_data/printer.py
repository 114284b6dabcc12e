"""`data(...)` in a question's text: which facts of the case a call prints."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Any

from rules.core.near_names import name_meant
from rules.core.spelling import plain_key
from rules.model.case_facts import CaseFacts
from rules.model.resolver.run import Run
from studyapp.render.case_data.givens import givens_of
from studyapp.render.case_data.layout import case_blocks
from studyapp.render.case_data.parts import Picker


def _is_under(path: str, patterns: Iterable[str]) -> bool:
    plain = ".".join(map(plain_key, path.split(".")))
    return any(fnmatchcase(f"{plain}.", f"{pattern}.*") for pattern in patterns)


class DataPrinter:
    """One text's facts. What a call has printed or omitted, no later call prints."""

    def __init__(self, run: Run) -> None:
        self.was_used = False
        self._run = run
        self._printed: set[tuple[str, str]] = set()
        self._omitted: list[str] = []

    def data(self, *parts: str, omit: str | list[str] | None = None, version: str = "") -> str:
        """All the facts, or those of some parts. Of a `version`, only those that it changes."""
        self.was_used = True
        version = self._version(version)
        omitted = [omit] if isinstance(omit, str) else list(omit or [])
        own = [self._pattern(path, version) for path in omitted]
        self._omitted += [] if version else own
        asked = [self._pattern(path, version) for path in parts] or ["*"]
        before = self._values() if version else {}

        def wanted(paths: tuple[str, ...], value: Any) -> bool:
            if (version, paths[0]) in self._printed or before.get(paths[0], wanted) == value:
                return False
            if not any(_is_under(path, asked) for path in paths):
                return False
            if any(_is_under(path, own if version else self._omitted) for path in paths):
                return False
            self._printed.add((version, paths[0]))
            return True

        picker = Picker(wanted, givens_of(self._run, version), is_change=bool(version))
        case = picker.case(self._run.versions[version].facts)
        return "\n\n".join(["", *case_blocks(case, self._run.main_years[version]), ""])

    def has_printed(self, path: str, version: str) -> bool:
        words = path.split(".")
        holders = (".".join(words[:length]) for length in range(1, len(words) + 1))
        return any((each, holder) in self._printed for holder in holders for each in ("", version))

    def omits(self, path: str) -> bool:
        aliases = (p for given in givens_of(self._run) if path in given.paths for p in given.paths)
        return any(_is_under(each, self._omitted) for each in (path, *aliases))

    def _values(self) -> dict[str, Any]:
        """Each fact of the case as it is stated, by its path."""
        values: dict[str, Any] = {}

        def note(paths: tuple[str, ...], value: Any) -> bool:
            values[paths[0]] = value
            return False

        Picker(note, givens_of(self._run), is_change=False).case(self._run.versions[""].facts)
        return values

    def _version(self, name: str) -> str:
        known = {plain_key(each): each for each in self._run.versions}
        if plain_key(name) not in known:
            raise ValueError(f"data: the case has no version named {name}")
        return known[plain_key(name)]

    def _pattern(self, path: object, version: str) -> str:
        """A path in the case, which may begin with a person's name or a year."""
        if not isinstance(path, str | int):
            raise ValueError('data takes parts of the case in quotes, such as "plan" or "Smith"')
        words = [word if word == "*" else plain_key(word) for word in str(path).split(".")]
        people = {plain_key(name): name for name in self._run.versions[version].facts.people}
        sections = [*CaseFacts.model_fields, "given", "*"]
        if words[0] in people:
            words.insert(0, "people")
        elif words[0].isdecimal():
            words.insert(0, "years")
        elif words[0] not in sections:
            near = name_meant(words[0], [*sections, *people])
            hint = f" Did you mean {people.get(near, near)}?" if near else ""
            raise ValueError(f"data: the case has no part or person named {str(path)!r}.{hint}")
        return ".".join(words)
