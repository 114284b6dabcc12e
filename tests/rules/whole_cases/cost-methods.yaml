- id: present-value-of-benefits-01
  source: EA-2A 2009 Q51
  case:
    plan: {formula: {monthly_amount: 30}, early_retirement: {reduction_per_year: 0%}}
    people: {A: {born: 1/1/1949, hired: 1/1/2009}}
    assumptions: {interest: 7%, active_lives: {61: 690, 62: 580, 63: 0}, annuity_factors: {62: 10.68, 63: 10.46}}
    valuation: {date: 1/1/2010}
  expect: {present_value_of_future_benefits: 9_439.73, A.present_value_of_future_benefits.exit_62.value: 1_145.68}

- id: gain-loss-01
  source: EA-2A 2009 Q26
  case:
    assumptions: {interest: 7%}
    years:
      2009: {assets: 2_300_000, accrued_liability: 3_500_000, normal_cost: 425_000, contributions: [{date: 12/31/2009, amount: 600_000}]}
    valuation: {date: 1/1/2010, assets: 2_900_000, accrued_liability: 4_250_000}
  expect: {investment_share: 0.7621, investment_gain: -161_000, experience_gain: -211_250, liability_gain: -50_250}

- id: gain-loss-03
  source: EA-2A 2009 Q36
  case:
    assumptions: {interest: 6%}
    years:
      2009:
        assets: 1_000_000
        contributions: [{date: 4/1/2009, amount: 200_000}]
        cash_flows: [{kind: benefit_payment, date: 7/1/2009, amount: 100_000}]
    valuation: {date: 1/1/2010, assets: 1_200_000}
  expect: {investment_gain: 34_022.17}

- id: gain-loss-04
  source: EA-2A 2009 Q47
  case:
    plan: {early_retirement: {reductions: [{years: 6, per_year: 6%}, {years: 4, per_year: 5%}]}}
    people:
      A: {born: 1/1/1948, starts: 1/1/2010, monthly_accrued_benefit: 725}
      B: {born: 1/1/1951, starts: 1/1/2010, monthly_accrued_benefit: 375}
      C: {born: 1/1/1955, starts: 1/1/2010, monthly_accrued_benefit: 150}
    assumptions: {cost_method: unit_credit, interest: 6%, retirement_age: 65, annuity_factors: {55: 13.7, 59: 13.0, 62: 12.4, 65: 11.7}}
    valuation: {date: 1/1/2010}
  expect:
    A.retirement_gain: -2_996.75
    B.retirement_gain: -323.83
    C.retirement_gain: 909.39
    A.retirement_gain.outcome: loss
    C.retirement_gain.outcome: gain

- id: unit-credit-is-the-target-at-one-rate
  source: "Separate calculation: 248 months at $100, x 12 / 1.05^15"
  case:
    plan: {formula: {monthly_amount: 100}}
    people: {Smith: {born: 7/2/1975, hired: 5/1/2005, annuity_factor: 12}}
    assumptions: {cost_method: unit_credit, interest: 5%}
    valuation: {date: 1/1/2026, segment_rates: [5%, 5%, 5%]}
  expect: {accrued_liability: 143_150.69, funding_target: 143_150.69, normal_cost: 6_926.65, target_normal_cost: 6_926.65}

- id: pay-is-capped-under-every-method
  source: "Separate calculation: 1% x 10 x 350,000, or 360,000 when projected, x 12 / 1.05^15"
  case:
    plan: {formula: {rate: 1%}}
    people: {Smith: {age: 50, service: 10, pay: 900_000, annuity_factor: 12}}
    assumptions: {cost_method: unit_credit, interest: 5%}
    versions: {projected: {assumptions: {cost_method: projected_unit_credit}}}
  expect: {accrued_liability: 202_027.18, projected.accrued_liability: 207_799.39}

- id: entry-age-normal-level-by-pay
  source: Separate calculation, summing each year's pay from entry
  case:
    plan: {formula: {rate: 1%}}
    people: {Smith: {age: 45, service: 10, pay: {2026: 60_000}, annuity_factor: 10}}
    assumptions: {cost_method: entry_age_normal, interest: 7%, salary_scale: 3%}
    valuation: {date: 1/1/2026}
  expect: {normal_cost: 3_058.30}

- id: entry-age-normal-on-commutation-functions
  source: "Separate calculation: cost 18,000 x 1,000 / 12,000; liability 18,000 x 1,000 / 400 - 1,500 x 3,000 / 400"
  case:
    plan: {formula: {monthly_amount: 50}}
    people: {Smith: {age: 50, service: 15}}
    assumptions:
      cost_method: entry_age_normal
      dx: {35: 1_000, 50: 400, 65: 100}
      annual_nx: {35: 13_050, 50: 4_050, 65: 1_050}
      nx: {65: 1_000}
  expect: {normal_cost: 1_500, accrued_liability: 33_750}

