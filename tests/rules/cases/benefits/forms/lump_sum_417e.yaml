- id: lump-sum-417e-db01
  source: ASPPA DB guide 2017, ch. 3 example 3-7
  law_year: 2016
  facts:
    monthly_benefit: 20
    age: 25
    plan_basis: {deferred_factor: 0.3}
    applicable_basis: {deferred_factor: 0.4}
  expect: 96
  steps: {plan.present_value: 72, minimum_value: 96}

- id: lump-sum-417e-01
  source: EA-2A 2009 Q17
  law_year: 2009
  facts:
    monthly_benefit: 1000
    age: 65
    timing: {annuity_starting_date: 2009-11-01, stability_period: calendar_quarter, lookback_months: 3}
    rates_by_month: [{month: 2009-07-01, annuity_factor: 11.93}]
  expect: 143_160
  steps:
    lookback.stability_period_start: 2009-10-01
    lookback.rate_month: 2009-07-01
    applicable.annuity_factor: 11.93

- id: lump-sum-417e-reg51
  source: 26 CFR 1.417(e)-1(d)(3)(ii)(B)
  law_year: 2024
  facts:
    monthly_benefit: 2000
    monthly_employee_derived: 500
    age: 60
    applicable_basis: {deferred_factor: 10.432, deferred_factor_without_mortality: 10.704}
  expect: 252_000
  steps: {employee.present_value: 64_224, employer.present_value: 187_776}

- id: the-regulation-factors-from-the-table
  source: 26 CFR 1.417(e)-1(d)(3)(ii)(B)
  law_year: 2024
  facts:
    monthly_benefit: 2000
    monthly_employee_derived: 500
    age: 60
    applicable_basis: {segment_rates: [3%, 4%, 5%], mortality_table: applicable_2024, preretirement_mortality: true}
  expect: 252_000
  steps: {employee.total_factor: 10.704, employer.total_factor: 10.432}

- id: third-segment-only
  source: Separate calculation, summing the yearly payments
  facts:
    monthly_benefit: 1000
    age: 40
    applicable_basis: {segment_rates: [4.5%, 5%, 5.5%], mortality_table: applicable_2024}
  expect: 37_759.73

- id: printed-commutation-functions
  source: "Separate calculation: 12,000 x (600 / 80 / 1.05^10 + 200 / 60 / 1.06^10)"
  facts:
    monthly_benefit: 1000
    age: 55
    applicable_basis:
      segment_rates: [4%, 5%, 6%]
      second_segment: {nx: {65: 900, 75: 300}, dx: {65: 80}}
      third_segment: {nx: {75: 200}, dx: {65: 60}}
    maximum_lump_sum: 80_000
  expect: 77_587.98

- id: plan-basis-wins-and-the-limit-binds
  source: Separate calculation, summing the yearly payments
  facts:
    monthly_benefit: 1000
    age: 55
    applicable_basis: {deferred_factor: 6}
    plan_basis: {interest: 5%, mortality_table: gam83_unisex}
    maximum_lump_sum: 80_000
  expect: 80_000
  steps: {lump_sum: 84_970.41}

- id: phase-in-year
  source: Separate calculation, with 40% of each segment rate and 60% of the Treasury rate
  law_year: 2009
  facts:
    monthly_benefit: 1000
    age: 65
    applicable_basis: {segment_rates: [5%, 6%, 6.5%], mortality_table: applicable_2009}
    treasury_rate: 4%
  expect: 146_429.67
  steps: {first_blended_rate: 4.4%, second_blended_rate: 4.8%, third_blended_rate: 5%}

- id: treasury-rate-before-2008
  source: "Separate calculation: 12,000 x 10 / 1.06^10"
  law_year: 2007
  facts: {monthly_benefit: 1000, age: 55, applicable_basis: {annuity_factors: {65: 10}}, treasury_rate: 6%}
  expect: 67_007.37

- id: early-subsidy-in-the-lump-sum
  source: 26 CFR 1.417(e)-1(d)(7)(v)(C)
  law_year: 2016
  facts:
    monthly_benefit: 1500
    age: 60
    early_retirement_factor: 75%
    applicable_basis: {annuity_factors: {60: 14.632}, deferred_factor: 10.209}
  expect: 197_532
  steps: {minimum_value: 183_762}

- id: month-not-given
  source: The lookback month is November
  facts:
    monthly_benefit: 1000
    age: 65
    timing: {annuity_starting_date: 2026-06-01, stability_period: calendar_year, lookback_months: 2}
    rates_by_month: [{month: 2026-04-01, annuity_factor: 12}]
  error: has nothing for 11/2025

- id: employee-part-too-large
  source: A part cannot exceed the whole
  facts: {monthly_benefit: 100, monthly_employee_derived: 101, age: 65, applicable_basis: {annuity_factors: {65: 12}}}
  error: cannot be more than the whole benefit

- id: under-the-limit
  source: "Separate calculation: 1,000 x 12 x 12.5"
  facts: {monthly_benefit: 1000, age: 65, applicable_basis: {annuity_factors: {65: 12.5}}, maximum_lump_sum: 200_000}
  expect: 150_000
