"""Working several rules in order, so that each can quote the steps of those before it."""

from collections.abc import Mapping
from typing import Any

from rules.core import Rule, Working


class Chain:
    """Each rule is worked in a part of `root` under its own name. A lone rule needs no name."""

    def __init__(self, root: Working) -> None:
        self.root = root

    def work(
        self, rule: Rule[Any, Any], facts: Mapping[str, Any], name: str = "", label: str = ""
    ) -> Working:
        """Work the next rule. A fact may be a step of an earlier one, at full precision."""
        working = self.root.part(name, label=label) if name else self.root
        rule.run(working, facts)
        return working
