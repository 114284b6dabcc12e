- id: db-dc-gateway-01
  source: EA-2B 2007 Q18
  case:
    as_of: 12/31/2007
    plan: {testing: {age: 65, basis: {interest: 8.5%, annuity_factors: {65: 8.375}}}}
    people:
      A: {hce: true, age: 55, pay: 225000, allocation: 25000, testing_accrual: 8000}
      B: {hce: false, age: 40, pay: 20000, allocation: 1400, testing_accrual: 400}
      C: {hce: false, age: 42, pay: 30000, allocation: 2000, testing_accrual: 475}
      D: {hce: false, age: 63, pay: 40000, allocation: 1200}
  expect: {D.gateway_accrual: 100.65, D.gateway_accrual.accrual_without_averaging: 112.45}
- id: benefit-percentage-01
  source: EA-2B 2007 Q22
  case:
    as_of: 12/31/2006
    plan: {testing: {tested_on: contributions, basis: {interest: 8%, annuity_factors: {65: 9.35}}}}
    people:
      A: {age: 40, testing_accrual: 1500, testing_pay: 80000, pay: 75000, allocation: 5000, deferrals: 7200}
  expect: {A.benefit_percentage: 0.1883}
- id: rate-group-01
  source: EA-2B 2007 Q30
  case:
    as_of: 12/31/2006
    plan: {testing: {tested_on: contributions, imputes_disparity: true}}
    given: {hce: false}
    people:
      - {hce: true, pay: 100000, allocation: 4500}
      - {hce: true, pay: 100000, allocation: 3250}
      - {hce: true, pay: 100000, allocation: 2250}
      - {name: Lowest, hce: true, pay: 100000, allocation: 1200}
      - {pay: 50000, allocation: 2500}
      - {pay: 50000, allocation: 2000}
      - {pay: 50000, allocation: 1750}
      - {pay: 50000, allocation: 1600}
      - {pay: 50000, allocation: 1500}
      - {pay: 50000, allocation: 1250}
      - {pay: 50000, allocation: 560}
      - {pay: 50000, allocation: 505}
      - {pay: 50000, allocation: 425}
      - {pay: 50000, allocation: 400}
  expect: {Lowest.rate_group_ratio: 0.6000, Lowest.imputed_disparity: 0.0227}
- id: rate-group-reg51
  source: 26 CFR 1.401(a)(4)-3(c)(4) Ex. 1
  case:
    law_year: 1994
    people:
      A: {hce: false, lives: 100, normal_accrual_rate: 1%, most_valuable_accrual_rate: 1.4%}
      B: {hce: false, lives: 400, normal_accrual_rate: 1.5%, most_valuable_accrual_rate: 3%}
      C: {hce: false, lives: 250, normal_accrual_rate: 2%, most_valuable_accrual_rate: 2.65%}
      D: {hce: false, lives: 250, normal_accrual_rate: 2.3%, most_valuable_accrual_rate: 2.8%}
      E: {hce: true, lives: 50, normal_accrual_rate: 1.5%, most_valuable_accrual_rate: 2%}
      F: {hce: true, lives: 50, normal_accrual_rate: 2%, most_valuable_accrual_rate: 2.65%}
  expect: {E.rate_group_ratio: 0.9000, F.rate_group_ratio: 1.0000, general_test: true}
- id: imputed-disparity-reg51
  source: 26 CFR 1.401(a)(4)-7(b)(5) Ex., employee N
  case:
    law_year: 1990
    plan: {testing: {tested_on: contributions}}
    people: {N: {pay: 100000, allocation_rate: 8%}}
  expect: {N.imputed_disparity: 0.107599}
- id: imputed-disparity-reg53
  source: 26 CFR 1.401(a)(4)-7(c)(6) Ex., employee N
  case:
    law_year: 1994
    people:
      N: {testing_pay: 106000, normal_accrual_rate: 1.7%, covered_compensation: 25000, social_security_retirement_age: 65, service: 10}
  expect: {N.imputed_disparity: 0.018769}
- id: cross-testing-reg51
  source: 26 CFR 1.401(a)(4)-8(b)(1)(viii) Ex. 4
  case:
    law_year: 2002
    plan:
      testing:
        basis: {interest: 8.5%, annuity_factors: {65: 8.888514}}
        allocation_bands:
          - {starts_at: 0, rate: 3%}
          - {starts_at: 40, rate: 6%}
          - {starts_at: 45, rate: 9%}
          - {starts_at: 50, rate: 12%}
          - {starts_at: 55, rate: 16%}
          - {starts_at: 60, rate: 20%}
          - {starts_at: 65, rate: 25%}
  expect: {gradual_schedule: false, gradual_schedule.band_2.lowest_accrual_rate: 0.037441}
- id: dc-gateway-reg51
  source: 26 CFR 1.401(a)(4)-8(b)(1)(viii) Ex. 5
  note: The NHCEs' pay is a stand-in.
  case:
    law_year: 2002
    people:
      A: {hce: true, pay: 170000, allocation: 30000}
      B: {hce: true, pay: 150000, allocation: 30000}
      Others: {hce: false, lives: 7, pay: 40000, allocation_rate: 5%}
  expect: {dc_gateway.one_third_rate: 0.066667, dc_gateway: 0.05, dc_gateway.passes: true}
