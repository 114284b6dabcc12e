traps:
  - id: skipped-premium-participant-cap
    name: Skipped the per-participant cap
    explanation: No plan's variable-rate premium exceeds the year's cap times the participant count.
    step: participant_cap
    value: value * 1000

  - id: misjudged-small-employer-cap
    name: Misjudged the small-employer cap
    explanation: It applies if the whole controlled group has 25 or fewer employees, whether or not they are participants.
    step: small_employer
    value: not value

  - id: squared-employees-for-premium-cap
    name: Squared the employees, not the participants
    explanation: Employees decide whether the small-employer cap applies. Its size is $5 times the participant count squared.
    step: small_employer_cap
    value: dollars(5) * steps.employees * steps.employees

  - id: used-actuarial-value-for-premium
    name: Used the actuarial value of assets
    explanation: Unfunded vested benefits are measured against market value, with no averaging.
    fact: market_assets
    value: actuarial

  - id: netted-balances-for-premium
    name: Subtracted the funding balance from assets
    explanation: Funding balances reduce assets for minimum funding, but not for PBGC premiums.
    step: premium_assets
    value: value - balance

  - id: counted-payees-for-premium
    name: Counted beneficiaries or alternate payees
    explanation: Only the participant is counted, once, however many people share the benefit.
    step: participants
    value: value + facts.alternate_payees + excess(facts.beneficiaries, facts.deceased_with_beneficiary)

  - id: left-nonvested-out-of-premium-count
    name: Left out nonvested participants
    explanation: The flat-rate premium and the caps count everyone with an accrued benefit, vested or not.
    fact: headcount.active_nonvested
    value: 0

  - id: misjudged-nonvested-leavers-for-premium
    name: Misjudged the nonvested former employees
    explanation: They count until a one-year break in service, unless the plan deems them cashed out.
    fact: deemed_cash_out
    value: not value

  - id: counted-entrants-without-benefits
    name: Counted employees with no accrued benefit
    explanation: A person counts for premiums only once the plan has a benefit liability for that person.
    step: participants
    value: value + facts.active_without_benefit

  - id: misjudged-premium-receivable
    name: Misjudged which contributions count
    explanation: A prior-year contribution counts if, and only if, the plan receives it by the day the premium is filed.
    step: received_by_filing
    value: not value

  - id: left-premium-receivable-undiscounted
    name: Did not discount the contribution
    explanation: A receivable counts at its value on the valuation date, at the prior year's effective rate.
    step: premium_receivable
    value: steps.payment.amount

  - id: misjudged-premium-lookback
    name: Used the wrong year's valuation
    explanation: A plan with a participant count of 100 or fewer uses the prior year's unfunded vested benefits. A larger one uses the current year's.
    step: looks_back
    value: not value

  - id: skipped-at-risk-phase-in-for-premium
    name: Did not phase in the at-risk target
    explanation: The premium funding target takes 20% of the at-risk excess for each consecutive year at risk.
    step: at_risk_share
    value: percent(100)

  - id: ignored-at-risk-for-premium
    name: Ignored at-risk status
    explanation: A plan that is at risk for funding uses the at-risk assumptions for its premium too.
    step: at_risk_share
    value: percent(0)

  - id: skipped-premium-load
    name: Left out the at-risk load
    explanation: A plan at risk in two of the four prior years adds $700 a participant and 4% of the regular target.
    step: premium_load
    value: dollars(0)

  - id: valued-nonvested-for-premium
    name: Valued nonvested benefits
    explanation: The premium funding target counts only the vested part of each benefit.
    fact: vested_benefits.*.vested
    value: percent(100)

  - id: used-wrong-premium-target
    name: Used the wrong funding target
    explanation: The premium uses spot segment rates or, if elected, unstabilized funding rates. It never uses stabilized rates.
    step: vested_target
    value: stabilized

  - id: misjudged-premium-proration
    name: Misjudged the proration
    explanation: A new plan or a change of plan year prorates the premium. A merger does not.
    step: is_prorated
    value: not value

  - id: dropped-part-month-of-premium
    name: Dropped the part month
    explanation: A part of a month counts as a whole month.
    step: premium_months
    value: value - 1

  - id: charged-exempt-plan-variable-rate
    name: Charged a variable-rate premium to an exempt plan
    explanation: None is owed by a small plan for its first year, or for the year of a standard termination's final distribution.
    step: exempt
    value: "false"

  - id: misjudged-self-correction
    name: Used the wrong penalty rate
    explanation: The rate is 0.5% a month if the premium is paid before the PBGC's notice, and 2.5% for every month if it is paid after.
    step: self_corrected
    value: not value

  - id: misjudged-compliance-waiver
    name: Misjudged the waiver for a good record
    explanation: 80% of the penalty is waived only with five clean years and payment within 30 days of the notice.
    step: compliance_waiver
    value: not value

  - id: miscounted-premium-months
    name: Miscounted the months to the due date
    explanation: The premium is due in the tenth calendar month that begins on or after the first day of the plan year.
    step: normal_due_date
    value: add_months(value, -1)

  - id: missed-first-premium-extension
    name: Missed the extension for a new plan
    explanation: A first premium is not due until 90 days after the plan is adopted.
    step: due_date
    value: steps.normal_due_date

  - id: paid-termination-premium-once
    name: Counted one year of the termination premium
    explanation: The $1,250 a participant is owed for each of three years.
    step: total_termination_premium
    value: steps.yearly_premium
