"""The benefit under a plan's own terms, through its amendments, freezes and conversions."""

from datetime import date

from rules.actuarial.dates import add_days
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.hybrid.cash_balance import CashBalanceFacts
from rules.benefits.hybrid.cash_balance_conversion import ConversionFacts, cash_balance_conversion
from rules.core import FactError, Quantity, Working, dollars, greatest, total
from rules.core.display import format_date
from rules.errors import MissingFactError
from rules.model.described import assume, recording
from rules.model.people.age import at_turn_of_month
from rules.model.people.person import Person
from rules.model.plan.terms import Plan
from rules.model.resolver import Case, bind, stage
from rules.stages.census.employment import is_covered
from rules.stages.people.accounts import (
    account_facts,
    annuity_facts,
    cash_balance_annuity,
    conversion,
    pension_equity_annuity,
    stated_account,
)
from rules.stages.people.amendments import Change, changes_to
from rules.stages.people.career import participation_date
from rules.stages.people.formula import FORMULA_SOURCES, formula_benefit, formula_facts
from rules.stages.people.periods import hire_date, worked_until

_TOPIC = "accrued-benefits"
BENEFIT_TERMS = ("formula", "service", "frozen", "cash_balance", "pension_equity")


def given_near(case: Case, person: Person, day: date) -> Quantity | None:
    """An accrued benefit that the case gives for a day, or for the day before or after it."""
    home = case.in_year(case.main_year)
    for near in (day, add_days(day, -1), add_days(day, 1)):
        is_same_moment = at_turn_of_month(near) == at_turn_of_month(day)
        if is_same_moment and home.on(near).is_given(accrued_benefit, person):
            return home.on(near).ask(accrued_benefit, person)
    return None


def _worked_before(case: Case, person: Person, day: date) -> bool:
    hired = hire_date(case, person)
    return hired is None or hired < day


def accrued_when_made(change: Change, person: Person) -> Quantity:
    """The benefit that had accrued under the old terms when an amendment was made."""
    then = change.when_made
    if (given := given_near(then, person, then.today)) is not None:
        return given
    return (
        then.ask(plan_benefit, person) if _worked_before(then, person, then.today) else dollars(0)
    )


@bind(cash_balance_conversion, period="annual")
def _cash_balance_conversion(case: Case, person: Person) -> ConversionFacts:
    converted = conversion(case, person)
    if converted is None or not case.plan_for(person).states("cash_balance"):
        reason = "is needed: an amendment from a formula to cash balance terms"
        raise MissingFactError("plan.amendments", reason)
    annuity, stated = annuity_facts(case, person), stated_account(case, person)

    def account(opening: tuple[Quantity, date] | None, *, credits: bool) -> CashBalanceFacts:
        roll = account_facts(case, person, opening, with_credits=credits)
        return CashBalanceFacts.model_validate(annuity | roll)

    opened = at_turn_of_month(converted.amendment.effective)
    is_opening = stated is not None and at_turn_of_month(stated[1]) <= opened
    if stated and not is_opening:
        text = "The account holds only credits for service after the conversion."
        assume(person.place_of("account_date"), text)
    return ConversionFacts(
        frozen_benefit=accrued_when_made(converted, person),
        opening_account=account(stated, credits=False) if is_opening else None,
        new_account=account(None if is_opening else stated, credits=True),
    )


def _is_for_future_service(change: Change, person: Person) -> bool:
    before = change.before.plan_for(person)
    if before.frozen and not change.after.plan_for(person).frozen:
        return True
    return before.states("cash_balance") or change.amendment.future_service_only


def _fixes_earlier_benefit(change: Change, person: Person) -> bool:
    before = change.before.plan_for(person)
    if before.frozen or before.is_hybrid or change.amendment.states("freezes_earlier_benefit"):
        return before.frozen or before.is_hybrid or change.amendment.freezes_earlier_benefit
    if given_near(change.before, person, change.amendment.effective) is not None:
        return True
    is_on_average_pay = before.formula.uses_pay and before.formula.kind != "career_average"
    return is_on_average_pay and change.amendment.freezes_earlier_benefit


def _by_periods(w: Working, case: Case, person: Person, changes: list[Change]) -> Quantity:
    """Each formula on the service for which it was in effect, from the latest back."""
    spans: list[tuple[Case, date | None, date | None]] = []
    terms, until, pieces = case, None, []
    for change in reversed(changes):
        began = change.amendment.effective
        if not (_is_for_future_service(change, person) and _worked_before(case, person, began)):
            break
        if _fixes_earlier_benefit(change, person):
            spans.append((terms, change.when_made.today, until))
            label = f"Benefit accrued by {format_date(change.when_made.today)}"
            pieces.append(w.step("earlier_benefit", accrued_when_made(change, person), label=label))
            break
        spans.append((terms, began, until))
        terms, until = change.before, began
    if not pieces:
        spans.append((terms, None, until))
    for index, (terms, since, until) in enumerate(reversed(spans), 1):
        facts = formula_facts(terms, person, since=since, until=until)
        part = w.part("period", index, label=_service_between(since, until))
        pieces.append(accrued_benefit(part, facts))
    return w.step("amended_benefit", total(pieces), label="Benefit under the amended plan")


def _service_between(since: date | None, until: date | None) -> str:
    ends = [f"{word} {format_date(day)}" for word, day in (("from", since), ("to", until)) if day]
    return " ".join(["Service", *ends])