- id: aggregate-from-a-census
  source: "Separate calculation: benefits less 380,000, over the average annuity to 65"
  case:
    plan: {formula: {monthly_amount: 50}}
    people:
      Young: {age: 40, service: 10, lives: 10}
      Older: {age: 55, service: 20, lives: 5}
      Retirees: {status: retired, present_value_of_future_benefits: 300_000}
    assumptions: {cost_method: aggregate, interest: 6%, annuity_factors: {65: 10}}
    valuation: {date: 1/1/2026, assets: 400_000, credit_balance: 20_000}
  expect: {normal_cost: 78_377.32, Young.normal_cost: 5_225.15}

- id: individual-aggregate-by-unit-credit-liabilities
  source: "Separate calculation: each one's benefits less a share of 50,000, over the annuity to 65"
  case:
    plan: {formula: {monthly_amount: 50}}
    people: {Smith: {age: 40, service: 10}, Jones: {age: 55, service: 20}}
    assumptions: {cost_method: individual_aggregate, interest: 6%, annuity_factors: {65: 10}}
    valuation: {date: 1/1/2026, assets: 50_000}
  expect: {Smith.normal_cost: 2_974.00, normal_cost: 10_554.66}

- id: a-frozen-liability-carried-forward
  source: "Separate calculation: (3,000,000 - (1,050,000 x 1.07 - 250,000 x 1.07^0.5 + 100,000)) / 12"
  case:
    assumptions: {cost_method: frozen_initial_liability, interest: 7%}
    years:
      2025: {unfunded_liability: 900_000, normal_cost: 150_000, contributions: [{date: 7/1/2025, amount: 250_000}]}
    valuation:
      date: 1/1/2026
      assets: 2_000_000
      amendment_increase: 100_000
      present_value_of_future_benefits: 5_000_000
      present_value_of_future_pay: 18_000_000
      valuation_pay: 1_500_000
  expect: {normal_cost: 169_591.83, unfunded_liability: 964_897.99}

- id: a-percentage-change-is-not-experience
  source: "Separate calculation: 8% of 4,250,000, with the loss of EA-2A 2009 Q26 unchanged"
  case:
    assumptions: {interest: 7%}
    years:
      2009: {assets: 2_300_000, accrued_liability: 3_500_000, normal_cost: 425_000, contributions: [{date: 12/31/2009, amount: 600_000}]}
    valuation: {date: 1/1/2010, assets: 2_900_000, accrued_liability: 4_250_000, changes: [{liability: 8%}]}
  expect: {accrued_liability: 4_590_000, amendment_increase: 340_000, experience_gain: -211_250}

- id: gains-from-turnover-and-pay
  source: "Separate calculation: 3 more exits than expected, and 92 raises of 2% for 4%"
  case:
    plan: {formula: {rate: 1%}}
    people:
      Group: {age: 40, service: 10, lives: 92, pay: {2025: 60_000, 2026: 61_200}, exits_last_year: {terminations: 8}}
    assumptions:
      {cost_method: projected_unit_credit, interest: 6%, salary_scale: 4%, annuity_factors: {65: 10},
       termination_rates: {39: 5%}, decrement_timing: end_of_year}
    valuation: {date: 1/1/2026}
  expect: {gain_by_source.turnover_gain: 69_864.77, gain_by_source.pay_gain: 65_936.00}

- id: mortality-gain-on-a-certain-and-life-annuity
  source: "Separate calculation: 10,000 x ((a(5) + 0.3 x 9) x 1.06 - 1.06), less a(4) alone or with 300/920 x 9"
  case:
    people:
      Smith: {born: 1/1/1955, starts: 1/1/2020, pension_in_pay: 10_000, form: {years_certain: 10}, died: 8/1/2025}
    assumptions: {interest: 6%, payments_per_year: 1, dx: {70: 1000, 71: 920, 75: 300}, annual_annuity_factors: {75: 9}}
    valuation: {date: 1/1/2026}
    versions: {alive: {people: {Smith: {died: null}}}}
  expect: {retiree_mortality_gain: 28_620, alive.retiree_mortality_gain: -727.83}

- id: a-method-is-needed
  source: The liability depends on the method
  case:
    plan: {formula: {monthly_amount: 50}}
    people: {Smith: {age: 40, service: 10}}
    assumptions: {interest: 6%, annuity_factors: {65: 10}}
    ask: accrued_liability
  error: "assumptions.cost_method: is needed"

- id: a-frozen-benefit-is-all-for-past-service
  source: "Separate calculation: 1% x 60,000 x 10 x 10 / 1.06^25"
  case:
    plan: {formula: {rate: 1%}, amendments: [{effective: 1/1/2026, frozen: true}]}
    people: {Smith: {age: 40, service: 10, pay: 60_000, annuity_factor: 10}}
    assumptions: {cost_method: projected_unit_credit, interest: 6%, salary_scale: 4%}
    valuation: {date: 1/1/2026}
  expect: {accrued_liability: 13_979.92, normal_cost: 0}
