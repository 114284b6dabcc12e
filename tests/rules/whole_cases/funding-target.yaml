- id: funding-target-01
  source: EA-2A 2009 Q39
  case:
    plan: {cash_balance: {interest_credit_rate: 6%}}
    people: {A: {born: 1/1/1949, account_balance: 200_000, survival_probability: 0.98237}}
    assumptions: {retirement_age: 65, forms: [lump_sum]}
    valuation: {date: 1/1/2010, segment_rates: {first: 5%}}
  expect: {funding_target: 204_066.33, A.funding_target.exit_65.projected_account: 252_495.39}

- id: funding-target-03
  source: EA-2A 2009 Q52
  case:
    plan: {formula: {monthly_amount: 100}}
    people: {A: {born: 1/1/1949, hired: 1/1/2000}}
    assumptions:
      first_segment: {dx: {65: 3862}, nx: {65: 45046, 66: 41286}}
      second_segment: {dx: {65: 2085}, nx: {66: 20438, 81: 3099}}
      third_segment: {dx: {65: 1132}, nx: {81: 1390}}
    valuation: {date: 1/1/2010, segment_rates: [5%, 6%, 7%]}
  expect: {funding_target: 99_898.18, A.opening_benefit: 12_000, A.deferred_annuity_factor: 8.3248}

- id: benefit-allocation-430d-reg01
  source: 26 CFR 1.430(d)-1(f)(9) Ex. 1
  case:
    plan:
      formula: {rate: 1%, average_years: 3}
      early_retirement: {from_age: 60, reduction_per_month: 0.5%}
    people:
      A: {born: 1/1/1950, hired: 1/1/1998, pay: {2007: 47_000, 2008: 50_000, 2009: 52_000, 2010: 54_000}, decrement_age: 61}
    valuation: {date: 1/1/2010}
  expect: {A.benefit_allocation: 4_529.6, A.normal_cost_allocation: 608, A.opening_benefit: 5_960, A.expected_accrual: 800}

- id: benefit-allocation-430d-reg03
  source: 26 CFR 1.430(d)-1(f)(9) Ex. 3
  case:
    plan:
      formula: {rate: 1%, average_years: 3}
      death_benefit: {accrued_benefit_multiple: 1, minimum_benefit: 10_000}
    people:
      A:
        {born: 1/1/1950, hired: 1/1/1998, pay: {2007: 47_000, 2008: 50_000, 2009: 52_000, 2010: 54_000},
         decrement: death, decrement_age: 64}
    valuation: {date: 1/1/2010}
  expect: {A.normal_cost_allocation: 402.5, A.benefit_allocation: 8_990}

- id: a-given-factor-takes-the-rate-of-its-first-payment
  source: "Separate calculation: 2.5% x 14 x the capped average x 11.5 / 1.0525^7, and the same for the accrual"
  case:
    plan:
      effective: 1/1/2010
      formula: {rate: 2%, average_years: 3}
      amendments: [{effective: 1/1/2023, formula: {rate: 2.5%}}]
    people: {Smith: {born: 1/1/1968, hired: 1/1/2012, pay: {2023: 340000, 2024: 350000, 2025: 380000}}}
    valuation: {date: 1/1/2026, segment_rates: [4.75%, 5.25%, 5.75%]}
    given: {Smith.annuity_factor: 11.5}
  expect: {funding_target: 961_200, target_normal_cost: 98_799.30, effective_interest_rate: 0.052500}

- id: a-tiered-integrated-formula-and-a-group
  source: "Separate calculation: a year-by-year sum of payments on the table"
  case:
    plan:
      formula: {tiers: [{years: 10, rate: 1.5%, excess_rate: 0.5%}, {rate: 1%}], integration_level: 50_000}
      groups: {hourly: {formula: {monthly_amount: 50}}}
    people:
      Smith: {age: 50, service: 15, pay: {2025: 80_000}}
      Jones: {age: 55, service: 20, group: hourly, lives: 2}
    assumptions: {mortality_table: applicable_2024, salary_scale: 3%}
    valuation: {date: 1/1/2026, segment_rates: [4.75%, 5.25%, 5.75%], expenses: 1_000}
  expect: {Smith.funding_target: 91_642.01, funding_target: 259_940.93, target_normal_cost: 16_871.99, participant_count: 3}

