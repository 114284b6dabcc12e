"""The present value of each participant's accrued benefit, or of the plan year's accrual."""

from dataclasses import dataclass, replace
from fractions import Fraction

from rules.actuarial.interest import accumulate
from rules.core import (
    FactError,
    Quantity,
    Unit,
    Working,
    excess,
    greatest,
    number,
    product,
    total,
)
from rules.funding.liabilities.segment_values import Start
from rules.funding.liabilities.valuation_facts import Participant, PaymentForm, ValuationFacts
from rules.funding.liabilities.valued_benefits import Career, PlanYear, early_retirement_factor
from rules.funding.liabilities.valued_exits import Exit, exits_of


@dataclass(frozen=True)
class Measure:
    """Which benefits are valued. With `pay_limit_growth` they rest on pay at retirement."""

    accruing: bool = False
    pay_limit_growth: Quantity | None = None


def value_participants(w: Working, facts: ValuationFacts, measure: Measure) -> Quantity:
    year = PlanYear.of(facts, w.law_year)
    w.note("year_end_valuation", year.elapsed > 0)
    values = []
    for position, person in enumerate(facts.participants, start=1):
        if measure.accruing and person.status != "active":
            continue
        name = person.name or f"Participant {position}"
        label = name if len(facts.participants) > 1 else ""
        part = w.part("participant", person.name or position, label=label)
        part.note("person", person)
        part.note("name", name if person.name or label else "The participant")
        valuation = _Valuation(part, facts, person, Career(person, facts, year), measure)
        values.append(valuation.present_value())
    return total(values)


def _is_paid_on_termination(form: PaymentForm) -> bool:
    return form.kind == "lump_sum" and form.paid_on_termination


