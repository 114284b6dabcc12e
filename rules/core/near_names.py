"""Finding the name that was meant. A name that only looks alike, such as the yearly rate for the
monthly one, is never offered: whoever took the hint would get a wrong answer without a word."""

from collections.abc import Iterable
from difflib import SequenceMatcher

_FILLERS = {"a", "of", "the", "for"}
_KINDS = {"date", "rate", "amount"}
_LOOK_ALIKES = [{"employer", "employee"}, {"actual", "accrual"}, {"normal", "nominal"}]


def _is_slip(typed: str, word: str) -> bool:
    if typed == word:
        return True
    # Section numbers differ by a character, and so do hce and nhce, male and female.
    if typed[0] != word[0] or not (typed + word).isalpha() or abs(len(typed) - len(word)) > 2:
        return False
    if {typed.removesuffix("s"), word.removesuffix("s")} in _LOOK_ALIKES:
        return False
    return sorted(typed) == sorted(word) or SequenceMatcher(None, typed, word).ratio() >= 0.8


def _words(name: str) -> list[str]:
    return [word for word in name.split("_") if word and word not in _FILLERS]


def _means_the_same(typed: str, name: str) -> bool:
    if typed.replace("_", "") == name.replace("_", ""):
        return True
    unmatched, extra = _words(name), []
    for word in _words(typed):
        twin = next((other for other in unmatched if _is_slip(word, other)), None)
        if twin is None:
            extra.append(word)
        else:
            unmatched.remove(twin)
    # `hire` may be `hire_date`, but `hire_rate` is not.
    left = extra + unmatched
    return len(left) <= 1 and set(left) <= _KINDS and len(unmatched) < len(_words(name))


def name_meant(typed: str, names: Iterable[str]) -> str | None:
    """The name with the same words, allowing for their order and for slips of the keyboard."""
    alike = [name for name in names if _means_the_same(typed, name)]
    return max(alike, key=lambda name: SequenceMatcher(None, typed, name).ratio(), default=None)
