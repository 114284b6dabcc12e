"""The value on the valuation date of $1 a year, or of $1 paid once, across the segments."""

from dataclasses import dataclass
from fractions import Fraction

from rules.actuarial.commutation import commutation
from rules.actuarial.interest import annuity_due, discount, growth
from rules.actuarial.mortality import life_table
from rules.actuarial.segments import SEGMENT_NAMES, segment_of, segment_spans
from rules.core import FactError, Quantity, Unit, Working, looked_up, number, product, total
from rules.core.arithmetic import trimmed
from rules.funding.liabilities.valuation_facts import (
    Participant,
    PaymentForm,
    SegmentCommutation,
    ValuationFacts,
)

_SEGMENTS = "IRC 430(h)(2)(B)"


def _column(functions: SegmentCommutation, segment: int, letter: str, age: int) -> Quantity:
    name = SEGMENT_NAMES[segment - 1]
    column: dict[int, Quantity] = getattr(getattr(functions, name), letter)
    if age not in column:
        raise FactError(f"commutation.{name}.{letter}.{age}", "is needed")
    return column[age]


@dataclass(frozen=True)
class Start:
    """A participant aged `age` whose benefit starts at `start_age`.

    With `cashed_at`, a lump sum replaces that benefit at an earlier age.
    """

    facts: ValuationFacts
    person: Participant
    age: int
    start_age: int
    cashed_at: int | None = None

    @property
    def payment(self) -> "Start":
        """The first payment, which the participant must live to receive."""
        if self.cashed_at is None:
            return self
        return Start(self.facts, self.person, self.age, self.cashed_at)

    @property
    def wait(self) -> int:
        return self.start_age - self.age

    def discounted(self, w: Working, amount: Quantity) -> Quantity:
        """An amount at the starting age, valued with interest and any earlier mortality."""
        if not self.wait:
            return amount
        return self._if_alive(w, discount(amount, self._rate(w, segment_of(self.wait)), self.wait))

    def annuity(self, w: Working, form: PaymentForm) -> Quantity:
        """The value of $1 a year in this form. A lump sum is valued as the annuity behind it."""
        own_basis = bool(form.annuity_factors or form.commutation or form.mortality_table)
        for_life = form.kind in ("life", "lump_sum") and not own_basis
        has_functions = bool(self._functions(form) or self._table(form))
        if self.cashed_at is not None:
            if not has_functions:
                raise FactError("paid_on_termination", "needs commutation functions or a table")
            return self._by_segment(w, form, for_life=for_life)
        if for_life and self.start_age in self.person.deferred_annuity_factors:
            w.note("basis", "given")
            return self.person.deferred_annuity_factors[self.start_age]
        factors = self.facts.annuity_factors if for_life else form.annuity_factors
        if self.start_age in factors and (self._one_rate() or not has_functions):
            return self._from_factor(w, factors[self.start_age])
        if not has_functions:
            raise FactError(
                "annuity_factors",
                f"give a factor for age {self.start_age}, commutation functions or a table",
            )
        return self._by_segment(w, form, for_life=for_life)

    def _by_segment(self, w: Working, form: PaymentForm, *, for_life: bool) -> Quantity:
        w.note("basis", "segments")
        # With one table throughout, dividing by D at the present age allows for early deaths.
        from_now = for_life and self.facts.mortality_before_retirement
        certain = form.years_certain if form.kind == "certain_and_life" else 0
        pieces = self._certain_pieces(w, certain)
        valued_at = self.age if from_now else self.payment.start_age
        pieces += self._life_pieces(w, form, certain, valued_at)
        if form.kind == "joint_and_survivor":
            pieces.append(form.survivor_percent * self._spouse_annuity(w, form))
        value = total(pieces).in_unit(Unit.NUMBER)
        return value if from_now else self.payment._if_alive(w, value)

    def _functions(self, form: PaymentForm) -> SegmentCommutation | None:
        return form.commutation or (None if form.mortality_table else self.facts.commutation)

    def _table(self, form: PaymentForm) -> str | None:
        return form.mortality_table or self.facts.mortality_table

    def _rate(self, w: Working, segment: int) -> Quantity:
        rate = self.facts.segment_rates.of_segment(segment)
        w.note("segment", SEGMENT_NAMES[segment - 1])
        return w.step("discount_rate", rate, _SEGMENTS)

    def _one_rate(self) -> bool:
        rates = self.facts.segment_rates
        later = (rates.first, rates.second, rates.third)[segment_of(self.wait) - 1 :]
        return not self.wait or len({rate for rate in later if rate is not None}) <= 1

    def _from_factor(self, w: Working, factor: Quantity) -> Quantity:
        if not self._one_rate():
            raise FactError(
                "annuity_factors",
                f"one factor cannot value a pension that starts in {self.wait} years, since its "
                "payments fall in several segments. Give commutation functions, a table or the "
                "participant's deferred annuity factor",
            )
        w.note("basis", "factor")
        return self.discounted(w, factor)

    def _certain_pieces(self, w: Working, years: int) -> list[Quantity]:
        pieces = []
        for segment, start, end in segment_spans(self.wait, self.wait + years):
            part = self._span(w, "certain", segment, start, end)
            rate = self._rate(part, segment)
            certain = annuity_due(rate, (end or 0) - start, per_year=self.facts.payments_per_year)
            pieces.append(
                part.step(
                    "segment_value",
                    discount(certain, rate, start),
                    _SEGMENTS,
                    label="Value of the payments in this segment",
                )
            )
        return pieces

    def _life_pieces(
        self, w: Working, form: PaymentForm, after: int, valued_at: int
    ) -> list[Quantity]:
        pieces = []
        for segment, start, end in segment_spans(self.wait + after):
            part = self._span(w, "life", segment, start, end)
            ages = (valued_at, self.age + start, end and self.age + end)
            value = self._life_annuity(part, form, segment, *ages)
            if valued_at > self.age:
                value = discount(value, self._rate(part, segment), valued_at - self.age)
            pieces.append(
                part.step(
                    "segment_value", value, _SEGMENTS, label="Value of the payments in this segment"
                )
            )
        return pieces

    def _span(self, w: Working, kind: str, segment: int, start: int, end: int | None) -> Working:
        name = SEGMENT_NAMES[segment - 1]
        part = w.part(kind, name, label=f"{name} segment")
        part.note("from_age", self.age + start)
        part.note("to_age", end and self.age + end)
        return part

    def _life_annuity(
        self, w: Working, form: PaymentForm, segment: int, at: int, start: int, end: int | None
    ) -> Quantity:
        functions = self._functions(form)
        if functions is None:
            table = commutation(
                self._table(form) or "", self.facts.segment_rates.of_segment(segment)
            )
            per_year = self.facts.payments_per_year
            value = table.life_annuity(at, starts_at=start, until=end, per_year=per_year)
            return w.step("table_factor", value, label=f"Value of the payments at age {at}")
        paid = _column(functions, segment, "n", start)
        if end is not None:
            paid = paid - _column(functions, segment, "n", end)
        if paid < 0:
            raise FactError("commutation", "N cannot rise with age")
        return paid / _column(functions, segment, "d", at)

    def _spouse_annuity(self, w: Working, form: PaymentForm) -> Quantity:
        """The value of $1 a year to a spouse, alive at the start, after the participant dies."""
        name = self._table(form)
        if name is None:
            raise FactError("mortality_table", "or a factor is needed for a survivor annuity")
        table, per_year = life_table(name), self.facts.payments_per_year
        spouse = self.wait + (
            self.age if self.person.spouse_age is None else self.person.spouse_age
        )
        at_year_end = Fraction(per_year - 1, 2 * per_year)

        def widowed(years: int) -> Fraction:
            dead = 1 - table.survival(self.start_age, years).value
            return dead * table.survival(spouse, years).value

        value = Fraction(0)
        for years in range(max(table.survivors) - spouse + 1):
            rate = self.facts.segment_rates.of_segment(segment_of(self.wait + years)).value
            paid = (1 - at_year_end) * widowed(years) + at_year_end * widowed(years + 1) / (
                1 + rate
            )
            value = trimmed(value + paid / (1 + rate) ** (self.wait + years))
        return w.step("spouse_annuity", looked_up(value), _SEGMENTS)

    def _if_alive(self, w: Working, value: Quantity) -> Quantity:
        survival = self._survival() if self.wait else None
        if survival is None:
            return value
        label = f"Chance of living to {self.start_age}"
        return value * w.step("survival", survival, label=label, unit=Unit.NUMBER)

    def _survival(self) -> Quantity | None:
        facts = self.facts
        if self.person.survival_probability is not None:
            if self.start_age != facts.final_retirement_age:
                raise FactError("survival_probability", "needs a single retirement age")
            return self.person.survival_probability
        rates = [
            q for age, q in sorted(facts.death_rates.items()) if self.age <= age < self.start_age
        ]
        if rates:
            return product(1 - number(rate.value) for rate in rates)
        if not facts.mortality_before_retirement:
            return None
        if facts.commutation is not None:
            segment = segment_of(self.wait)
            later, now = (
                _column(facts.commutation, segment, "d", x) for x in (self.start_age, self.age)
            )
            return later / now * growth(facts.segment_rates.of_segment(segment), self.wait)
        if facts.mortality_table is None:
            raise FactError("mortality_table", "is needed for mortality before retirement")
        return life_table(facts.mortality_table).survival(self.age, self.wait)