@dataclass(frozen=True)
class _Valuation:
    w: Working
    facts: ValuationFacts
    person: Participant
    career: Career
    measure: Measure

    def present_value(self) -> Quantity:
        w = self.w
        w.note("age", self.career.age)
        benefit = self._benefit()
        exits = exits_of(w, self.facts, self.person, self.career)
        if self.measure.accruing and not self.career.year.elapsed:
            w.note("may_leave_now", exits[0].age == self.career.age)
            exits = [exit_ for exit_ in exits if exit_.age > self.career.age]
        timings = [(exit_.start_age, self._lump_sum_age(exit_)) for exit_ in exits]
        factors = {timing: self._factor(*timing) for timing in sorted(set(timings))}
        values = [
            self._exit_value(exit_, benefit, factors[timing])
            for exit_, timing in zip(exits, timings, strict=True)
        ]
        value = total(values)
        return w.step(
            "present_value", value if self.person.lives == 1 else value * self.person.lives
        )

    @property
    def _projects_pay(self) -> bool:
        is_active = self.person.status == "active" and self.person.account_balance is None
        return is_active and self.measure.pay_limit_growth is not None

    def _benefit(self) -> Quantity | None:
        w, person = self.w, self.person
        if person.account_balance is not None:
            return person.pay_credit if self.measure.accruing else person.account_balance
        if self._projects_pay:
            return None
        opening = self.career.opening_benefit(w)
        if not self.measure.accruing:
            return opening
        closing = self.career.year_end_benefit(w)
        return w.step("accrual", excess(closing, over=opening), "IRC 430(b)(2)")

    def _exit_value(self, exit_: Exit, benefit: Quantity | None, factor: Quantity) -> Quantity:
        w = self.w.part("exit", exit_.age, label=f"{exit_.kind} at {exit_.age}")
        w.note("cause", exit_.kind)
        terms = []
        if exit_.probability is not None:
            terms.append(w.step("probability", exit_.probability, unit=Unit.PERCENT))
        if exit_.vested is not None:
            terms.append(w.step("vested_percentage", exit_.vested))
        if benefit is None:
            growth = self.measure.pay_limit_growth or number(0)
            benefit = self.career.projected_benefit(w, exit_.age, growth)
        if self.person.account_balance is not None:
            benefit = self._projected_account(w, benefit, exit_.start_age)
        elif self.person.status != "retired":
            early = early_retirement_factor(w, self.facts, exit_.start_age)
            benefit = benefit if early is None else benefit * early
        return w.step("exit_value", product([*terms, benefit, factor]), label="Present value")

    def _projected_account(self, w: Working, amount: Quantity, age: int) -> Quantity:
        years = self.career.year.elapsed.value + age - self.career.age
        if self.measure.accruing and not self.facts.pay_credit_at_start:
            years = max(years - 1, Fraction(0))
        rate = self.facts.interest_crediting_rate
        if rate is None:
            raise FactError("interest_crediting_rate", "is needed to project an account")
        w.note("years_credited", number(years))
        projected = accumulate(amount, rate, number(years))
        return w.step("projected_account", projected, "26 CFR 1.430(d)-1(f)(5)(i)")

    def _forms(self) -> list[PaymentForm]:
        person = self.person
        if person.form is not None:
            return [person.form]
        if self.facts.forms and person.status != "retired":
            return self.facts.forms
        return [PaymentForm(kind="life" if person.account_balance is None else "lump_sum")]

    def _lump_sum_age(self, exit_: Exit) -> int:
        at_once = any(_is_paid_on_termination(form) for form in self._forms())
        return exit_.age if at_once else exit_.start_age

    def _factor(self, start_age: int, lump_sum_age: int) -> Quantity:
        """The value of each $1 of benefit that starts at this age, over the forms assumed."""
        is_early = lump_sum_age < start_age
        key = f"{start_age} leaving at {lump_sum_age}" if is_early else start_age
        w = self.w.part("start", key, label=f"from age {key}")
        w.note("start_age", start_age)
        w.note("left_at", lump_sum_age if is_early else None)
        start = Start(self.facts, self.person, self.career.age, start_age)
        w.note("wait", start.wait)
        forms = self._forms()
        values = []
        for form in forms:
            label = form.kind.replace("_", " ") if len(forms) > 1 else ""
            cashed_at = lump_sum_age if is_early and _is_paid_on_termination(form) else None
            part = w.part("form", form.kind, label=label)
            values.append(self._form_factor(part, replace(start, cashed_at=cashed_at), form))
        if len(forms) == 1:
            return values[0]
        if self.facts.at_risk_assumptions:
            return w.step(
                "blended_factor",
                greatest(*values),
                "IRC 430(i)(1)(B)(ii)",
                label="Value of $1 over all forms of payment",
            )
        weighted = total(f.probability * value for f, value in zip(forms, values, strict=True))
        return w.step(
            "blended_factor",
            weighted,
            "IRC 430(h)(4)",
            unit=Unit.NUMBER,
            label="Value of $1 over all forms of payment",
        )

    def _form_factor(self, w: Working, start: Start, form: PaymentForm) -> Quantity:
        w.note("form", form)
        w.note("paid_at", start.payment.start_age)
        is_account = self.person.account_balance is not None
        if form.kind == "lump_sum" and is_account:
            w.note("basis", "account")
            return w.step("factor", start.discounted(w, number(1)), unit=Unit.NUMBER)
        value = start.annuity(w, form)
        if form.conversion_factor != 1 and self.person.status != "retired":
            value = value * w.step("conversion_factor", form.conversion_factor)
        if is_account:
            if start.start_age not in self.facts.account_conversion_factors:
                raise FactError(f"account_conversion_factors.{start.start_age}", "is needed")
            value = value / self.facts.account_conversion_factors[start.start_age]
        if form.kind != "lump_sum":
            return w.step("factor", value, unit=Unit.NUMBER)
        value = w.step("factor", value, "26 CFR 1.430(d)-1(f)(4)(iii)(B)", unit=Unit.NUMBER)
        paid = start.payment
        if paid.start_age not in form.plan_lump_sum_factors:
            return value
        part = w.part("plan_basis", label="plan basis")
        on_plan_basis = paid.discounted(part, form.plan_lump_sum_factors[paid.start_age])
        on_plan_basis = part.step("factor", on_plan_basis, unit=Unit.NUMBER)
        citation = "26 CFR 1.430(d)-1(f)(4)(iii)(D)"
        return w.step("lump_sum_factor", greatest(value, on_plan_basis), citation)
