"""Commas that belong to an amount or a date, where YAML would take them to part two values."""

import re
from typing import Any

import yaml

_DAY = r"(?:the )?\d\d?(?:st|nd|rd|th)?"
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?"
_WEEKDAY = r"(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?"
_MONTH_AND_DAY = rf"(?:{_MONTH} {_DAY}|{_DAY} (?:day )?(?:of )?{_MONTH})"
_SPLIT_DATE = re.compile(
    rf"(?:{_WEEKDAY},? )?{_MONTH_AND_DAY}, \d{{4}}(?: .*)?"
    rf"|{_WEEKDAY}, {_MONTH_AND_DAY}(?: \d{{4}})?",
    re.IGNORECASE,
)
_LONGEST_AMOUNT = 40


def _are_unquoted(*events: Any) -> bool:
    return all(isinstance(e, yaml.ScalarEvent) and not e.style for e in events)


def comma_between_digits(before: Any, after: Any) -> bool:
    return (
        _are_unquoted(before, after)
        and after.start_mark.index == before.end_mark.index + 1
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
    )


def rejoin(before: Any, after: Any, *, surely: bool) -> bool:
    """Inside brackets, YAML splits `$1,200` and `Jan 1, 2026` in two. Mend `before` if so.

    `surely` says that the second half cannot stand alone, as in a map, where it has no value.
    """
    if not _are_unquoted(before, after) or len(before.value) > _LONGEST_AMOUNT:
        return False
    if _SPLIT_DATE.fullmatch(f"{before.value}, {after.value}"):
        if after.start_mark.line != before.end_mark.line:
            return False
        before.value += f", {after.value}"
    elif comma_between_digits(before, after) and (
        surely
        or "$" in before.value
        or re.match(r"0\d", after.value)
        or ("%" in after.value and "%" not in before.value)
    ):
        before.value += f",{after.value}"
    else:
        return False
    before.end_mark = after.end_mark
    return True
