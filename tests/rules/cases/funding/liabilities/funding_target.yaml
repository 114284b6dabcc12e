- id: funding-target-01
  source: "EA-2A 2009 Q39"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participants: [{birth_date: 1949-01-01, account_balance: 200_000, survival_probability: 0.98237}]
    interest_crediting_rate: 6%
    segment_rates: {first: 5%}
  expect: 204_066.33
  steps:
    participant_1.exit_65.projected_account: 252_495.39

- id: funding-target-01-before-survival
  source: "EA-2A 2009 Q39, an intermediate figure"
  law_year: 2010
  facts:
    participants: [{age: 61, account_balance: 200_000}]
    interest_crediting_rate: 6%
    segment_rates: {first: 5%}
  expect: 207_728.58

- id: funding-target-03
  source: "EA-2A 2009 Q52"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    participants: [{birth_date: 1949-01-01, hire_date: 2000-01-01}]
    monthly_per_year_of_service: 100
    segment_rates: [5%, 6%, 7%]
    commutation:
      first: {d: {65: 3862}, n: {65: 45046, 66: 41286}}
      second: {d: {65: 2085}, n: {66: 20438, 81: 3099}}
      third: {d: {65: 1132}, n: {81: 1390}}
  expect: 99_898.18
  steps:
    participant_1.accrued_benefit: 12_000
    participant_1.start_65.form_life.factor: 8.3248

- id: cash-balance-projection
  source: "26 CFR 1.430(d)-1(f)(9), example 13, before mortality"
  law_year: 2009
  facts:
    participants: [{age: 61, account_balance: 150_000}]
    interest_crediting_rate: 7%
    segment_rates: {first: 5.07%}
  steps:
    participant_1.exit_65.projected_account: 196_619.40

- id: deferred-pension-from-a-table
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 55, service: 20}]
    monthly_per_year_of_service: 75
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 126_224.19

- id: mortality-before-retirement
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 55, accrued_benefit: 18_000}]
    mortality_before_retirement: true
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 121_490.31

- id: retirees-and-a-deferred-pension
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants:
      - {name: Smith, age: 72, status: retired, accrued_benefit: 24_000, lives: 3}
      - {name: Jones, age: 55, status: terminated, accrued_benefit: 18_000}
    retirement_rates: {62: 50%}
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 851_220.81

- id: retirement-rates-with-a-reduction
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 60, accrued_benefit: 10_000}]
    retirement_rates: {62: 30%}
    early_retirement_reduction: 6%
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 93_527.76

- id: no-early-retirement-without-the-service
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 60, service: 5, accrued_benefit: 10_000}]
    retirement_rates: {62: 30%}
    early_retirement_service: 10
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 92_688.83

- id: joint-and-survivor
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 62, accrued_benefit: 12_000, spouse_age: 59}]
    forms: [{kind: joint_and_survivor, conversion_factor: 0.9}]
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 121_545.48

- id: certain-and-life
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 62, accrued_benefit: 12_000}]
    forms: [{kind: certain_and_life, years_certain: 10, conversion_factor: 0.96}]
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 122_847.91

- id: lump-sum-takes-the-applicable-table
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 62, accrued_benefit: 12_000}]
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: gam83_male
    mortality_before_retirement: true
    forms: [{kind: lump_sum, probability: 60%, mortality_table: applicable_2024}, {probability: 40%}]
  expect: 113_099.88

- id: plan-basis-lump-sum-is-greater
  source: "Separate calculation: 12,000 x 13.5 / 1.0475^3"
  facts:
    participants: [{age: 62, accrued_benefit: 12_000}]
    forms: [{kind: lump_sum, plan_lump_sum_factors: {65: 13.5}}]
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 140_946.05

- id: plan-basis-lump-sum-is-less
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 62, accrued_benefit: 12_000}]
    forms: [{kind: lump_sum, plan_lump_sum_factors: {65: 10}}]
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 124_374.94

- id: at-risk-ten-years-from-eligibility
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{birth_date: 1981-01-01, accrued_benefit: 20_000}]
    at_risk_assumptions: true
    earliest_retirement_age: 55
    early_retirement_reduction: 3%
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 116_745.72

- id: at-risk-eleven-years-from-eligibility
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 44, accrued_benefit: 20_000}]
    at_risk_assumptions: true
    earliest_retirement_age: 55
    early_retirement_reduction: 3%
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 72_619.19

- id: at-risk-already-eligible
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 60, accrued_benefit: 20_000}]
    at_risk_assumptions: true
    earliest_retirement_age: 55
    early_retirement_reduction: 3%
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 220_477.47

- id: terminations-forfeit-what-is-not-vested
  source: "Separate calculation: 5,000 x 10 / 1.06^25 x (0.1 x 0.6 + 0.9 x 0.05 x 0.8 + 0.9 x 0.95)"
  facts:
    participants: [{age: 40, service: 5, accrued_benefit: 5_000}]
    termination_rates: {40: 10%, 41: 5%}
    vesting: {3: 20%, 4: 40%, 5: 60%, 6: 80%, 7: 100%}
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 11_079.08

