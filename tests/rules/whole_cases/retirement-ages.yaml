- id: early-retirement-db01
  source: ASPPA DB guide 2017, ch. 3 example 3-6
  case:
    law_year: 2016
    plan:
      basis: {preretirement_interest: 0.06, preretirement_mortality: false, monthly_annuity_factors: {60: 140, 65: 127}}
    people: {A: {monthly_accrued_benefit: 1000, start_age: 60}}
  expect: {early_retirement: 677.87, early_retirement_factor: 0.6779, life_annuity: 677.87}
- id: early-retirement-db03
  source: ASPPA DB guide 2017, ch. 6 problem 1
  case:
    law_year: 2016
    plan:
      basis:
        monthly_annuity_factors: {55: 127.192, 60: 115.2798, 65: 102.1413}
        dx: {55: 202518, 60: 135980, 65: 88148}
    people: {A: {monthly_accrued_benefit: 900, start_age: 55}}
  expect: {early_retirement: 314.58, early_retirement_factor: 0.3495}
- id: early-retirement-db04
  source: ASPPA DB guide 2017, ch. 6 sample 6
  case:
    law_year: 2016
    plan: {early_retirement: {reduction_per_year: 0.05, projected_reduction_per_year: 0.1}}
    people: {A: {monthly_accrued_benefit: 5000, monthly_projected_benefit: 6000, start_age: 60}}
  expect: {early_retirement: 3750, early_retirement.reduced_projected_benefit: 3000}
- id: late-retirement-db01
  source: ASPPA DB guide 2017, ch. 5 practical example
  case:
    law_year: 2017
    plan:
      formula: {rate: 0.05, service_cap: 20}
      basis: {monthly_annuity_factors: {65: 135.82, 66: 132.93, 67: 129.96}, dx: {65: 238995, 66: 223271, 67: 208394}}
    people: {A: {age: 67, service: 12, average_pay: 60000}}
    given: {1/1/2015.A.monthly_accrued_benefit: 2500, 1/1/2016.A.average_pay: 60000}
  expect: {late_retirement: 3013.65, late_retirement.age_66.increased_benefit: 2734.24}
- id: late-retirement-db03
  source: ASPPA DB guide 2017, ch. 5 sample 7
  case:
    law_year: 2016
    plan:
      formula: {rate: 0.01}
      basis: {monthly_annuity_factors: {65: 122.33, 66: 119.21}, dx: {65: 44984, 66: 43525}}
    people: {A: {age: 66, service: 31, pay: [60000, 61200]}}
  expect: {late_retirement: 1590.86, late_retirement.age_66.formula_benefit: 1581}
- id: qpsa-01
  source: EA-2B 2007 Q20
  case:
    law_year: 2007
    plan:
      early_retirement: {from_age: 55, service: 5, reduction_per_year: 0.02}
      joint_factors: [{survivor_percent: 0.5, factor: 0.95}]
      basis: {annuity_factors: {55: 13.15}, discount_factors: {50: 0.388, 55: 0.5253}}
    people: {A: {age: 50, spouse_age: 50, service: 7, monthly_vesting: 1000}}
  expect: {qpsa_value: 44290.94, qpsa: 380}
- id: cola-db01
  source: ASPPA DB guide 2017, ch. 1 cost-of-living illustration
  case:
    plan: {cost_of_living: {increase_rate: 0.01, compounding: true}}
    people: {A: {life_annuity: 1000, starts: 1/1/2014}}
    as_of: 1/1/2016
  expect: {cost_of_living: 1020.10}

- id: tiers-by-months-on-part-vesting
  source: "Separate calculation: 5 × $100 × 60% × (1 − 5/15 − 2.5/30)"
  case:
    plan:
      formula: {monthly_amount: 100}
      vesting: seven_year_graded
      early_retirement: {from_age: 55, reductions: [{per_year: 1/15, years: 5}, {per_year: 1/30}]}
    people: {Smith: {born: 7/1/1968, hired: 1/1/2015, left: 12/31/2019, starts: 1/1/2026}}
  expect: {commencement_age: 57.5, life_annuity: 175}
- id: service-goes-on-until-a-later-start
  source: "Separate calculation: 22 × $100, unreduced with 20 years at 62"
  case:
    plan:
      formula: {monthly_amount: 100}
      early_retirement: {reduction_per_year: 5%, unreduced_age: 62, unreduced_service: 20}
    people: {Smith: {age: 58, service: 18, start_age: 62}, Jones: {age: 58, service: 10, start_age: 62}}
  expect: {Smith.life_annuity: 2200, Jones.life_annuity: 1190}
- id: too-young-to-retire
  source: The plan allows no start before 55
  case:
    plan: {early_retirement: {from_age: 55, reduction_per_year: 5%}}
    people: {Smith: {accrued_benefit: 12000, start_age: 54}}
    ask: life_annuity
  error: "plan.early_retirement.from_age: is not met by Smith"
- id: no-terms-for-an-early-start
  source: An early pension needs a reduction or a basis
  case: {people: {Smith: {accrued_benefit: 12000, start_age: 60}}, ask: life_annuity}
  error: "plan.early_retirement.reduction_per_year: is needed, or a plan basis"
- id: deferred-pension-begun-late
  source: "Separate calculation: 1,000 × (1 + 30 × 0.5%). A suspension is only for those who work"
  case:
    plan: {late_retirement: {increase_per_month: 0.5%, benefits_suspended: true}}
    people: {Smith: {born: 7/1/1958, left: 12/31/2010, starts: 1/1/2026, monthly_accrued_benefit: 1000}}
  expect: {life_annuity: 1150}
- id: increases-added-after-retirement
  source: "Separate calculation: 1,000 × 1.02^3, for the anniversaries in 2024, 2025 and 2026"
  case:
    plan: {amendments: [{effective: 1/1/2024, cost_of_living: 2%, applies_to_former_employees: true}]}
    people: {Smith: {born: 1/1/1950, starts: 1/1/2015, monthly_accrued_benefit: 1000}}
    as_of: 1/1/2026
  expect: {cost_of_living: 1061.21}
- id: qpsa-on-the-plan-basis
  source: Separate calculation, summed year by year on the table
  case:
    plan:
      early_retirement: {from_age: 55, reduction_per_year: 4%}
      basis: {interest: 6%, mortality_table: gam83_unisex}
    people: {Smith: {born: 1/1/1966, died: 1/1/2026, spouse_born: 1/1/1969, monthly_accrued_benefit: 1000}}
  expect: {qpsa: 369.69}
  within: 0.01
- id: married-under-a-year
  source: IRC 417(d)(1)
  case:
    plan: {qpsa: {requires_year_of_marriage: true}, joint_factors: [{survivor_percent: 50%, factor: 0.9}]}
    people: {Smith: {born: 1/1/1966, died: 1/1/2026, married_on: 2/1/2025, accrued_benefit: 12000}}
  expect: {qpsa: 0}
