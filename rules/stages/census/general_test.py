"""The tests of amounts: rate groups and the average benefit percentage."""

from typing import Any

from rules.core import FactError, Quantity, Ratio, SignedRate, Working
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.nondiscrimination.amounts.average_benefit_percentage import (
    AverageBenefitFacts,
    average_benefit_percentage,
)
from rules.nondiscrimination.amounts.benefit_percentage import (
    BenefitPercentageFacts,
    benefit_percentage,
)
from rules.nondiscrimination.amounts.rate_group import (
    RateGroupFacts,
    coverage_of_group,
    heads_in,
    rate_group,
)
from rules.nondiscrimination.amounts.testing_rates import TestingAssumptions
from rules.nondiscrimination.coverage.classification_test import classification_test
from rules.nondiscrimination.coverage.ratio_percentage import reaches
from rules.nondiscrimination.disparity.imputed_disparity import (
    ImputedDisparityFacts,
    imputed_disparity,
)
from rules.stages.census.accruals import (
    age_in_test,
    allocation_rate,
    has_early_qjsa,
    is_accrued_to_date,
    most_valuable_accrual_rate,
    most_valuable_factor,
    normal_accrual_rate,
    testing_age,
    testing_assumptions,
    testing_pay,
)
from rules.stages.census.excludable import (
    accrues,
    employer_plans,
    nonexcludable,
    plans_tested,
    status_of,
    testing_group,
)
from rules.stages.census.rated import SOURCES, disparity_facts, limited_pay_in, rows_to_test
from rules.stages.census.status import hce
from rules.stages.people.pay import pay_in

_TOPIC = "nondiscrimination"


def _valuable_rate(case: Case, person: Person) -> Quantity | None:
    """The most valuable rate under the defined benefit plan, if it can differ from the normal."""
    is_given = case.is_given(most_valuable_accrual_rate, person) or case.is_given(
        most_valuable_factor
    )
    if plans_tested(case) == "defined_contribution" or not (
        is_given or has_early_qjsa(case, person)
    ):
        return None
    if not accrues(case, person):
        return None
    rate = case.ask(most_valuable_accrual_rate, person)
    if case.plan.testing.tested_on == "benefits":
        return rate
    return TestingAssumptions(**testing_assumptions(case)).as_allocation(
        rate, age_in_test(case, person)
    )


@bind(
    rate_group,
    "Lowest ratio percentage of any rate group",
    gives=Ratio,
    sources=SOURCES | {"tested_hce": "people"},
)
def _rate_group(case: Case) -> RateGroupFacts:
    rows, choices = rows_to_test(case, plans_tested(case)), case.plan.testing
    return RateGroupFacts(
        employees=[
            rows.of(each, most_valuable_rate=_valuable_rate(case, each))
            for each in nonexcludable(case)
        ],
        grouping_midpoints=choices.grouping_midpoints,
        most_valuable_midpoints=choices.most_valuable_midpoints,
        **rows.method(),
    )


@stage("Ratio percentage of the rate group", topic=_TOPIC, gives=Ratio, varies="by_year")
def rate_group_ratio(w: Working, case: Case, person: Person) -> Quantity:
    """An HCE and everyone with rates at least as high must satisfy IRC 410(b) as a group."""
    every = case.working(rate_group)
    if person.name not in every.notes.get("sizes", ()):
        raise FactError(f"people.{person.name}", "has no rate group: only an HCE who benefits has")
    heads = heads_in(every.notes["plan"], every.notes["sizes"][person.name])
    w.note("heads", heads)
    return coverage_of_group(w, heads, every.notes["plan"])


@bind(average_benefit_percentage, "Average benefit percentage", gives=Ratio, sources=SOURCES)
def _average_benefit_percentage(case: Case) -> AverageBenefitFacts:
    rows = rows_to_test(case, case.ask(employer_plans), deferrals=True)
    return AverageBenefitFacts(employees=list(map(rows.of, testing_group(case))), **rows.method())


@bind(
    benefit_percentage,
    "Benefit percentage",
    gives=SignedRate,
    varies="by_year",
    sources=SOURCES | {"pay": "{person}.pay"},
)
def _benefit_percentage(case: Case, person: Person) -> BenefitPercentageFacts:
    rows = rows_to_test(case, case.ask(employer_plans), deferrals=True, takes_rates=False)
    amounts = rows.amounts(person) or {"pay": pay_in(case, person, case.year)}
    return BenefitPercentageFacts(**amounts, **rows.method())


def _has_average_benefit(w: Working, case: Case) -> bool:
    is_enough = case.ask(average_benefit_percentage) >= w.law.average_benefit_ratio
    return w.step("passes_average_benefit", bool(is_enough), "IRC 410(b)(2)(A)(ii)")


@stage("Coverage under IRC 410(b)", topic="coverage", gives=str)
def coverage_test(w: Working, case: Case) -> str:
    """A plan passes on its ratio percentage, or else on its classification and average benefit."""
    w.note("classification", found := case.ask(classification_test))
    verdict = "fails" if found == "discriminatory" else "passes"
    if found in ("safe_harbor", "facts_and_circumstances"):
        if found == "safe_harbor":
            assume("plan.excluded_groups", "The plan's classification of employees is reasonable.")
        if not _has_average_benefit(w, case):
            verdict = "fails"
        elif found != "safe_harbor":
            verdict = found
    return w.step("verdict", verdict, "IRC 410(b)(1)", label="Coverage")


@stage("The general test is passed", topic=_TOPIC, gives=bool)
def general_test(w: Working, case: Case) -> bool:
    """Each rate group must pass the ratio test, or the classification and average benefit tests."""
    people = nonexcludable(case)
    has_group = any(
        case.ask(hce, each) and status_of(case, each) == "benefiting" for each in people
    )
    passes = not has_group or all(case.ask(hce, each) for each in people)
    if not passes:
        w.note("lowest", lowest := case.ask(rate_group))
        passes = reaches(w, lowest, w.law.coverage_ratio)
        found = case.working(rate_group).find("passes_classification")
        if not passes and found is None:
            raise FactError("given.rate_group", "is too low to settle the test without the rates")
        if not passes and found and found.value:
            passes = _has_average_benefit(w, case)
    return w.step(
        "passes", passes, "26 CFR 1.401(a)(4)-2(c)(3)", label="The general test is passed"
    )


@bind(
    imputed_disparity,
    "Rate with disparity imputed",
    gives=SignedRate,
    varies="by_year",
    sources=SOURCES | {"pay": "{person}.pay"},
)
def _imputed_disparity(case: Case, person: Person) -> ImputedDisparityFacts:
    choices = case.plan.testing
    facts: dict[str, Any]
    if choices.tested_on == "contributions":
        facts = {"rate": case.ask(allocation_rate, person), "pay": limited_pay_in(case, person)}
    else:
        facts = {
            "rate": case.ask(normal_accrual_rate, person),
            "pay": case.ask(testing_pay, person),
            "testing_age": testing_age(case),
            "accrued_to_date": is_accrued_to_date(case),
            **disparity_facts(case, person),
        }
    return ImputedDisparityFacts(
        basis=choices.tested_on, disparity_factor=choices.disparity_factor, **facts
    )