@stage(
    "Benefit under the amended plan",
    topic=_TOPIC,
    period="annual",
    varies="while_working",
    sources=FORMULA_SOURCES,
)
def amended_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit that the plan's terms give, before any that IRC 411(d)(6) protects."""
    plan = case.plan_for(person)
    converted = conversion(case, person) if plan.is_hybrid else None
    if converted and not _worked_before(case, person, converted.protected_until):
        converted = None
    if plan.states("cash_balance"):
        return case.ask(cash_balance_conversion if converted else cash_balance_annuity, person)
    changes = changes_to(case, person, *BENEFIT_TERMS)
    if plan.states("pension_equity"):
        for change in changes:
            if change != converted and change.amendment.future_service_only:
                reason = "cannot be worked for pension equity credits. State them as tiers"
                raise FactError(change.amendment.place_of("future_service_only"), reason)
        later = case.ask(pension_equity_annuity, person)
        if converted is None:
            return later
        both = w.step("earlier_benefit", accrued_when_made(converted, person)) + later
        return w.step("amended_benefit", both, "IRC 411(b)(5)(B)(iii)")
    changes = [each for each in changes if not _only_freezes(each, person)]
    has_earlier_service = changes and _worked_before(case, person, changes[-1].amendment.effective)
    if has_earlier_service and _is_for_future_service(changes[-1], person):
        return _by_periods(w, case, person, changes)
    return case.ask(formula_benefit, person)


def _only_freezes(change: Change, person: Person) -> bool:
    return not change.amendment.states("formula", "service") and change.amendment.frozen


def _only_raises(before: Plan, after: Plan) -> bool:
    """Whether an amendment does no more than raise a formula's amounts or its cap on service."""
    if before.is_hybrid or after.is_hybrid or before.service is not after.service:
        return False
    old, new = vars(before.formula), vars(after.formula)
    for name in (name for name in type(before.formula).model_fields if old[name] != new[name]):
        if name in ("rate", "monthly_amount", "excess_rate"):
            is_raise = new[name] > old[name]
        elif name == "service_cap":
            is_raise = new[name] is None or (old[name] is not None and new[name] > old[name])
        else:
            is_raise = False
        if not is_raise:
            return False
    return True


def _could_lower(change: Change, person: Person) -> bool:
    before, after = change.before.plan_for(person), change.after.plan_for(person)
    if after.states("cash_balance") or not _worked_before(
        change.before, person, change.protected_until
    ):
        return False
    with recording(None):
        if _only_raises(before, after):
            return False
    is_retroactive = change.protected_until > change.amendment.effective
    return is_retroactive or not _is_for_future_service(change, person)


def _freeze_date(case: Case, person: Person) -> date:
    for change in reversed(changes_to(case, person, "frozen")):
        if not change.before.plan_for(person).frozen:
            return change.protected_until
    assume("plan.amendments", "The freeze dates from the case's date.")
    return case.stated_day


def _entry_to_come(case: Case, person: Person) -> date | None:
    """The date of entry of someone who has not entered the plan, if the case shows it."""
    has_terms = case.plan_for(person).eligibility.states() and person.states("hired", "service")
    if person.states("participation") or not (has_terms or person.states("entered")):
        return None
    entered = case.ask(participation_date, person)
    return entered if entered > worked_until(case, person) else None


def _career_benefit_carried_on(w: Working, case: Case, person: Person) -> Quantity | None:
    """A career average benefit that is given for the case's date grows by each later accrual."""
    formula, since = case.plan_for(person).formula, case.stated_day
    if not formula.states("kind") or formula.kind != "career_average":
        return None
    if worked_until(case, person) <= since or formula.accrual != "formula":
        return None
    if (given := given_near(case, person, since)) is None:
        return None
    later = accrued_benefit(w.part("later"), formula_facts(case, person, since=since))
    return w.step("benefit", given + later, label="Benefit under the plan")


@stage("Benefit under the plan's terms", topic=_TOPIC, period="annual", varies="while_working")
def plan_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit earned so far, before any offset and any top-heavy minimum."""
    if not is_covered(case, person):
        w.note("not_covered", True)
        return w.step("benefit", dollars(0))
    plan = case.plan_for(person)
    if entered := _entry_to_come(case, person):
        w.note("entry_to_come", entered)
        return w.step("benefit", dollars(0))
    if plan.frozen and not plan.states("cash_balance"):
        frozen = _freeze_date(case, person)
        if worked_until(case, person) > frozen:
            w.note("frozen", frozen)
            if not _worked_before(case, person, frozen):
                return w.step("benefit", dollars(0))
            if (given := given_near(case, person, frozen)) is not None:
                return given
            return (
                case.with_amendments(case.amendments_in_effect).on(frozen).ask(plan_benefit, person)
            )
    if (carried := _career_benefit_carried_on(w, case, person)) is not None:
        return carried
    changes = changes_to(case, person, *BENEFIT_TERMS)
    if not changes and not plan.is_hybrid:
        return case.ask(formula_benefit, person)
    amended = case.ask(amended_benefit, person)
    cut = next((each for each in reversed(changes) if _could_lower(each, person)), None)
    if cut is None:
        return amended
    try:
        protected = accrued_when_made(cut, person)
    except MissingFactError as missing:
        assume(missing.field, "No amendment would leave less than had accrued when it was made.")
        return amended
    w.note("protected_until", cut.protected_until)
    protected = w.step("protected_benefit", protected, "IRC 411(d)(6)(A)")
    return w.step("benefit", greatest(protected, amended), label="Benefit under the plan")