- id: given-death-rates
  source: "Separate calculation: 100,000 x (1.04 / 1.05)^2 x 0.99 x 0.98"
  facts:
    participants: [{age: 63, account_balance: 100_000}]
    interest_crediting_rate: 4%
    segment_rates: {first: 5%}
    death_rates: {62: 0.5, 63: 0.01, 64: 0.02}
  expect: 95_180.80

- id: year-end-valuation
  source: "Separate calculation: 100,000 x 1.04^5 / 1.05^4"
  facts:
    valuation_date: 2026-12-31
    participants: [{birth_date: 1966-01-01, account_balance: 100_000}]
    interest_crediting_rate: 4%
    segment_rates: {first: 5%}
  expect: 100_094.34

- id: account-taken-as-an-annuity
  source: "Separate calculation: 100,000 x 1.04^25 / 12 x 10 / 1.06^25"
  facts:
    participants: [{age: 40, account_balance: 100_000}]
    interest_crediting_rate: 4%
    forms: [{kind: life}]
    account_conversion_factors: {65: 12}
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 51_761.35

- id: pay-and-service-are-capped
  source: "Separate calculation: 2% x 350,000 x 15 x 10 / 1.06^25"
  facts:
    participants: [{age: 40, service: 18, prior_year_pay: 400_000}]
    percent_of_pay: 2%
    most_service: 15
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 244_648.56

- id: benefit-over-its-limit
  source: "Separate calculation: 29,000 x 10 / 1.06^25"
  facts:
    participants: [{age: 40, accrued_benefit: 40_000, benefit_limit: 29_000}]
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 67_569.60

- id: projected-pay-stops-at-the-limit
  source: "Separate calculation: 2% x 360,000 x 10 x 10 / 1.06^25"
  facts:
    participants: [{age: 40, service: 10, prior_year_pay: 300_000}]
    percent_of_pay: 2%
    salary_scale: 4%
    project_pay: true
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 167_759.01

- id: projected-pay-limit-may-grow
  source: "Separate calculation: the same, with the limit at 360,000 x 1.01^24"
  facts:
    participants: [{age: 40, service: 10, prior_year_pay: 300_000}]
    percent_of_pay: 2%
    salary_scale: 4%
    project_pay: true
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
    pay_limit_growth: 1%
  expect: 213_009.43

- id: one-factor-cannot-span-segments
  source: "Payments from 10 years on fall in two segments"
  facts:
    participants: [{age: 55, accrued_benefit: 1_000}]
    segment_rates: [5%, 6%, 7%]
    annuity_factors: {65: 10}
  error: "fall in several segments"

- id: a-missing-rate-is-named
  source: "The payment falls in the second segment"
  facts:
    participants: [{age: 55, account_balance: 1_000}]
    interest_crediting_rate: 4%
    segment_rates: {first: 5%}
  error: "segment_rates.second: is needed"

- id: form-probabilities-must-total-one
  source: "Someone must elect something"
  facts:
    participants: [{age: 40, accrued_benefit: 1_000}]
    forms: [{probability: 60%}]
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  error: "add up to 100%"

- id: hired-before-birth
  source: "The dates are impossible"
  facts:
    participants: [{birth_date: 1980-01-01, hire_date: 1970-01-01}]
  error: "is before the birth date"

- id: a-tiered-integrated-formula
  source: "Separate calculation: ((1,200 + 150) x 10 + 800 x 5) x 10 / 1.06^25"
  facts:
    participants: [{age: 40, service: 15, prior_year_pay: 80_000}]
    formula: {tiers: [{years: 10, rate: 1.5%, excess_rate: 0.5%}, {rate: 1%}], integration_level: 50_000}
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 40_774.76

- id: half-a-year-less-a-day-past-a-birthday
  source: "Separate calculation: 248 months at $100, x 12 / 1.05^15, at age 50 to the nearest birthday"
  facts:
    participants: [{birth_date: 7/2/1975, hire_date: 5/1/2005}]
    monthly_per_year_of_service: 100
    segment_rates: [5%, 5%, 5%]
    annuity_factors: {65: 12}
  expect: 143_150.69

- id: retirement-and-termination-at-one-age
  source: "Separate calculation: 10,000 x (30% x 0.9 x 12 + 70% x 11 / 1.05^2), the 70% taking in 10% who leave"
  facts:
    participants: [{age: 63, service: 4, accrued_benefit: 10_000}]
    retirement_rates: {63: 30%}
    termination_rates: {63: 10%}
    early_retirement_reduction: 5%
    segment_rates: [5%, 5%, 5%]
    annuity_factors: {63: 12, 65: 11}
  expect: 102_241.27
  steps: {participant_1.exit_63_2.probability: 0.1}

- id: a-death-benefit-in-a-service-table
  source: "Separate calculation: 2% x 30,000 + 98% x 10,000 x 11 / 1.05"
  facts:
    participants: [{age: 64, accrued_benefit: 10_000}]
    service_table: [{age: 64, lives: 1000, deaths: 20}]
    death_benefit: {accrued_benefit_multiple: 3}
    segment_rates: [5%, 5%, 5%]
    annuity_factors: {65: 11}
  expect: 103_266.67
