traps:
  - id: credited-interest-on-new-pay-credit
    name: Gave a year-end pay credit interest for that year
    explanation: Interest is credited on the opening balance. A pay credit made at year end first earns interest the next year.
    fact: pay_credit_timing
    value: "'year_start'"
  - id: skipped-account-projection
    name: Converted the account without projecting it
    explanation: The annuity starts at normal retirement age, so the value must first be carried forward to that age.
    step: value_at_retirement
    value: steps.value_now
  - id: projected-account-at-conversion-rate
    name: Projected the account at the annuity's interest rate
    explanation: The account grows to normal retirement age at the interest crediting rate. The conversion basis prices only the annuity.
  - id: skipped-capital-preservation
    name: Ignored preservation of capital
    explanation: When the benefit is paid, the account can be no less than the sum of the pay credits.
    step: total_pay_credits
    value: 0
  - id: floored-each-interest-credit
    name: Allowed no negative interest credit
    explanation: An account may lose value in a year. The only floor is the sum of the pay credits, tested at payout.
    step: interest_credit
    value: greatest(value, 0)
  - id: used-last-crediting-rate
    name: Kept the last crediting rate after termination
    explanation: After plan termination, a variable rate is replaced by its five-year average.
    step: termination_rate
    value: facts.rates_before_termination[-1]
  - id: allowed-wear-away-on-conversion
    name: Let new credits wear away the old benefit
    explanation: After a conversion, new accruals are added to the whole of the old accrued benefit.
    step: past_service_benefit
    value: steps.opening_benefit
  - id: ignored-opening-account
    name: Ignored the opening account
    explanation: The old accrued benefit is only a floor. The opening account stands if it buys more.
    step: past_service_benefit
    value: steps.old_benefit
  - id: applied-last-credit-to-all-years
    name: Applied the latest percentage to all years
    explanation: Each year keeps the percentage that applied when it was worked.
  - id: offset-elective-deferrals
    name: Offset the 401(k) deferrals
    explanation: A pension may not depend on whether an employee defers, so elective deferrals cannot be part of the offset.
    fact: elective_deferrals
    value: none
  - id: gave-the-offset
    name: Gave the offset instead of the net benefit
    explanation: The defined benefit plan pays the floor less the account's annuity.
    step: net_benefit
    value: steps.annuity
  - id: ignored-interest-in-accrual-test
    name: Compared pay credits without their interest
    explanation: The accrual rules compare annuities at normal retirement age, and an earlier credit has one more year of interest.
    fact: interest_credit_rate
    value: 0
  - id: skipped-six-percent-projection-cap
    name: Projected a variable rate above 6%
    explanation: In the accrual tests, a variable crediting rate is projected at no more than 6%.
    step: projected_rate
    value: facts.interest_credit_rate
  - id: used-graded-vesting-in-hybrid
    name: Used a traditional plan's vesting schedule
    explanation: A hybrid plan must vest in full after three years of service.
