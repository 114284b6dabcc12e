"""Who is whose relative, with the ties that follow from those that are stated."""

from collections import defaultdict
from collections.abc import Iterable

from rules.model.ownership.owners import Relation, Relative

_OPPOSITES: list[tuple[Relation, Relation]] = [
    ("child", "parent"),
    ("grandchild", "grandparent"),
    ("child_in_law", "parent_in_law"),
]
_REVERSED = dict(_OPPOSITES) | {elder: younger for younger, elder in _OPPOSITES}
_TWO_STEPS: dict[Relation, tuple[Relation, Relation]] = {
    "grandchild": ("child", "child"),
    "grandparent": ("parent", "parent"),
    "child_in_law": ("child", "spouse"),
}


class Family:
    def __init__(self, ties: Iterable[Relative]) -> None:
        self._stated: dict[tuple[str, Relation], set[str]] = defaultdict(set)
        self.minors: set[str] = set()
        for tie in ties:
            self._stated[tie.of, tie.relation].add(tie.name)
            self._stated[tie.name, _REVERSED.get(tie.relation, tie.relation)].add(tie.of)
            if tie.under_21 and tie.relation in ("child", "parent"):
                self.minors.add(tie.name if tie.relation == "child" else tie.of)

    def of(self, person: str, *relations: Relation) -> set[str]:
        """Those who are any of these to the person."""
        found: set[str] = set()
        for relation in relations:
            found |= self._stated[person, relation]
            if relation in _TWO_STEPS:
                first, second = _TWO_STEPS[relation]
                found.update(*(self._stated[one, second] for one in self._stated[person, first]))
        return found

    def line(self, person: str, *relations: Relation) -> set[str]:
        """Their ancestors or descendants, however remote."""
        found, latest = {person}, {person}
        while latest := {each for one in latest for each in self.of(one, *relations)} - found:
            found |= latest
        return found - {person}
