- id: benefit-allocation-430d-reg01
  source: "26 CFR 1.430(d)-1(f)(9), example 1"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      birth_date: 1950-01-01
      hire_date: 1998-01-01
      pay: {2007: 47_000, 2008: 50_000, 2009: 52_000}
      current_year_pay: 54_000
    percent_of_pay: 1%
    years_averaged: 3
    early_retirement_reduction: 6%
    decrement_age: 61
  expect: 4_529.60
  steps:
    accrued_benefit: 5_960
    early_retirement_factor: 0.76

- id: early-pension-in-the-normal-cost
  source: "26 CFR 1.430(d)-1(f)(9), example 1"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      birth_date: 1950-01-01
      hire_date: 1998-01-01
      pay: {2007: 47_000, 2008: 50_000, 2009: 52_000}
      current_year_pay: 54_000
    percent_of_pay: 1%
    years_averaged: 3
    early_retirement_reduction: 6%
    decrement_age: 61
    allocated_to: target_normal_cost
  expect: 608
  steps:
    accrual: 800

- id: retirement-on-the-valuation-date
  source: "26 CFR 1.430(d)-1(f)(9), example 1"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      birth_date: 1950-01-01
      hire_date: 1998-01-01
      pay: {2007: 47_000, 2008: 50_000, 2009: 52_000}
      current_year_pay: 54_000
    percent_of_pay: 1%
    years_averaged: 3
    early_retirement_reduction: 6%
    decrement_age: 60
    allocated_to: target_normal_cost
  expect: 0
  steps:
    target_benefit: 4_172

- id: supplement-is-prorated
  source: "26 CFR 1.430(d)-1(f)(9), example 2"
  law_year: 2010
  facts:
    participant: {age: 55, service: 20}
    accrued_benefit_multiple: 0
    flat_amount: 6_000
    decrement_age: 61
    allocated_to: target_normal_cost
  expect: 230.77
  steps:
    target_benefit: 4_615

- id: benefit-allocation-430d-reg03
  source: "26 CFR 1.430(d)-1(f)(9), example 3"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      birth_date: 1950-01-01
      hire_date: 1998-01-01
      pay: {2007: 47_000, 2008: 50_000, 2009: 52_000}
      current_year_pay: 54_000
    percent_of_pay: 1%
    years_averaged: 3
    minimum_benefit: 10_000
    decrement_age: 64
    allocated_to: target_normal_cost
  expect: 402.50
  steps:
    accrued_benefit: 5_960
    accrual: 800
    target_benefit: 8_990
    year_end_allocated_benefit: 9_392.50

- id: death-benefit-on-projected-service
  source: "26 CFR 1.430(d)-1(f)(9), example 4"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      birth_date: 1950-01-01
      hire_date: 1998-01-01
      pay: {2007: 47_000, 2008: 50_000, 2009: 52_000}
      current_year_pay: 54_000
    percent_of_pay: 1%
    years_averaged: 3
    accrued_benefit_multiple: 100/12
    service_projected: true
    decrement_age: 64
    allocated_to: target_normal_cost
  expect: 5_229
  steps:
    target_benefit: 65_188

- id: disability-benefit
  source: "26 CFR 1.430(d)-1(f)(9), example 5"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      birth_date: 1950-01-01
      hire_date: 1998-01-01
      pay: {2007: 47_000, 2008: 50_000, 2009: 52_000}
      current_year_pay: 54_000
    percent_of_pay: 1%
    years_averaged: 3
    minimum_benefit: 9_180
    decrement_age: 63
  expect: 8_536

- id: minimum-below-the-accrued-benefit
  source: "Separate calculation: the accrued benefit of 5,960 exceeds the minimum"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participant:
      birth_date: 1950-01-01
      hire_date: 1998-01-01
      pay: {2007: 47_000, 2008: 50_000, 2009: 52_000}
      current_year_pay: 54_000
    percent_of_pay: 1%
    years_averaged: 3
    minimum_benefit: 5_000
    decrement_age: 63
  expect: 5_960

- id: benefit-by-service
  source: "Separate calculation: 500 x 20 x 0.25"
  facts:
    participant: {age: 55, service: 20}
    accrued_benefit_multiple: 0
    amount_per_year_of_service: 500
    decrement_age: 65
    present_value_factor: 0.25
  expect: 2_500

- id: decrement-in-the-past
  source: "The participant is already older"
  facts:
    participant: {age: 55, service: 20, accrued_benefit: 100}
    decrement_age: 50
  error: "is below the participant's age"
