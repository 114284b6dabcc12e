"""The tables of 26 CFR 1.401(l)-3, in percent."""

from rules.core import FactError, Quantity, percent

FIRST_AGE, LAST_AGE = 55, 70
# By Social Security retirement age, for benefits starting at ages 55 to 70.
_BY_AGE = {
    65: ".375 .400 .425 .450 .475 .500 .550 .600 .650 .700 .750 .824 .905 .996 1.096 1.209",
    66: ".344 .375 .400 .425 .450 .475 .500 .550 .600 .650 .700 .750 .824 .907 .998 1.101",
    67: ".316 .344 .375 .400 .425 .450 .475 .500 .550 .600 .650 .700 .750 .825 .908 1.002",
}
_SIMPLIFIED = ".325 .347 .368 .390 .412 .433 .477 .520 .563 .607 .650 .714 .784 .863 .950 1.048"

WAGE_BASE_FACTOR = percent("0.42")
# Each integration level, as a share of covered compensation, with its factor.
BY_LEVEL = [
    (percent(level), percent(factor))
    for level, factor in ((100, "0.75"), (125, "0.69"), (150, "0.60"), (175, "0.53"), (200, "0.47"))
]


def social_security_retirement_age(birth_year: int) -> int:
    """The whole age of IRC 415(b)(8), which ignores Social Security's monthly steps."""
    return 65 if birth_year < 1938 else 66 if birth_year < 1955 else 67


def factor_at_age(
    age: Quantity | int, retirement_age: int, *, simplified: bool = False
) -> Quantity:
    """The factor for benefits starting at an age, interpolated between birthdays."""
    if retirement_age not in _BY_AGE:
        raise FactError("social_security_retirement_age", "must be 65, 66 or 67")
    if not FIRST_AGE <= age <= LAST_AGE:
        raise FactError("disparity_factor", "must be given for an age outside the tables, 55 to 70")
    column = (_SIMPLIFIED if simplified else _BY_AGE[retirement_age]).split()
    birthday = int(age)
    factor = percent(column[birthday - FIRST_AGE])
    if age == birthday:
        return factor
    return factor + (percent(column[birthday + 1 - FIRST_AGE]) - factor) * (age - birthday)
