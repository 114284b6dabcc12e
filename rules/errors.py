"""What the engine raises when it cannot solve a problem."""

BREAKDOWNS = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)
"""What facts that no one foresaw can make a rule raise."""


class RuleError(ValueError):
    """A problem cannot be solved. The message names the cause."""


class FactError(RuleError):
    """One fact is impossible or missing. `field` is its dotted path, such as `pay.2024`."""

    def __init__(self, field: str, reason: str) -> None:
        super().__init__(f"{field}: {reason}" if field else reason)
        self.field = field
        self.reason = reason


class MissingFactError(FactError):
    """A fact is left out. In a case, `needed_for` are the stages waiting on it, nearest first."""

    def __init__(self, field: str, reason: str) -> None:
        super().__init__(field, reason)
        self.needed_for: list[str] = []

    def explained(self) -> "MissingFactError":
        """The same, saying what could be given instead."""
        instead = " or ".join(self.needed_for[:-1][:3])
        reason = f"{self.reason}. Or give {instead}" if instead else self.reason
        explained = MissingFactError(self.field, reason)
        explained.needed_for = self.needed_for
        return explained


class FactsError(RuleError):
    """The facts were refused. Each of `problems` has a `field` and a `reason`."""

    def __init__(self, problems: list[FactError]) -> None:
        super().__init__("\n".join(str(problem) for problem in problems))
        self.problems = problems


class MissingFigureError(RuleError):
    """A dated figure is not known. `figure` and `year` say which, if it can be supplied."""

    def __init__(self, message: str, figure: str | None = None, year: int | None = None) -> None:
        super().__init__(message)
        self.figure = figure
        self.year = year


class UnworkableError(RuleError):
    """A number cannot be worked with. `culprits` are the quantities to blame, or an age."""

    def __init__(self, message: str, *culprits: object) -> None:
        super().__init__(message)
        self.culprits = culprits


class UnforeseenError(FactsError):
    """A rule broke down on facts that it should have refused by name."""
