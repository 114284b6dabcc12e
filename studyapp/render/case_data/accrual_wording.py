"""A plan's terms for entry, vesting, pay credits and contributions, as a paper puts them."""

from collections.abc import Callable

from rules.core import Facts
from rules.model.plan.accrual_terms import (
    CashBalanceTerms,
    Eligibility,
    EmployeeContributionTerms,
    VestingTerms,
)
from studyapp.render.case_data.parts import Item, Part
from studyapp.render.case_data.values import in_words
from studyapp.render.templating import plural

_SCHEDULES = {
    "five_year_cliff": "Five-year cliff",
    "seven_year_graded": "Three-to-seven-year graded",
    "three_year_cliff": "Three-year cliff",
    "six_year_graded": "Two-to-six-year graded",
    "immediate": "Full and immediate",
}
_ENTRY_DATES = {
    "latest_allowed": "As late as the law allows",
    "immediate": "On becoming eligible",
    "monthly": "The first day of a month on or after becoming eligible",
    "quarterly": "The first day of a plan quarter on or after becoming eligible",
    "semiannual": "The first semiannual entry date on or after becoming eligible",
    "annual": "The first day of a plan year on or after becoming eligible",
}
_TIMING = {
    "year_end": " on the last day of each plan year",
    "mid_year": " in the middle of each plan year",
    "year_start": " on the first day of each plan year",
}


def _eligibility(terms: Part, title: str) -> list[Item]:
    said = []
    if terms.items.keys() & {"minimum_age", "months_of_service"}:
        age, months = terms.take("minimum_age"), terms.take("months_of_service", 0)
        length = plural(months, "month") if months % 12 else plural(months // 12, "year")
        needs = filter(None, [age and f"Age {age}", months and f"{length} of service"])
        said.append(Item(title, " and ".join(needs) or "No age or service condition"))
    if "entry_dates" in terms.items:
        said.append(Item("Entry", _ENTRY_DATES[terms.take("entry_dates")]))
    return said


def _vesting(terms: Part, title: str) -> list[Item]:
    titles = {"schedule": title, "top_heavy_schedule": f"{title} if the plan is top-heavy"}
    stated = [name for name in titles if name in terms.items]
    return [Item(titles[name], _SCHEDULES[terms.take(name)]) for name in stated]


def _cash_balance(terms: Part, title: str) -> list[Item]:
    said = []
    for name, of in (("pay_credit_rate", " of compensation"), ("pay_credit", "")):
        if name in terms.items:
            when = _TIMING.get(terms.take("pay_credit_timing"), " a year")
            said.append(Item("Cash balance pay credit", f"{in_words(terms.take(name))}{of}{when}"))
    if "interest_credit_rate" in terms.items:
        rate = in_words(terms.take("interest_credit_rate"))
        said.append(Item("Interest credit", f"{rate} a year, on the opening balance"))
    return said


def _contributions(terms: Part, title: str) -> list[Item]:
    if "rate" not in terms.items:
        return []
    rate, when = in_words(terms.take("rate")), _TIMING.get(terms.take("paid"))
    words = f"{rate} of compensation" + (f", paid{when}" if when else "")
    return [Item("Mandatory employee contributions", words)]


ACCRUAL_PHRASES: dict[type[Facts], Callable[[Part, str], list[Item]]] = {
    Eligibility: _eligibility,
    VestingTerms: _vesting,
    CashBalanceTerms: _cash_balance,
    EmployeeContributionTerms: _contributions,
}
