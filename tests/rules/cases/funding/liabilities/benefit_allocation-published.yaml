- id: projected-death-benefit-in-the-normal-cost
  source: 26 CFR 1.430(d)-1(f)(9) Ex. 4(viii)
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      age: 60
      service: 12
      pay: {2007: 47000, 2008: 50000, 2009: 52000}
      current_year_pay: 54000
    percent_of_pay: 1%
    years_averaged: 3
    decrement_age: 64
    accrued_benefit_multiple: 100/12
    service_projected: true
    allocated_to: target_normal_cost
  expect: 5229

- id: disability-a-year-after-eligibility
  source: 26 CFR 1.430(d)-1(f)(9) Ex. 5(v)
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      age: 60
      service: 12
      pay: {2007: 47000, 2008: 50000, 2009: 52000}
      current_year_pay: 54000
    percent_of_pay: 1%
    years_averaged: 3
    decrement_age: 64
    minimum_benefit: 9180
  expect: 8375

- id: disability-on-the-accrued-benefit
  source: 26 CFR 1.430(d)-1(f)(9) Ex. 6
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      age: 60
      service: 12
      pay: {2007: 47000, 2008: 50000, 2009: 52000}
      current_year_pay: 54000
    percent_of_pay: 1%
    years_averaged: 3
    decrement_age: 63
    allocated_to: target_normal_cost
  expect: 800

- id: supplement-before-eligibility
  source: 26 CFR 1.430(d)-1(f)(9) Ex. 2(iv)
  law_year: 2010
  facts:
    participant: {age: 60, service: 14}
    decrement_age: 61
    accrued_benefit_multiple: 0
    flat_amount: 6000
  expect: 5600
