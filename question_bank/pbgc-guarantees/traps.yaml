traps:
  - id: skipped-pbgc-age-factor
    name: Did not adjust the maximum for age
    explanation: The published maximum is for payments that begin at 65.
    step: age_factor
    value: number(1)

  - id: skipped-pbgc-form-factor
    name: Did not adjust the maximum for the form of payment
    explanation: The published maximum is for a life annuity. Any death benefit reduces it.
    step: form_factor
    value: number(1)

  - id: skipped-beneficiary-age-factor
    name: Ignored the difference in ages
    explanation: A joint annuity's maximum falls 1% for each year the beneficiary is younger, and rises 0.5% for each year older.
    step: beneficiary_factor
    value: number(1)

  - id: used-pbgc-age-at-retirement
    name: Used the age at retirement
    explanation: For someone already being paid, the age factor is that of the age at the termination date.
    step: age_factor
    value: 'solve("maximum_guarantee", {"termination_date": ends, "commencement_age": retired_at}).age_factor'

  - id: used-whole-certain-period
    name: Used the whole certain period
    explanation: Only the part of the certain period that remains after the termination date reduces the maximum.
    step: certain_months_left
    value: 12 * facts.years_certain

  - id: skipped-guarantee-pay-limit
    name: Skipped the pay limit on the guarantee
    explanation: The maximum is the lesser of the dollar limit and average pay for the best five consecutive years.
    step: limit_at_65
    value: steps.guarantee_limit

  - id: skipped-guarantee-phase-in
    name: Guaranteed a recent increase in full
    explanation: An increase is fully guaranteed only after five full years.
    step: phased_in
    value: steps.increase

  - id: skipped-twenty-dollar-phase-in
    name: Forgot the $20 minimum
    explanation: Each full year phases in the greater of 20% of the increase and $20 a month.
    step: yearly_phase_in
    value: percent(20) * steps.increase

  - id: phased-in-from-earlier-date
    name: Counted from the earlier date
    explanation: An increase is in effect from the later of its adoption date and its effective date.
    fact: provisions.*.adopted
    value: none

  - id: counted-part-year-of-phase-in
    name: Counted a part year
    explanation: Only complete 12-month periods count toward the phase-in.
    step: years_in_effect
    value: value + 1 if value < 5 else value

  - id: phased-in-before-maximum
    name: Phased in the increase before applying the maximum
    explanation: The benefit under each formula is cut to the maximum first, and only the increase that is left is phased in.
    step: after_phase_in
    value: least(unlimited, steps.adjusted_maximum)

  - id: misjudged-majority-owner
    name: Misjudged who is a majority owner
    explanation: A majority owner held 50% or more at any time in the 60 months before termination.
    step: majority_owner
    value: not value

  - id: phased-in-owner-over-thirty-years
    name: Used the repealed 30-year phase-in
    explanation: Since 2006 a majority owner's guarantee is phased in over the plan's first 10 years.
    step: owner_fraction
    value: steps.owner_years / 30

  - id: ignored-bankruptcy-filing-date
    name: Used the termination date, not the filing date
    explanation: When a plan terminates in bankruptcy, service, the phase-in and the maximum all stop at the filing date.
    fact: bankruptcy_filing_date
    value: none

  - id: guaranteed-nonvested-benefit
    name: Treated a nonvested benefit as vested
    explanation: Benefits that vest only because the plan terminates are not guaranteed, and fall in priority category 6.
    step: vested_share
    value: percent(100)

  - id: guaranteed-whole-supplement
    name: Guaranteed the whole supplement
    explanation: The pension and supplement together are guaranteed only up to the accrued benefit at normal retirement age.
    step: supplement_part
    value: facts.supplement

  - id: guaranteed-no-supplement
    name: Left out the supplement
    explanation: A supplement is guaranteed as far as it fits under the accrued benefit at normal retirement age.
    step: supplement_part
    value: dollars(0)

  - id: guaranteed-new-multiemployer-rate
    name: Counted an increase less than 60 months old
    explanation: A multiemployer increase has no guarantee until 60 months after the later of its adoption and effective dates.
    step: eligible_rate
    value: facts.provisions[-1].monthly_per_year

  - id: guaranteed-whole-multiemployer-rate
    name: Guaranteed the whole accrual rate
    explanation: Only the first $11 is fully guaranteed. The next $33 is guaranteed at 75%, and the rest not at all.
    step: guaranteed_rate
    value: steps.accrual_rate

  - id: used-multiemployer-maximum-rate
    name: Used the highest guaranteed rate for everyone
    explanation: $35.75 is a ceiling, reached only at an accrual rate of $44.
    step: guaranteed_rate
    value: dollars(35.75)
