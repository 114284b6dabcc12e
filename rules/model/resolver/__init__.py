"""Working out what is asked of a case: its stages, each worked once and in order."""

from rules.model.resolver.case import Case
from rules.model.resolver.stage import Stage, bind, stage

__all__ = ["Case", "Stage", "bind", "stage"]
