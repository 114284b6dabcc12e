"""Setting aside a pack that takes too long, so that it delays the learner only once."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from studyapp.bank.safety.budget import PackBudget, budget
from studyapp.errors import FileError
from studyapp.paths import QUESTION_BANK


class SlowPackError(FileError):
    """`path` is the pack."""


class SlowPacks:
    """`problems` is the bank's list, to which each pack that is set aside is added."""

    def __init__(self, packs: Iterable[Path], problems: list[FileError]) -> None:
        self._budgets = {pack: PackBudget() for pack in packs}
        self._packs_by_file: dict[Path | str, Path | None] = {}
        self._problems = problems
        self.set_aside: dict[Path, SlowPackError] = {}

    def holds(self, path: Path | str) -> bool:
        """Whether a file is in a pack that has been set aside."""
        return bool(self.set_aside) and self._pack_of(path) in self.set_aside

    def add(self, pack: Path, item: str) -> None:
        if pack not in self.set_aside:
            reason = f"This pack takes too long, and is set aside. Its time ran out in {item}."
            self.set_aside[pack] = SlowPackError(pack, None, reason)
            self._problems.append(self.set_aside[pack])

    @contextmanager
    def running(self, path: Path | str, item: str) -> Iterator[None]:
        """Run an item of a file on its pack's budget. The built-in bank is trusted."""
        pack = self._pack_of(path)
        if pack is None:
            with budget(trusted=True):
                yield
            return
        self.refuse(pack)
        try:
            with budget(pack=self._budgets[pack], item=item):
                yield
        finally:
            if self._budgets[pack].is_spent:
                self.add(pack, item)
                self.refuse(pack)

    def refuse(self, path: Path | str) -> None:
        """Raise the notice of a file's pack, if that has been set aside."""
        if (pack := self._pack_of(path)) is not None and pack in self.set_aside:
            raise SlowPackError(*self.set_aside[pack].args)

    def _pack_of(self, path: Path | str) -> Path | None:
        if path not in self._packs_by_file:
            roots = (
                root for root in [QUESTION_BANK, *self._budgets] if Path(path).is_relative_to(root)
            )
            root = next(roots, None)
            self._packs_by_file[path] = None if root == QUESTION_BANK else root
        return self._packs_by_file[path]