- id: retirees-survivors-and-a-deferred-pension
  source: "Separate calculation: a year-by-year sum of payments on the table"
  case:
    plan: {vesting: seven_year_graded}
    people:
      Joint: {age: 70, status: retired, pension_in_pay: 24_000, form: {survivor_percent: 50%}, spouse_age: 67}
      Certain: {born: 1/1/1957, starts: 1/1/2022, pension_in_pay: 12_000, form: {years_certain: 10}}
      Deferred: {age: 45, status: terminated, service: 5, accrued_benefit: 9_000}
      Widow: {born: 1/1/1956, starts: 1/1/2021, died: 6/1/2025, pension_in_pay: 10_000, form: qjsa, spouse_born: 1/1/1960}
      Unvested: {age: 30, status: terminated, service: 1, accrued_benefit: 500}
    assumptions: {mortality_table: applicable_2024}
    valuation: {date: 1/1/2026, segment_rates: [4.75%, 5.25%, 5.75%]}
  expect:
    Joint.funding_target: 285_707.39
    Certain.funding_target: 134_612.75
    Deferred.funding_target: 20_734.60
    Widow.funding_target: 59_536.07
    Unvested.funding_target: 0
    target_normal_cost: 0
    participant_count: 4

- id: amendments-to-the-form-and-the-increases
  source: "Separate calculation: a year-by-year sum of payments on the table"
  case:
    people: {Smith: {age: 55, accrued_benefit: 12_000}}
    assumptions: {mortality_table: applicable_2024}
    valuation: {date: 1/1/2026, segment_rates: [4.75%, 5.25%, 5.75%]}
    versions:
      indexed: {plan: {amendments: [{effective: 1/1/2026, cost_of_living: 2%}]}}
      certain: {plan: {amendments: [{effective: 1/1/2026, normal_form: {years_certain: 10}}]}}
  expect: {funding_target: 84_149.46, indexed.funding_target: 100_242.28, certain.funding_target: 86_657.25}

- id: which-amendments-are-counted
  source: "26 CFR 1.430(d)-1(d). Separate calculation: $50 or $60 x 12 x 10 x 10 / 1.06^25"
  case:
    plan:
      formula: {monthly_amount: 50}
      amendments: [{adopted: 12/1/2025, effective: 7/1/2026, formula: {monthly_amount: 60}}]
    people: {Smith: {age: 40, service: 10, annuity_factor: 10}}
    valuation: {date: 1/1/2026, segment_rates: {third: 6%}}
    versions:
      late: {plan: {amendments: [{adopted: 3/1/2026, effective: 1/1/2026, formula: {monthly_amount: 60}}]}}
      elected:
        plan: {amendments: [{adopted: 3/15/2027, effective: 1/1/2026, formula: {monthly_amount: 60}}]}
        valuation: {counts_later_amendments: true}
      too_late:
        plan: {amendments: [{adopted: 3/16/2027, effective: 1/1/2026, formula: {monthly_amount: 60}}]}
        valuation: {counts_later_amendments: true}
      next_year: {plan: {amendments: [{adopted: 12/1/2025, effective: 1/1/2027, formula: {monthly_amount: 60}}]}}
  expect:
    funding_target: 16_775.90
    target_normal_cost: 1_677.59
    funding_target_increase: 2_795.98
    late.funding_target: 13_979.92
    late.target_normal_cost: 1_397.99
    elected.funding_target: 16_775.90
    too_late.funding_target: 13_979.92
    next_year.target_normal_cost: 1_397.99

- id: a-percentage-of-a-given-liability
  source: "Separate calculation: 1,000,000 x 1.08, and (60,000 - 10,000) x 1.1 + 10,000"
  case:
    valuation: {date: 1/1/2026, funding_target: 1_000_000, target_normal_cost: 60_000, expenses: 10_000}
    versions:
      amended: {valuation: {changes: [{liability: 8%, normal_cost: 10%}]}}
  expect: {change.amended.funding_target: 80_000, amended.target_normal_cost: 65_000}

- id: a-percentage-for-the-active-alone
  source: "Separate calculation: 13,979.92 x 1.08 + 50,000"
  case:
    people:
      Smith: {age: 40, accrued_benefit: 6_000, annuity_factor: 10}
      Jones: {status: retired, funding_target: 50_000}
    valuation: {date: 1/1/2026, segment_rates: {third: 6%}, changes: [{liability: 8%, status: active}]}
  expect: {funding_target: 65_098.31}

