"""Reading values as people type or paste them. What is in doubt is refused, with the cause."""

import calendar
import contextlib
import re
import unicodedata
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction
from functools import lru_cache

from rules.core.display import format_date
from rules.core.spelling import plain_key, plain_text

_LONGEST = 80
_DECIMAL = re.compile(r"(\d+|\d{1,3}([, '_])\d{3}(\2\d{3})*)(\.\d*)?|\.\d+")
_SCIENTIFIC = re.compile(r"\d+(\.\d*)?e[-+]?\d{1,2}")
_FRACTION = re.compile(r"(?:(\d+)(?: |- ?| and ))?(\d+) ?/ ?(\d+)(?:st|nd|rd|th)?s?")
_RUN_TOGETHER = re.compile(r"(?<!\d)(\d+)(\d)\u2044(\d)(?!\d)")
PERCENT_WORD = re.compile(r" ?(?:per ?cent|pct)\b\.?")
_DOLLAR_WORD = re.compile(r"us ?\$|\busd|usd\b|dollars?\b")
_SCALES = {"k": 10**3, "thousand": 10**3, "million": 10**6, "billion": 10**9}
_SCALED = re.compile(rf"(.*\d) ?({'|'.join(_SCALES)})")

_YES = ("yes", "y", "true", "t", "on", "1", "1.0")
_NO = ("no", "n", "false", "f", "off", "0", "0.0")

# Not strptime's %b and %a, which follow the machine's language.
_MONTHS = "january february march april may june july august september october november december"
_WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday"
_ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
)
_DAY_WORDS = {word: day for day, word in enumerate(_ORDINALS.split(), 1)} | {"thirtieth": 30}
_DAY_IN_WORDS = re.compile(rf"\b(?:(twenty|thirty)[ -]?)?({'|'.join(_DAY_WORDS)})\b")
_TIME = re.compile(
    r"(?:t|,? (?:at )?)(?:\d\d?(?::\d\d){1,2}(?:\.\d+)?(?: ?[ap]\.?m\.?)?|\d\d? ?[ap]\.?m\.?)"
    r"(?: ?(?:z|utc|gmt|[ecmp][sd]?t))?(?: ?[-+]\d\d(?::?\d\d)?)?$"
)
_WEEKDAY = re.compile(r"\(?\b(mon|tue|wed|thu|fri|sat|sun)(?:r?s?|(?:s|nes|rs|ur)?day)\b\.?\)?")
_FILLER = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b|\b(?:the|day|of)\b")
_DATE_FORMS = (
    r"(?P<year>\d{4})[-/ ](?P<month>\d\d?|[a-z]{3,})[-/ ](?P<day>\d\d?)",
    r"(?P<year>(?:18|19|2[0-2])\d\d)(?P<month>[01]\d)(?P<day>\d\d)",
    r"(?P<month>\d\d?)[-/](?P<day>\d\d?)[-/](?P<year>\d{4}|'?\d\d)",
    r"(?P<month>[a-z]{3,})[-/ ]?(?P<day>\d\d?)[-/ ](?P<year>\d{4}|'?\d\d)",
    r"(?P<day>\d\d?)[-/ ]?(?P<month>[a-z]{3,})[-/ ]?(?P<year>\d{4}|'?\d\d)",
)
_DOTTED = re.compile(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4}|\d\d)")
_SPREADSHEET_DAY_ZERO = date(1899, 12, 30)
_DATE_ADVICE = "Write month/day/year, such as 1/31/2026."


@dataclass(frozen=True)
class Typed:
    """A number as typed. `value` is already divided by 100 if it had a percent sign.

    `last_digit` is what one in its last place is worth, or zero for a fraction, which is exact.
    """

    value: Fraction
    has_percent: bool
    has_dollar: bool
    last_digit: Fraction = Fraction(0)


@lru_cache(maxsize=4096)
def parse_number(text: str) -> Typed:
    """Read `$1,234.50`, `1 234.50`, `(5,000)`, `82.7%`, `1/15`, `66⅔%` or `5/9 of 1%`."""
    body, typed = plain_text(text).lower(), text.strip()
    if not body:
        raise ValueError("Type a number.")
    if len(body) > _LONGEST:
        raise ValueError("That is too long to be a number.")
    if (joined := _RUN_TOGETHER.search(text)) and "0" < joined[2] < joined[3]:
        whole, top, bottom = joined.groups()
        raise ValueError(
            f"“{typed}” may have lost a space. "
            f"Write {whole} {top}/{bottom} or {whole}{top}/{bottom}."
        )
    body = _DOLLAR_WORD.sub("$", PERCENT_WORD.sub("%", body))
    has_dollar, has_percent = "$" in body, "%" in body
    if has_dollar and has_percent:
        raise ValueError(f"“{typed}” has both a dollar sign and a percent sign.")
    if re.fullmatch(r"\$ ?-", body):  # A spreadsheet's zero, in its accounting format.
        return Typed(Fraction(0), has_percent=False, has_dollar=True)
    body = re.sub(r"^([-+(]?) ?\$|\$(?= ?\)?$)", r"\1", body).strip()
    sign, body = _signed(re.sub(r" ?%(?= ?\)?$)", "", body))
    scale = Fraction(1, 100 if has_percent else 1)
    if has_percent and " of " in body:
        body, _, points = body.partition(" of ")
        scale *= 1 if points in ("one", "a") else _magnitude(points, typed)
    elif scaled := _SCALED.fullmatch(body):
        body, scale = scaled[1], scale * _SCALES[scaled[2]]
    value = sign * _magnitude(body, typed) * scale
    return Typed(value, has_percent, has_dollar, _last_digit(body) * scale)


