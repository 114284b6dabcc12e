"""Reading the letters of an answer sheet, however they are spaced or numbered."""

import re
from collections.abc import Sequence

from rules.core.spelling import plain_characters
from studyapp.bank.variant import Variant
from studyapp.errors import UserError

_UNANSWERED = "-"
_PUNCTUATION = re.compile(r"""[\s,;:.()\[\]/|=#"'•]""")
_LABEL = re.compile(r"Q?([0-9]{1,6})(?:-([0-9]{1,6}))?")
_TRUTH = {"T": "A", "F": "B"}


class LettersError(UserError):
    """What was typed cannot be matched with the questions. Nothing has been marked."""


def read_letters(text: str, variants: Sequence[Variant]) -> list[str | None]:
    """One letter for each question, or None where it was not answered."""
    text = plain_characters(text).upper().replace("_", _UNANSWERED)
    text = text.replace("TRUE", "T").replace("FALSE", "F")
    marks = _numbered(text) if _LABEL.search(text) else _unnumbered(text, len(variants))
    if stray := next((mark for mark in marks if not mark.isalpha() and mark != _UNANSWERED), None):
        raise LettersError(f"{stray!r} is not a letter. Type - for a question that you left out.")
    if len(marks) != len(variants):
        counts = f"The paper has {len(variants)} questions, and you gave answers to {len(marks)}."
        advice = " Type - for each one that you left out." * (len(marks) < len(variants))
        raise LettersError(counts + advice)
    pairs = enumerate(zip(marks, variants, strict=True), start=1)
    return [_letter(number, mark, variant) for number, (mark, variant) in pairs]


def _unnumbered(text: str, count: int) -> list[str]:
    """A pasted row or column may have empty cells, which count if they make the number right."""
    for separator in ",\t\n":
        for whole in (text, text.removesuffix("\n")):
            cells = [_PUNCTUATION.sub("", cell) for cell in whole.split(separator)]
            if len(cells) == count and any(cells) and all(len(cell) <= 1 for cell in cells):
                return [cell or _UNANSWERED for cell in cells]
    return list(_PUNCTUATION.sub("", text))


def _numbered(text: str) -> list[str]:
    """Each number must be the next question's, so that a dropped letter cannot shift the rest."""
    before, *pieces = _LABEL.split(text)
    marks = list(_PUNCTUATION.sub("", before))
    for first, last, after in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True):
        if int(first) != len(marks) + 1:
            raise LettersError(f"The number {first} comes where question {len(marks) + 1} should.")
        run = _PUNCTUATION.sub("", after)
        is_separator = not last and len(run) == 2 and run.startswith(_UNANSWERED)
        marks += run[is_separator:] or _UNANSWERED
        if last and int(last) != len(marks):
            raise LettersError(f"The letters for {first}-{last} end at question {len(marks)}.")
    return marks


def _letter(number: int, mark: str, variant: Variant) -> str | None:
    if mark == _UNANSWERED:
        return None
    letter = _TRUTH.get(mark, mark) if variant.form == "true_false" else mark
    offered = [choice.letter for choice in variant.choices]
    if letter not in offered:
        choices = f"{', '.join(offered[:-1])} or {offered[-1]}"
        raise LettersError(f"Question {number} has no choice {mark}. It takes {choices}.")
    return letter