- id: a-total-cannot-be-split-by-status
  source: The actives' share of a given total is not known
  case:
    valuation: {date: 1/1/2026, funding_target: 1_000_000, changes: [{liability: 8%, status: active}]}
    ask: funding_target
  error: "valuation.changes.0.status: cannot be applied to a total"

- id: held-to-415-as-it-phases-in
  source: "Separate calculation: 4/10 and 1/10 of 290,000, x 10 / 1.06^25"
  case:
    plan: {formula: {rate: 8%, average_years: 3}}
    people: {Smith: {age: 40, service: 9, participation: 4, pay: 300_000, annuity_factor: 10}}
    valuation: {date: 1/1/2026, segment_rates: {third: 6%}}
  expect: {funding_target: 270_278.41, target_normal_cost: 67_569.60}

- id: held-to-415-at-an-early-age
  source: "Separate calculation: 8/10 x 290,000 x 12.6 / 14 / 1.05^7, x 13 / 1.0525^10"
  case:
    plan:
      early_retirement: {from_age: 55, reduction_per_year: 0%}
      statutory_basis: {annuity_factors: {55: 14, 62: 12.6}}
    people: {Smith: {age: 45, service: 12, participation: 8, high_three_pay: 240_000, accrued_benefit: 220_000, annuity_factor: 13}}
    assumptions: {retirement_age: 55}
    valuation: {date: 1/1/2026, segment_rates: {second: 5.25%}}
  expect: {funding_target: 1_156_452.26}

- id: a-lump-sum-held-to-415
  source: "Separate calculation: 8/10 x 290,000 x 11.5 / 1.0525^10"
  case:
    plan:
      lump_sums: {basis: {annuity_factors: {65: 13.5}}}
      basis_at_5_5: {annuity_factors: {65: 11.5}}
    employer: {employees: 10}
    people: {Smith: {age: 55, service: 12, participation: 8, high_three_pay: 240_000, accrued_benefit: 220_000}}
    assumptions: {forms: [lump_sum]}
    valuation: {date: 1/1/2026, segment_rates: {second: 5.25%}}
  expect: {funding_target: 1_599_428.32}

- id: an-account-and-its-pay-credit
  source: "Separate calculation: 100,000 x (1.04 / 1.0575)^20, and 5,000 x 1.04^19 / 1.0575^20"
  case:
    plan: {cash_balance: {pay_credit_rate: 5%, interest_credit_rate: 4%}}
    people: {Smith: {age: 45, account_balance: 100_000, pay: 100_000}}
    valuation: {date: 1/1/2026, segment_rates: {third: 5.75%}}
  expect: {funding_target: 71_624.11, target_normal_cost: 3_443.47}

- id: a-single-sum-on-death
  source: "Separate calculation: 96,800 for the pension; 1% x 50,000 + 99% x 2% x 50,000 x 20/21 / 1.05"
  case:
    plan: {death_benefit: {flat_amount: 50_000}}
    people: {Smith: {age: 63, service: 20, accrued_benefit: 10_000, expected_accrual: 500, annuity_factor: 11}}
    assumptions: {death_rates: {63: 1%, 64: 2%}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 5%, 5%]}
    versions:
      whole_value: {plan: {death_benefit: {kind: present_value, flat_amount: null}}}
  expect:
    funding_target: 98_197.96
    Smith.funding_target.death_benefit_value: 1_397.96
    target_normal_cost: 4_884.90
    whole_value.funding_target: 99_773.24

- id: a-spouses-annuity-on-death
  source: "Separate calculation: 96,800 + 5,000 x (1% x 0.9 x 12 + 99% x 2% x 0.95 x 11.5 / 1.05)"
  case:
    plan:
      early_retirement: {from_age: 55, reduction_per_year: 5%}
      death_benefit: {kind: spouse_annuity, spouse_percent: 50%}
    people: {Smith: {age: 63, accrued_benefit: 10_000}}
    assumptions: {death_rates: {63: 1%, 64: 2%}, annuity_factors: {63: 12, 64: 11.5, 65: 11}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 5%, 5%]}
  expect: {funding_target: 98_370.07}