def _last_digit(body: str) -> Fraction:
    if "/" in body:
        return Fraction(0)
    digits, _, power = body.partition("e")
    return Fraction(10) ** (int(power or 0) - len(digits.partition(".")[2]))


def _signed(body: str) -> tuple[int, str]:
    if body.startswith("(") and body.endswith(")"):
        return -1, body[1:-1].strip()
    if body.startswith(("-", "+")):
        return -1 if body[0] == "-" else 1, body[1:].strip()
    return 1, body


def _magnitude(body: str, typed: str) -> Fraction:
    if _SCIENTIFIC.fullmatch(body) or (_DECIMAL.fullmatch(body) and not body.startswith("0,")):
        return Fraction(re.sub(r"[, '_]", "", body))
    if match := _FRACTION.fullmatch(body):
        if not int(match[3]):
            raise ValueError(f"“{typed}” is not a number: it divides by zero.")
        return int(match[1] or 0) + Fraction(int(match[2]), int(match[3]))
    if "," in body and re.fullmatch(r"[\d., ']+", body):
        raise ValueError(
            f"“{typed}” has a comma that does not separate thousands. Use a point for decimals."
        )
    raise ValueError(f"“{typed}” is not a number.{_advice_on(body)}")


def _advice_on(body: str) -> str:
    if any(unicodedata.category(character) == "Sc" for character in body.replace("$", "")):
        return " Amounts are in dollars."
    if re.fullmatch(r"\d{1,3}(\.\d{3}){2,}", body):
        return " Separate thousands with commas, not points."
    if re.fullmatch(r"[\d.,]+ ?mm?", body):
        return " M may mean thousands or millions: write all the digits."
    if re.fullmatch(r"[\d.,]+ ?-", body):
        return " Put a minus sign in front."
    if words := re.fullmatch(r"[\d.,/ ]*\d%? ([a-z][a-z ]*)", body):
        return f" Leave out “{words[1]}”."
    return ""


def parse_whole(text: str) -> int:
    """Read `2026`, `1,000` or `65.0`."""
    typed = parse_number(text)
    if typed.value.denominator != 1 or typed.has_percent or typed.has_dollar:
        raise ValueError(f"“{text.strip()}” is not a whole number.")
    return int(typed.value)


def parse_yes_no(text: str) -> bool:
    word = plain_text(text).lower().rstrip(".")
    if word not in _YES + _NO:
        raise ValueError(f"“{text.strip()}” is neither yes nor no. Type yes or no.")
    return word in _YES


@lru_cache(maxsize=4096)
def parse_date(text: str) -> date:
    """Read `2026-01-31`, `1/31/2026`, `Jan 31st, 2026` or `31-Jan-2026`, less any time of day.

    Slashed dates are month first.
    """
    body, typed = plain_text(text).lower(), text.strip()
    if len(body) > _LONGEST:
        raise ValueError("That is too long to be a date.")
    weekday = _WEEKDAY.search(body)
    body = _TIME.sub("", _WEEKDAY.sub("", body).strip(", "))
    day = _date_of(*_date_parts(body, typed), typed)
    actual = _WEEKDAYS.split()[day.weekday()]
    if weekday and not actual.startswith(weekday[1]):
        raise ValueError(
            f"“{typed}” has the wrong weekday: {format_date(day)} is a {actual.title()}."
        )
    return day


def _date_parts(body: str, typed: str) -> tuple[str, str, str]:
    """The year, month and day, each as it is written."""
    if dotted := _DOTTED.fullmatch(body):
        low, high = sorted(map(int, dotted.groups()[:2]))
        if low != high <= 12:
            raise ValueError(f"“{typed}” may have the day or the month first. {_DATE_ADVICE}")
        return dotted[3], str(low), str(high)
    if re.fullmatch(r"\d{5}(\.\d+)?", body):
        meant = format_date(_SPREADSHEET_DAY_ZERO + timedelta(int(body[:5])))
        raise ValueError(
            f"“{typed}” is not a date. If it is a spreadsheet's count of days, write {meant}."
        )
    body = _FILLER.sub("", _DAY_IN_WORDS.sub(_day_in_digits, body))
    body = re.sub(r" ?([-/]) ?", r"\1", " ".join(re.sub(r"[,.]", " ", body).split()))
    for form in _DATE_FORMS:
        if found := re.fullmatch(form, body):
            return found["year"], found["month"], found["day"]
    raise ValueError(f"“{typed}” is not a date. {_DATE_ADVICE}")


def _day_in_digits(words: re.Match[str]) -> str:
    return str({"twenty": 20, "thirty": 30}.get(words[1], 0) + _DAY_WORDS[words[2]])


def _date_of(year: str, month: str, day: str, typed: str) -> date:
    names = _MONTHS.split()
    named = (n for n, name in enumerate(names, 1) if name.startswith(month))
    number = int(month) if month.isdecimal() else next(named, 0)
    if not 1 <= number <= 12:
        cause = f"there is no month {month.title()}"
        raise ValueError(f"“{typed}” is not a date: {cause}. {_DATE_ADVICE}")
    if len(year) < 4 or year.startswith("00"):
        raise ValueError(f"“{typed}” has a two-digit year. Write all four digits.")
    last = calendar.monthrange(int(year), number)[1]
    if not 1 <= int(day) <= last:
        name = names[number - 1].title()
        raise ValueError(f"“{typed}” is not a date: {name} {year} has {last} days.")
    return date(int(year), number, int(day))


def key_meant(key: object) -> object:
    """What a key stands for, however it is spelled: a number, a date or a plain name."""
    text = str(key)
    if any(map(str.isdigit, text)):
        with contextlib.suppress(ValueError):
            return parse_number(text).value
        with contextlib.suppress(ValueError):
            return parse_date(text)
    return plain_key(text)
