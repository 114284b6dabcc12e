"""What can be asked of a case. Each stage says where in the case a rule's facts come from."""

import importlib
import pkgutil
from functools import cache
from typing import Any

from rules.model.resolver.stage import Stage, by_id


@cache
def all_stages() -> dict[str, Stage[Any]]:
    modules = pkgutil.walk_packages(__path__, f"{__name__}.")
    members = (each for m in modules for each in vars(importlib.import_module(m.name)).values())
    return by_id(each for each in members if isinstance(each, Stage))
