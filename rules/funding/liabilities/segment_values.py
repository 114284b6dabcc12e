"""The value on the valuation date of $1 a year, or of $1 paid once, across the segments."""

from dataclasses import dataclass, replace

from rules.actuarial.interest import annuity_due, discount
from rules.actuarial.segments import SEGMENT_NAMES, segment_of, segment_spans
from rules.core import FactError, Quantity, Unit, Working, looked_up, total
from rules.errors import MissingFactError
from rules.funding.liabilities.table_values import life_payments, listed_payments, survivor_payments
from rules.funding.liabilities.valued_life import ValuedLife, has_columns
from rules.model.basis import SegmentBasis
from rules.model.factors import Kind
from rules.model.valuation.assumptions import AssumedForm

_SEGMENTS = "IRC 430(h)(2)(B)"
_SEGMENT_VALUE = "Value of the payments in this segment"


@dataclass(frozen=True)
class Start:
    """Payments to someone aged `age` that start at `start_age`, and stop by any `until`.

    With `cashed_at`, a lump sum replaces them at an earlier age. With `is_assured`, the chance of
    their starting is allowed for elsewhere, as a death benefit's is.
    """

    life: ValuedLife
    age: int
    start_age: int
    cashed_at: int | None = None
    until: int | None = None
    is_assured: bool = False

    @property
    def payment(self) -> "Start":
        """The first payment, which the participant must live to receive."""
        if self.cashed_at is None:
            return self
        return replace(self, start_age=self.cashed_at, cashed_at=None)

    @property
    def wait(self) -> int:
        return self.start_age - self.age

    def discounted(self, w: Working, amount: Quantity) -> Quantity:
        """An amount at the starting age, valued with interest and any earlier mortality."""
        if not self.wait:
            return amount
        return self._if_alive(w, discount(amount, self._rate(w, segment_of(self.wait)), self.wait))

    def annuity(self, w: Working, form: AssumedForm) -> Quantity:
        """The value of $1 a year in this form. A lump sum is valued as the annuity behind it."""
        life, basis = self.life, self._basis(form)
        shape = (life.normal_form or form) if form.is_lump_sum else form
        is_plain = not (shape.years_certain or shape.survivor_percent or form.basis or self.until)
        has_functions = has_columns(basis) or basis.mortality_table is not None
        has_functions = has_functions or basis.last_age(self.start_age) is not None
        if self.cashed_at is not None:
            if not has_functions:
                place = form.place_of("paid_on_termination")
                raise FactError(place, "needs commutation functions or a table")
        elif (handed := self._handed_over(w, form, shape, is_plain=is_plain)) is not None:
            return handed
        elif (factor := self._printed(form, is_plain=is_plain)) is not None:
            if self._one_rate() or not has_functions:
                return self.from_factor(w, factor)
        elif not has_functions:
            raise MissingFactError(
                (form.basis or life.assumptions).place_of("annuity_factors")
                if is_plain or form.basis
                else life.assumptions.place_of("mortality_table", "annuity_factors"),
                f"give a factor for age {self.start_age}, commutation functions or a table",
            )
        return self._by_segment(w, shape, basis, is_plain=is_plain)

    def _handed_over(
        self, w: Working, form: AssumedForm, shape: AssumedForm, *, is_plain: bool
    ) -> Quantity | None:
        life = self.life
        if self.is_assured or self.until:
            return None
        if is_plain and self.start_age in life.own.deferred_annuity_factors:
            w.note("basis", "given")
            return life.own.deferred_annuity_factors[self.start_age]
        is_normal = shape.pays_as(life.normal_form) if life.normal_form else is_plain
        if life.status == "retired" or (is_normal and not form.basis):
            factor = life.given_factor(self.start_age)
            return None if factor is None else self._at_one_rate(w, factor)
        return None

    def _printed(self, form: AssumedForm, *, is_plain: bool) -> Quantity | None:
        if self.until:
            return self.life.assumptions.supplement_factors.get(self.start_age)
        basis = self.life.assumptions if is_plain else form.basis
        if form.annuity_factor or basis is None:
            return form.annuity_factor
        kind: Kind = "a12" if self.life.assumptions.payments_per_year == 12 else "a"
        return basis.annuity_factors.get(self.start_age) or basis.known(kind, self.start_age)

    def _basis(self, form: AssumedForm) -> SegmentBasis:
        own = form.basis
        return own if own and (has_columns(own) or own.mortality_table) else self.life.assumptions

    def _rate(self, w: Working, segment: int) -> Quantity:
        w.note("segment", SEGMENT_NAMES[segment - 1])
        return w.step("discount_rate", self.life.rate(segment), _SEGMENTS)

    def _one_rate(self) -> bool:
        if not self.wait:
            return True
        spans = segment_spans(self.wait, self.until and self.until - self.age)
        later = {getattr(self.life.rates, SEGMENT_NAMES[segment - 1]) for segment, _, _ in spans}
        return len(later - {None}) <= 1

    def from_factor(self, w: Working, factor: Quantity) -> Quantity:
        if not self._one_rate():
            lack = FactError(
                self.life.assumptions.place_of("annuity_factors"),
                f"one factor cannot value a pension that starts in {self.wait} years, since its "
                "payments fall in several segments. Give commutation functions, a table or the "
                "participant's deferred annuity factor",
            )
            text = "An annuity factor is discounted at the rate of the segment in which it starts."
            self.life.make_do(lack, text)
        return self._at_one_rate(w, factor)

    def _at_one_rate(self, w: Working, factor: Quantity) -> Quantity:
        w.note("basis", "factor")
        w.note("spans_segments", not self._one_rate())
        w.note("factor_at_start", factor)
        w.note("has_increases", self.life.increases is not None and not self.until)
        return self.discounted(w, factor)

    def _by_segment(
        self, w: Working, form: AssumedForm, basis: SegmentBasis, *, is_plain: bool
    ) -> Quantity:
        life = self.life
        w.note("basis", "segments")
        w.note("has_increases", life.increases is not None and not self.until)
        # With one table throughout, dividing by D at the present age allows for early deaths.
        from_now = is_plain and self._may_lapse and life.own.survival_probability is None
        from_now = from_now and life.uses_table_before_start
        from_now = from_now and not basis.lists_deaths(self.age, self.start_age)
        pieces = self._certain_pieces(w, form.years_certain)
        valued_at = self.age if from_now else self.payment.start_age
        pieces += self._life_pieces(w, basis, form.years_certain, valued_at)
        value = total(pieces)
        if form.survivor_percent:
            value = self._with_survivor(w, value, form, basis)
        value = value.in_unit(Unit.NUMBER)
        return value if from_now else self.payment._if_alive(w, value)

    def _certain_pieces(self, w: Working, years: int) -> list[Quantity]:
        pieces, increases = [], self.life.increases
        per_year = self.life.assumptions.payments_per_year
        for segment, start, end in segment_spans(self.wait, self.wait + years) if years else ():
            part = self._span(w, "certain", segment, start, end)
            rate, length = self._rate(part, segment), (end or 0) - start
            certain = annuity_due(rate, 1 if increases else length, per_year=per_year)
            if increases:
                each = (
                    increases.after(start - self.wait + n) / (1 + rate.value) ** n
                    for n in range(length)
                )
                certain = looked_up(certain.value * sum(each))
            value = discount(certain, rate, start)
            pieces.append(part.step("segment_value", value, _SEGMENTS, label=_SEGMENT_VALUE))
        return pieces

    def certain(self, w: Working, years: int) -> Quantity:
        """The value of $1 a year for a fixed term."""
        w.note("basis", "segments")
        return total(self._certain_pieces(w, years), unit=Unit.NUMBER)

    def at_start(self, w: Working) -> list[Quantity]:
        """Each segment's part of $1 a year for life, valued when it starts."""
        pieces = []
        for segment, start, end in segment_spans(self.wait):
            part = self._span(w, "life", segment, start, end)
            ages = (self.start_age, self.age + start, end and self.age + end)
            pieces.append(self._life_annuity(part, self.life.assumptions, segment, ages))
        return pieces

    def _life_pieces(
        self, w: Working, basis: SegmentBasis, after: int, valued_at: int
    ) -> list[Quantity]:
        pieces, stop = [], self.until and self.until - self.age
        if not has_columns(basis) and (last := basis.last_age(valued_at)) is not None:
            stop = min(stop or last + 1, last + 1 - self.age)
        for segment, start, end in segment_spans(self.wait + after, stop):
            part = self._span(w, "life", segment, start, end)
            ages = (valued_at, self.age + start, end and self.age + end)
            value = self._life_annuity(part, basis, segment, ages)
            if valued_at > self.age:
                value = discount(value, self._rate(part, segment), valued_at - self.age)
            pieces.append(part.step("segment_value", value, _SEGMENTS, label=_SEGMENT_VALUE))
        return pieces

    def _span(self, w: Working, kind: str, segment: int, start: int, end: int | None) -> Working:
        name = SEGMENT_NAMES[segment - 1]
        part = w.part(kind, name, label=f"{name} segment")
        part.note("from_age", self.age + start)
        part.note("to_age", end and self.age + end)
        return part

    def _table(self, basis: SegmentBasis, wanted: str) -> str:
        if table := basis.mortality_table or self.life.assumptions.mortality_table:
            return table
        place = basis.place_of("mortality_table")
        raise MissingFactError(place, f"or a factor is needed for {wanted}")

    def _life_annuity(
        self, w: Working, basis: SegmentBasis, segment: int, ages: tuple[int, int, int | None]
    ) -> Quantity:
        life, (at, start, end) = self.life, ages
        increases = None if self.until else life.increases
        if not (increases or has_columns(basis)) and (last := basis.last_age(at)) is not None:
            rate, per_year = life.rate(segment), life.assumptions.payments_per_year
            return listed_payments(basis, rate, per_year, ages, last)
        if increases or not has_columns(basis):
            table = self._table(basis, "a pension that increases")
            per_year = life.assumptions.payments_per_year
            rate = life.rate(segment)
            value = life_payments(table, rate, per_year, ages, increases, self.start_age)
            return w.step("table_factor", value, label=f"Value of the payments at age {at}")
        paid = life.column(basis, segment, "nx", start)
        if end is not None:
            paid = paid - life.column(basis, segment, "nx", end)
        if paid < 0:
            name = f"{SEGMENT_NAMES[segment - 1]}_segment"
            raise FactError(life.column_place(basis, name, "nx"), "N cannot rise with age")
        return paid / life.column(basis, segment, "dx", at)

    def _with_survivor(
        self, w: Working, value: Quantity, form: AssumedForm, basis: SegmentBasis
    ) -> Quantity:
        life, table = self.life, self._table(basis, "a survivor annuity")
        rates = tuple(life.rate(segment).value for segment, _, _ in segment_spans(self.wait))

        def alone(survivor: int, other: int) -> Quantity:
            years, per_year = (self.wait, form.years_certain), life.assumptions.payments_per_year
            ages = (survivor, other)
            return survivor_payments(table, rates, per_year, ages, years, life.increases)

        spouse = life.spouse_age + self.wait
        widowed = w.step("spouse_annuity", alone(spouse, self.start_age), _SEGMENTS)
        value = value + form.survivor_percent * widowed
        if form.reduces_on == "participant_death" and not form.pops_up:
            return value
        label = "Value of $1 a year after the spouse's death"
        outliving = w.step("annuity_after_spouse", alone(self.start_age, spouse), label=label)
        if not form.pops_up:
            return value - (1 - form.survivor_percent) * outliving
        if form.conversion_factor is None:
            raise MissingFactError(form.place_of("conversion_factor"), "is needed for a pop-up")
        return value + (1 / form.conversion_factor - 1) * outliving

    @property
    def _may_lapse(self) -> bool:
        return bool(self.wait) and not self.is_assured and self.life.loses_on_death

    def _if_alive(self, w: Working, value: Quantity) -> Quantity:
        survival = self.life.survival(self.start_age) if self._may_lapse else None
        if survival is None:
            return value
        label = f"Chance of living to {self.start_age}"
        return value * w.step("survival", survival, label=label, unit=Unit.NUMBER)