- id: a-service-table
  source: "Separate calculation: 10,000 x (0.1 x 0.85 x 12 + 0.2 x 0.9 x 11.7 / 1.05 + (0.05 + 0.6) x 11 / 1.05^3)"
  case:
    plan: {early_retirement: {reduction_per_year: 5%}}
    people: {Smith: {age: 62, accrued_benefit: 10_000}}
    assumptions:
      interest: 5%
      cost_method: unit_credit
      annuity_factors: {62: 12, 63: 11.7, 65: 11}
      service_table:
        - {age: 62, lives: 1000, retirements: 100, terminations: 50, deaths: 20}
        - {age: 63, lives: 830, retirements: 200, deaths: 30}
        - {age: 65, lives: 600}
    valuation: {date: 1/1/2026, segment_rates: [5%, 5%, 5%]}
  expect: {funding_target: 92_021.53, accrued_liability: 92_021.53}

- id: a-service-table-cannot-grow
  source: More cannot reach an age than stayed from the one before
  case:
    assumptions: {service_table: [{age: 62, lives: 1000, deaths: 20}, {age: 63, lives: 990}]}
    ask: funding_target
  error: "assumptions.service_table.1.lives: cannot be more than the 980"

- id: a-supplement
  source: "Separate calculation: the two pensions, and 40% x 6,000 x 20/27 x 1.9 / 1.0525^7"
  case:
    plan: {early_retirement: {reduction_per_year: 3%}, supplement: {annual_amount: 6_000, until_age: 62}}
    people: {Smith: {age: 53, service: 20, accrued_benefit: 10_000}}
    assumptions: {retirement_rates: {60: 40%}, annuity_factors: {60: 12, 65: 11}, supplement_factors: {60: 1.9}}
    valuation: {date: 1/1/2026, segment_rates: {second: 5.25%}}
  expect: {funding_target: 66_595.30}

- id: at-risk-and-already-eligible
  source: "Separate calculation: a year-by-year sum of payments on the table"
  case:
    plan: {early_retirement: {from_age: 55, reduction_per_year: 3%}}
    people: {Smith: {age: 60, accrued_benefit: 20_000, expected_accrual: 1_000}}
    assumptions: {mortality_table: applicable_2024}
    valuation: {date: 1/1/2026, segment_rates: [4.75%, 5.25%, 5.75%]}
  expect: {target_on_at_risk_assumptions: 220_477.47, accruals_on_at_risk_assumptions: 11_023.87}

- id: projected-pay-and-partial-vesting
  source: "Separate calculation: 2% x 60,000 x 1.04^25 x 5 x 10 / 1.06^25, and 60% of 13,979.92"
  case:
    plan: {formula: {rate: 2%}, vesting: seven_year_graded}
    people: {Smith: {age: 40, service: 5, pay: {2025: 60_000}, annuity_factor: 10}}
    assumptions: {salary_scale: 4%}
    valuation: {date: 1/1/2026, segment_rates: {third: 6%}}
  expect: {projected_funding_target: 37_268.17, vested_funding_target: 8_387.95}

- id: the-effective-rate-of-a-census
  source: "Separate calculation: bisection on a year-by-year sum"
  case:
    people:
      Smith: {age: 55, accrued_benefit: 18_000}
      Jones: {age: 70, status: retired, accrued_benefit: 24_000}
    assumptions: {mortality_table: applicable_2024}
    valuation: {date: 1/1/2026, segment_rates: [4.75%, 5.25%, 5.75%]}
  expect: {effective_interest_rate: 0.053971}

- id: rates-from-the-corridor
  source: "Separate calculation: 95% of the 5% floor; 100,000 x (1.04 / 1.0475)^3"
  case:
    plan: {cash_balance: {interest_credit_rate: 4%}}
    people: {Smith: {age: 62, account_balance: 100_000}}
    valuation: {date: 1/1/2026, unstabilized_segment_rates: {first: 4.4%}, long_term_rates: {first: 3.6%}}
  expect: {segment_rate_corridor: 0.0475, funding_target: 97_867.37}

- id: a-missing-rate-is-named
  source: The payment falls in the second segment
  case:
    people: {Smith: {age: 55, accrued_benefit: 1_000, annuity_factor: 10}}
    valuation: {date: 1/1/2026, segment_rates: {first: 5%}}
    ask: funding_target
  error: "valuation.segment_rates.second: is needed"

- id: the-reductions-must-reach-the-age
  source: One tier of five years does not reach back to 55
  case:
    plan: {early_retirement: {reductions: [{years: 5, per_year: 1/15}]}}
    people: {Smith: {age: 50, accrued_benefit: 1_000, annuity_factor: 10}}
    assumptions: {retirement_age: 55}
    valuation: {date: 1/1/2026, segment_rates: [5%, 5%, 5%]}
    ask: funding_target
  error: "plan.early_retirement.reductions: do not reach back"