- id: db-dc-gateway-reg51
  source: 26 CFR 1.401(a)(4)-9(b)(2)(v)(F) Ex. 2
  case:
    as_of: 12/31/2002
    plan: {testing: {basis: {interest: 8.5%, annuity_factors: {65: 8.888514}}}}
    people:
      A: {hce: true, age: 55, pay: 100000, allocation: 15000, testing_accrual: 1000}
      B: {hce: true, age: 50, pay: 100000, allocation: 15000, testing_accrual: 1000}
      C: {hce: false, age: 60, pay: 40000, allocation: 1200, testing_accrual: 400}
      D: {hce: false, age: 45, pay: 40000, allocation: 1200, testing_accrual: 400}
      E: {hce: false, age: 35, pay: 40000, allocation: 1200, testing_accrual: 400}
      F: {hce: false, age: 25, pay: 40000, allocation: 1200, testing_accrual: 400}
  expect: {db_dc_gateway.lowest_rate_with_averaging: 0.051898, db_dc_gateway: 0.05}
- id: restricted-employee-db51
  source: ASPPA DB guide 2017, ch. 10 example 10-7
  case:
    law_year: 2016
    valuation: {assets: 7750000, funding_target: 7000000}
    people: {A: {top_25_hce: true, funding_target: 1500000, lump_sum_417e: 2000000}}
  expect: {A.restricted_employee: true, A.restricted_employee.funded_ratio_after: 1.0455}
- id: from-the-plans-formula
  source: >-
    Separate calculation. Smith: 2% x (11 x 320,000 - 10 x 300,000) = 10,400, or 3.25% of 320,000.
    Staff: 2% x (6 x 52,000 - 5 x 50,000) = 1,240, or 2.385%. Old hands: 2% x (31 x 60,000 - 30 x 58,000) = 2,400, or 4%.
    Smith's group has 4 of 12 NHCEs, over the midpoint of 23% at 92%. The average is (6 x 2.385% + 4 x 4%) / 12 / 3.25%.
  case:
    valuation: {date: 1/1/2026}
    plan: {formula: {rate: 2%, average_years: 1}, excluded_groups: [hourly]}
    people:
      Smith: {hired: 1/1/2016, pay: {2025: 300000, 2026: 320000}}
      Staff: {lives: 6, hired: 1/1/2021, pay: {2025: 50000, 2026: 52000}}
      Old hands: {lives: 4, hired: 1/1/1996, pay: {2025: 58000, 2026: 60000}}
      Hourly: {lives: 2, group: hourly, pay: 30000}
  expect:
    Smith.normal_accrual_rate: 0.03250
    rate_group: 0.33333
    average_benefit_percentage: 0.7771
    general_test: true
    coverage_test: passes
- id: most-valuable-rate-from-early-retirement-terms
  source: >-
    Separate calculation: at 62, 91% x 10 x 1.08^3 / 9 = 1.273709, above 94% x 9.7 x 1.08^2 / 9 at 63 and 97% x 9.4 x 1.08 / 9 at 64.
    Jones will not have 10 years until 64. Accrued to date, both have a normal rate of 1.5%.
  case:
    as_of: 12/31/2026
    plan:
      formula: {rate: 1.5%}
      early_retirement: {from_age: 62, service: 10, reduction_per_year: 3%}
      testing: {measurement_period: all_years, basis: {interest: 8%, annuity_factors: {62: 10, 63: 9.7, 64: 9.4, 65: 9}}}
    people:
      Smith: {age: 50, service: 10, pay: 100000}
      Jones: {age: 60, service: 6, pay: 50000}
  expect: {Smith.most_valuable_accrual_rate: 0.019106, Smith.accrual_rates: 0.019106, Jones.most_valuable_accrual_rate: 0.016412}
- id: an-amendment-is-part-of-the-years-accrual
  source: "Separate calculation: 11 x 12 x $60 less 10 x 12 x $50"
  case:
    valuation: {date: 1/1/2026}
    plan: {formula: {monthly_amount: 50}, amendments: [{effective: 1/1/2026, formula: {monthly_amount: 60}}]}
    people: {Smith: {hired: 1/1/2016}}
  expect: {Smith.testing_accrual: 1920}
- id: no-disparity-after-35-years
  source: 26 CFR 1.401(a)(4)-7(c)(4)(iii)
  case:
    plan: {testing: {imputes_disparity: true}}
    people: {Smith: {born: 1/1/1965, hired: 1/1/1988, pay: 50000, testing_accrual: 500}}
  expect: {Smith.benefit_percentage: 0.01000}
- id: interest-that-is-not-standard
  source: 26 CFR 1.401(a)(4)-12
  case:
    plan: {testing: {basis: {interest: 5%, annuity_factors: {65: 12}}}}
    people: {Smith: {age: 40, pay: 50000, allocation: 500}}
    ask: [Smith.benefit_percentage]
  error: plan.testing.basis.interest
- id: a-group-with-an-earlier-retirement-age
  source: "Separate calculation: 600 x 10 x 1.08^3 / 9"
  case:
    plan:
      formula: {monthly_amount: 50}
      groups: {pilots: {normal_retirement_age: 62}}
      testing: {basis: {interest: 8%, annuity_factors: {62: 10, 65: 9}}}
    people: {Smith: {group: pilots, hired: 1/1/2016}}
  expect: {Smith.testing_accrual: 839.81}
