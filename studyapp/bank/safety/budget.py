"""How much work and memory a pack, and each of its questions and pages, may use.

A template can spend its time inside the engine, where nothing looks at a clock. So the work is
measured by a trace function, which Python runs on every call. That works on any thread and any
system. Calls are counted, so that a slow or busy machine makes no pack look slow. Processor time
is the backstop for what does much in few calls.
"""

import math
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import FrameType
from typing import Any

SECONDS = 3.0
# The median built-in question takes 12,000 calls and the heaviest 230,000. A million take a second.
FREE_CALLS = 300_000
SPARE_CALLS = 2_200_000
_MOST_IN_ALL = 10_000_000
# Stopping inside any other module could leave a lock held or a context manager half closed.
_SAFE_TO_STOP = {"rules", "fractions", "difflib", "jinja2", "markdown_it", "sympy"}


class PackBudget:
    """What is left of the calls that a pack's items may make beyond their free ones.

    A light item earns some back, so size alone never exhausts it. An item pays only for its
    heaviest run, so neither does drawing one many times.
    """

    def __init__(self) -> None:
        self.is_spent = False
        self._spare = SPARE_CALLS
        self._paid_for: dict[str, int] = {}

    def most_for(self, item: str) -> int:
        return self._spare + self._paid_for.get(item, FREE_CALLS)

    def charge(self, item: str, calls: int) -> None:
        paid = self._paid_for.get(item)
        extra = calls - FREE_CALLS if paid is None else max(calls - paid, 0)
        self._spare = min(self._spare - extra, SPARE_CALLS)
        self._paid_for[item] = max(calls, paid or FREE_CALLS)


class _Budget:
    def __init__(self, seconds: float, size: float, most_calls: float) -> None:
        self.calls = 0
        self.ran_too_long = False
        self._most_calls = most_calls
        self._size_left = size
        self._deadline = time.thread_time() + seconds
        self._next_look = time.monotonic() + seconds
        self._import_began: float | None = None

    def _is_out_of_time(self) -> bool:
        """Processor time is slow to read, and cannot pass faster than the wall clock."""
        now = time.monotonic()
        if now >= self._next_look:
            self._next_look = now + self._deadline - time.thread_time()
        return now >= self._next_look

    def spend(self, size: int) -> None:
        self._size_left -= size
        if self._size_left < 0:
            raise _stop("it uses too much memory")
        if self.calls > self._most_calls or self._is_out_of_time():
            self.ran_too_long = True
            raise _stop(f"it runs for more than {SECONDS:g} seconds")

    def trace(self, frame: FrameType, event: str, argument: object) -> Any:
        if self._import_began is not None:
            return None
        if frame.f_code.co_name == "_find_and_load":
            self._import_began = time.thread_time()
            return self._during_import
        self.calls += 1
        if self.calls > self._most_calls or time.monotonic() >= self._next_look:
            package = str(frame.f_globals.get("__name__")).partition(".")[0]
            if package in _SAFE_TO_STOP:
                self.spend(0)
        return None

    def _during_import(self, frame: FrameType, event: str, argument: object) -> Any:
        """Loading a library for the first time is not the pack's doing."""
        if event == "return" and self._import_began is not None:
            self._deadline += time.thread_time() - self._import_began
            self._import_began = None
        return self._during_import


def _stop(reason: str) -> Exception:
    # The bank opens before the first window, and Jinja is slow to import.
    from jinja2.exceptions import SecurityError

    return SecurityError(reason)


_current: ContextVar[_Budget | None] = ContextVar("budget", default=None)


@contextmanager
def budget(
    *, trusted: bool = False, pack: PackBudget | None = None, item: str = ""
) -> Iterator[None]:
    """Bound everything that runs inside, unless it is `trusted`. The outermost budget holds."""
    if _current.get() is not None:
        yield
        return
    if trusted:
        fresh = _Budget(math.inf, math.inf, math.inf)
    else:
        fresh = _Budget(SECONDS, _MOST_IN_ALL, pack.most_for(item) if pack else math.inf)
    token, tracer = _current.set(fresh), sys.gettrace()
    try:
        if not trusted:
            sys.settrace(fresh.trace)
        yield
    finally:
        if not trusted:
            sys.settrace(tracer)
        _current.reset(token)
        if pack:
            pack.charge(item, fresh.calls)
            pack.is_spent |= fresh.ran_too_long


def spend(size: int = 0) -> None:
    """Count a value that has been made, and stop if the budget has run out."""
    if (current := _current.get()) is not None:
        current.spend(size)
