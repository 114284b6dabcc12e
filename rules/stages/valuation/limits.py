"""What IRC 415 takes from a valued benefit that starts early, or is paid as a lump sum."""

from dataclasses import dataclass, replace

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.core import (
    Quantity,
    Working,
    dollars,
    excess,
    looked_up,
    number,
)
from rules.errors import MissingFactError
from rules.funding.liabilities.form_values import start_factor, timing_of
from rules.funding.liabilities.segment_values import Start
from rules.model.described import assume
from rules.model.valuation.assumptions import AssumedForm
from rules.stages.payments.payable import lump_sum_terms
from rules.stages.valuation.benefits import (
    as_valued,
    expected_accrual,
    opening_benefit,
    year_end_benefit,
)
from rules.stages.valuation.forms import CaseForms
from rules.valuation.projection import Exit


@dataclass(eq=False)
class CaseLimits(CaseForms):
    def _unlimited(self, *, at_year_end: bool) -> Quantity:
        wanted = year_end_benefit if at_year_end else opening_benefit
        is_given = self.case.is_given(expected_accrual, self.person) and at_year_end
        if is_given or self.case.is_given(wanted, self.person) or self.status != "active":
            return self.benefit(at_year_end=at_year_end)
        return as_valued(self.case, at_year_end=at_year_end).ask(accrued_benefit, self.person)

    def limited(
        self, w: Working, start_age: int, early: Quantity | None, *, accruing: bool
    ) -> Quantity | None:
        if early is None and start_age >= self.case.law.earliest_full_age_415b:
            return None
        if self.case.is_given(expected_accrual, self.person):
            return None
        ends, amounts, is_changed = (False, True)[: 1 + accruing], [], False
        for at_year_end in ends:
            benefit = self._unlimited(at_year_end=at_year_end)
            is_changed |= benefit != self.benefit(at_year_end=at_year_end)
            paid = benefit if early is None else benefit * early
            amounts.append(self.held(paid, self.limit_from(start_age, at_year_end=at_year_end)))
            is_changed |= amounts[-1] is not paid
        if not is_changed:
            return None
        opening = w.step("limited_benefit", amounts[0], "IRC 415(b)(2)(C)")
        if not accruing:
            return opening
        closing = w.step("limited_year_end_benefit", amounts[1])
        return w.step("limited_accrual", excess(closing, over=opening))

    def over_lump_sum_limit(self, w: Working, leaving: Exit, *, accruing: bool) -> Quantity | None:
        form = next((form for form in self.forms if form.is_lump_sum), None)
        if form is None or self.has_account or self.status == "retired":
            return None
        if timing_of(self, leaving) != (self.normal_age, self.normal_age):
            text = "A lump sum paid before or after normal retirement age is within IRC 415."
            assume(self.plan.place_of("basis_at_5_5"), text)
            return None
        alone = replace(self)
        vars(alone)["forms"] = [form]
        scratch, start = Working.begin(self.case.law_year), Start(self, self.age, self.normal_age)
        factor = start_factor(scratch, alone, (self.normal_age, self.normal_age))
        over = []
        for at_year_end in (False, True)[: 1 + accruing]:
            value = self.benefit(at_year_end=at_year_end) * looked_up(factor.value)
            largest = self._largest_lump_sum(form, at_year_end=at_year_end)
            most = largest and largest * looked_up(
                start.discounted(scratch.part("end"), number(1)).value
            )
            self.held(value, most)
            if most is not None and value > most:
                part = w.part(
                    "lump_sum", label="end of the year" if at_year_end else "start of the year"
                )
                over.append(value - part.step("largest_value", most, "IRC 415(b)(2)(E)(ii)"))
            else:
                over.append(dollars(0))
        if not any(over):
            return None
        above = over[1] - over[0] if accruing else over[0]
        share = form.probability
        return w.step("over_lump_sum_limit", above if share == 1 else share * above)

    def _largest_lump_sum(self, form: AssumedForm, *, at_year_end: bool) -> Quantity | None:
        try:
            terms = lump_sum_terms(self.opening, self.person)
        except MissingFactError as missing:
            assume(missing.field, "A lump sum is within the IRC 415 limit.")
            return None
        if own := self.plan_lump_sum_factor(form, self.normal_age):
            terms["plan_lump_sum_factor"] = own
        return self.limit_from(self.normal_age, at_year_end=at_year_end, form="lump_sum", **terms)
