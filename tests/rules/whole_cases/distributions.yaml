- id: required-minimum-distribution-db51
  source: ASPPA DB guide 2017, ch. 10 example 10-5
  case:
    law_year: 2016
    people: {Smith: {born: 1946-01-15, ownership: 1.0, status: active}}
  expect: {required_beginning_date: 2017-04-01}
- id: required-minimum-distribution-db52
  source: ASPPA DB guide 2017, ch. 10 self-test 12
  note: The key says true, but the rate must be less than 5%.
  case:
    law_year: 2016
    plan: {cost_of_living: {increase_rate: 0.05}}
  expect: {increasing_annuity: false}
- id: incidental-death-benefit-db01
  source: ASPPA DB guide 2017, ch. 6 problem 2
  case:
    law_year: 2016
    people: {Smith: {monthly_projected_benefit: 1000, life_insurance: {face_amount: 150000}}}
  expect: {incidental_death_benefit: false}
- id: insurance-on-the-projected-benefit
  source: "Separate calculation: 100 × 30 years × $50"
  case:
    plan: {formula: {monthly_amount: 50}}
    people: {Smith: {age: 45, service: 10}}
  expect: {maximum_face_amount: 150000}
- id: a-worker-who-owns-nothing-has-no-date-yet
  source: IRC 401(a)(9)(C)(i)(II)
  case:
    people: {Smith: {born: 5/1/1950}}
    ask: required_beginning_date
  error: "people.Smith.left: is needed"
- id: from-the-formula-to-the-tax
  source: >-
    Separate calculation: 12 × $50 × 10 × 6 = 36,000; 20% of the 26,000 paid out; 10% of the
    21,000 not rolled over, since Smith left at 50
  case:
    plan: {formula: {monthly_amount: 50}, applicable_basis: {deferred_factor: 6}}
    people: {Smith: {born: 1/1/1975, hired: 1/1/2016, left: 12/31/2025, direct_rollover: 10000, sixty_day_rollover: 5000}}
  expect: {cash_out: consent_required, rollover_withholding: 5200, cash_received: 20800, taxable_lump_sum: 21000, early_distribution_tax: 2100}
- id: two-minimums-in-one-lump-sum
  source: "Separate calculation: 500,000 / 25.5 + 500,000 / 24.6; 10% of that and 20% of the rest"
  case:
    people: {Smith: {born: 6/1/1951, left: 10/31/2025, starts: 3/1/2026, lump_sum_paid: 500000}}
  expect: {required_beginning_date: 2026-04-01, required_minimum_distribution: 39933.05, rollover_withholding: 96006.70}
- id: a-small-benefit-beside-a-rollover
  source: IRC 411(a)(11)(D) and 401(a)(31)(B)
  case:
    people: {Smith: {age: 40, lump_sum_417e: 6000, rollover_value: 9000}}
    versions: {counted: {plan: {distributions: {disregards_rollovers: false}}}}
  expect: {cash_out: automatic_rollover, counted.cash_out: consent_required}
- id: a-joint-annuity-with-basis
  source: "Separate calculation: ages 65 and 62 give 310 payments; 6 and then 12 of 1,500 − 100"
  case:
    people:
      Smith:
        {born: 7/1/1961, spouse_born: 9/1/1963, starts: 7/1/2026, form: {survivor_percent: 50%}, optional_form: 1500, after_tax_contributions: 31000}
  expect: {tax_free_payment: 100, basis_recovery: 8400}
- id: a-shared-payment-on-early-retirement
  source: "Separate calculation: 30 × $100 × 80% × 0.95 = 2,280, of which 50% × 15/30"
  case:
    plan: {formula: {monthly_amount: 100}, early_retirement: {from_age: 55, service: 15, reduction_per_year: 4%}}
    people:
      Smith:
        born: 1/1/1966
        hired: 1/1/1996
        starts: 1/1/2026
        form: {years_certain: 10, conversion_factor: 0.95}
        qdro: {share_awarded: 50%, marital_service: 15}
  expect: {qdro_share: 570, benefit_after_qdro: 1710, qdro_earliest_retirement_age: 55}
- id: a-separate-interest-has-no-subsidy
  source: "Separate calculation: 50% × 3,000 × 11 / 1.06^5 / 12.5 × 12.5 / 13.5"
  case:
    plan:
      early_retirement: {reduction_per_year: 2%}
      basis: {interest: 6%, annuity_factors: {55: 13.5, 60: 12.5, 65: 11}}
    people:
      Smith: {age: 60, monthly_accrued_benefit: 3000, qdro: {share_awarded: 50%, approach: separate_interest, starts: 1/1/2026, payee_age: 55}}
  expect: {qdro_share: 913.32}
- id: missed-minimums-in-total
  source: "Separate calculation: 10% × 20,000, corrected in time, and 25% × 8,000"
  case:
    people:
      Smith: {missed_minimum: {tax_year: 2024, required: 30000, distributed: 10000, made_up_on: 3/1/2025, return_filed_on: 4/1/2025}}
      Jones: {missed_minimum: {tax_year: 2024, required: 8000}}
  expect: {total.missed_distribution_tax: 4000}
