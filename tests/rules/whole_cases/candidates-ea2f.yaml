# Problems in the manner of EA-2F. The commutation functions are illustrative.
- id: p-before-retirement
  source: "Separate calculation: 6,000 × 0.99 × 0.98 × the three segments' N/D from 65, each discounted two years"
  case:
    plan: {formula: {monthly_amount: 50}}
    people: {Smith: {age: 63, service: 10}}
    assumptions: {px: {63: 0.99, 64: 0.98}, first_segment: {dx: {65: 3760}, nx: {65: 46720, 68: 36430}}, second_segment: {dx: {65: 2030}, nx: {68: 17700, 83: 2800}}, third_segment: {dx: {65: 1103}, nx: {83: 1220}}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%]}
  expect:
    funding_target: 58100
- id: retiree-by-p
  source: "Separate calculation: 10,000 × (1 + 0.6/1.05 + 0.24/1.05²)"
  case:
    people: {Smith: {age: 98, status: retired, accrued_benefit: 10000}}
    assumptions: {px: {98: 0.6, 99: 0.4, 100: 0}, payments_per_year: 1}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%]}
  expect:
    funding_target: 17891
- id: retiree-by-p-monthly
  source: "Separate calculation: 10,000 × (1 + 0.6/1.05 + 0.24/1.05² − 11/24)"
  case:
    people: {Smith: {age: 98, status: retired, accrued_benefit: 10000}}
    assumptions: {px: {98: 0.6, 99: 0.4, 100: 0}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%]}
  expect:
    funding_target: 13308
- id: retiree-by-q-two-segments
  source: "Separate calculation: seven payments, the last two discounted at 6%"
  case:
    people: {Smith: {age: 95, status: retired, accrued_benefit: 10000}}
    assumptions: {qx: {95: 0.2, 96: 0.3, 97: 0.4, 98: 0.5, 99: 0.5, 100: 0.6, 101: 1}, payments_per_year: 1}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%]}
  expect:
    funding_target: 27848
- id: q-with-columns
  source: "Separate calculation: as with p, from the death rates"
  case:
    plan: {formula: {monthly_amount: 50}}
    people: {Smith: {age: 63, service: 10}}
    assumptions: {qx: {63: 0.01, 64: 0.02}, preretirement_mortality: true, first_segment: {dx: {65: 3760}, nx: {65: 46720, 68: 36430}}, second_segment: {dx: {65: 2030}, nx: {68: 17700, 83: 2800}}, third_segment: {dx: {65: 1103}, nx: {83: 1220}}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%]}
  expect:
    funding_target: 58100
- id: joint-retiree
  source: "Separate calculation: 12,000 × (8.6 + 50% × (9.4 − 7.5))"
  case:
    people: {Smith: {age: 70, spouse_age: 67, status: retired, pension_in_pay: 12000, form: {survivor_percent: 50%}, joint_life_factor: 7.5}}
    assumptions: {interest: 7%, cost_method: unit_credit, annuity_factors: {70: 8.6, 67: 9.4}}
    valuation: {date: 1/1/2026}
  expect:
    accrued_liability: 114600
- id: new-rate-with-a-census
  source: "Separate calculation: 1,440,000 × 10 discounted 15 years at 7% and at 7.5%; the difference is a 15-year base"
  case:
    plan: {kind: multiemployer, formula: {monthly_amount: 60}}
    people: {Smith: {age: 50, service: 20, lives: 100}}
    years: {2025: {valuation_rate: 7.5%}}
    assumptions: {interest: 7%, cost_method: unit_credit, annuity_factors: {65: 10}}
    valuation: {date: 1/1/2026, credit_balance: 0, experience_loss: 0, amortization_bases: [{source: initial, outstanding_balance: 1000000, years_remaining: 10}]}
  expect:
    multiemployer_minimum: 460310
- id: rate-change-with-amendment
  source: "Separate calculation: the amendment is valued at 7.5%, and the new rate on the amended benefits"
  case:
    plan: {kind: multiemployer, formula: {monthly_amount: 60}, amendments: [{effective: 1/1/2026, formula: {monthly_amount: 66}}]}
    people: {Smith: {age: 50, service: 20, lives: 100}}
    years: {2025: {valuation_rate: 7.5%}}
    assumptions: {interest: 7%, cost_method: unit_credit, annuity_factors: {65: 10}}
    valuation: {date: 1/1/2026, credit_balance: 0, experience_loss: 0, amortization_bases: [{source: initial, outstanding_balance: 1000000, years_remaining: 10}]}
  expect:
    amendment_increase: 486671
    assumption_increase: 387763
- id: new-rate-in-a-version
  source: "Separate calculation: 10.4 at 7% less 10 at 7.5% is a 15-year base, and the old base is spread again"
  case:
    plan: {kind: multiemployer, formula: {monthly_amount: 60}}
    people: {Smith: {age: 50, service: 20, lives: 100}}
    assumptions: {interest: 7.5%, cost_method: unit_credit, annuity_factors: {65: 10}}
    valuation: {date: 1/1/2026, amortization_bases: [{source: initial, outstanding_balance: 1000000, years_remaining: 10}]}
    versions: {new: {assumptions: {interest: 7%, annuity_factors: {65: 10.4}}}}
  expect:
    new.multiemployer_minimum: 494401
- id: new-retirement-age-in-a-version
  source: "Separate calculation: the rise in the liability over 15 years, plus a twentieth of it in normal cost"
  case:
    plan: {kind: multiemployer, formula: {monthly_amount: 60}, early_retirement: {from_age: 62, reduction_per_year: 0%}}
    people: {Smith: {age: 50, service: 20, lives: 100}}
    assumptions: {interest: 7%, cost_method: unit_credit, annuity_factors: {62: 10.6, 65: 10}}
    valuation: {date: 1/1/2026, net_amortization: 100000}
    versions: {new: {assumptions: {retirement_age: 62}}}
  expect:
    change.new.multiemployer_minimum: 254442
- id: new-method-in-a-version
  source: "Separate calculation: the entry age normal liability from age 30, less the unit credit liability"
  case:
    plan: {kind: multiemployer, formula: {monthly_amount: 60}}
    people: {Smith: {age: 50, service: 20, lives: 100}}
    assumptions: {interest: 7%, cost_method: unit_credit, annuity_factors: {65: 10}}
    valuation: {date: 1/1/2026, net_amortization: 100000}
    versions: {new: {assumptions: {cost_method: entry_age_normal}}}
  expect:
    new.method_increase: 2254083
- id: new-assumption-keeps-old-base
  source: "Separate calculation: the 2025 base stands, so all of the increase is a new 15-year base"
  case:
    plan: {formula: {monthly_amount: 50}}
    people: {Smith: {born: 1/1/1981, hired: 1/1/2016, lives: 20}}
    assumptions: {annuity_factors: {65: 10}}
    years: {2025: {segment_rates: [5%, 6%, 7%], assets: 200000}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%], assets: 240000}
    versions: {new: {assumptions: {annuity_factors: {65: 11}}}}
  expect:
    change.new.minimum_contribution: 6090
- id: percent-aggregate
  source: "Separate calculation: (1,100,000 − 400,000) / 10 × 1.07"
  case:
    plan: {kind: multiemployer}
    assumptions: {interest: 7%, cost_method: aggregate}
    valuation: {date: 1/1/2026, assets: 400000, present_value_of_future_benefits: 1000000, present_value_of_future_pay: 5000000, valuation_pay: 500000, changes: [{cause: amendment, liability: 10%}]}
  expect:
    multiemployer_minimum: 74900
- id: percent-frozen-liability
  source: "Separate calculation: (1,320,000 − 400,000 − 250,000) / 10, with a new base of 50,000"
  case:
    plan: {kind: multiemployer}
    assumptions: {interest: 7%, cost_method: frozen_initial_liability}
    valuation: {date: 1/1/2026, assets: 400000, credit_balance: 10000, present_value_of_future_benefits: 1200000, present_value_of_future_pay: 5000000, valuation_pay: 500000, accrued_liability: 500000, changes: [{cause: amendment, liability: 10%}], amortization_bases: [{source: initial, outstanding_balance: 210000, years_remaining: 8}]}
  expect:
    multiemployer_minimum: 101648
- id: pay-cap
  source: "Separate calculation: pay of 330,000, 345,000, 350,000 and 360,000 counts"
  case:
    plan: {formula: {rate: 1.5%, average_years: 3}}
    people: {Smith: {born: 1/1/1971, hired: 1/1/2016, pay: {2023: 400000, 2024: 400000, 2025: 400000}}}
    assumptions: {salary_scale: 3%, second_segment: {dx: {65: 2030}, nx: {65: 23200, 75: 8600}}, third_segment: {dx: {65: 1103}, nx: {75: 3980}}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%], expenses: 2000}
  expect:
    funding_target: 299830
    target_normal_cost: 41636
- id: limit-415
  source: "Separate calculation: 4/10 and 5/10 of 290,000"
  case:
    plan: {effective: 1/1/2022, formula: {rate: 5%, average_years: 3}}
    people: {Smith: {born: 1/1/1971, hired: 1/1/2011, pay: 250000}}
    assumptions: {second_segment: {dx: {65: 2030}, nx: {65: 23200, 75: 8600}}, third_segment: {dx: {65: 1103}, nx: {75: 3980}}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%]}
  expect:
    funding_target: 678639
    target_normal_cost: 169660
- id: termination-vesting
  source: "Separate calculation: exits at 40 and 41 are 40% and 60% vested"
  case:
    plan: {formula: {monthly_amount: 100}, vesting: {schedule: seven_year_graded}}
    people: {Smith: {born: 1/1/1986, hired: 1/1/2022}}
    assumptions: {termination_rates: {40: 10%, 41: 5%}, decrement_timing: start_of_year, third_segment: {dx: {65: 1103}, nx: {65: 11650}}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%]}
  expect:
    funding_target: 8612
    target_normal_cost: 2060
- id: one-leaves
  source: "Separate calculation: Smith forfeits 40% of 6,000, and accrues no more"
  case:
    plan: {formula: {monthly_amount: 100}, vesting: {schedule: seven_year_graded}}
    people:
      Smith: {born: 1/1/1986, hired: 1/1/2021}
      Jones: {born: 1/1/1981, hired: 1/1/2006}
    assumptions: {third_segment: {dx: {65: 1103}, nx: {65: 11650}}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%], assets: 50000}
    versions: {quits: {people: {Smith: {left: 12/31/2025}}}}
  expect:
    change.quits.funding_target: -4671
    change.quits.minimum_contribution: -2785
- id: at-risk
  source: "Separate calculation: loaded, and 40% phased in"
  case:
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%], assets: 7000000, funding_target: 10000000, target_on_at_risk_assumptions: 11500000, value_of_accruals: 400000, accruals_on_at_risk_assumptions: 460000, expenses: 30000, participant_count: 800, at_risk_status: true, earlier_at_risk_years: [2023, 2025]}
  expect:
    applicable_funding_target: 10984000
    minimum_contribution: 844369
    ftap: 70%
- id: waiver
  source: "Separate calculation: the 2025 base has 14 installments left, and the waiver 5"
  case:
    years: {2025: {segment_rates: [4.5%, 5.5%, 6.5%], assets: 800000, funding_target: 1000000, target_normal_cost: 50000, waived: 40000}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%], assets: 820000, funding_target: 1080000, target_normal_cost: 55000}
  expect:
    minimum_contribution: 86021
- id: late-quarterly
  source: "Separate calculation: the first installment is three months late, at 11%"
  case:
    years: {2025: {minimum_contribution: 190000, funding_shortfall: 100000}}
    valuation:
      date: 1/1/2026
      minimum_contribution: 200000
      effective_interest_rate: 6%
      contributions: [{date: 7/15/2026, amount: 90000}, {date: 10/15/2026, amount: 45000}, {date: 1/15/2027, amount: 45000}]
  expect:
    final_contribution: 30903
    unpaid_minimum_tax: 2797
- id: balance-rollforward
  source: "Separate calculation: 50,000 earns the actual return, and the rest of the excess 5.5%"
  case:
    years: {2025: {minimum_contribution: 70000, effective_interest_rate: 5.5%, rate_of_return: -4%, carryover_balance: 10000, prefunding_balance: 40000, balance_used: 25000, installments_required: false, prior_year_funding_ratio: 90%, contributions: [{date: 7/1/2025, amount: 120000}]}}
    valuation: {date: 1/1/2026}
  expect:
    prefunding_balance: 97406
- id: amendment-as-a-percentage
  source: "Separate calculation: the 2025 account, then bases for the loss and for 5% of 5,400,000"
  case:
    plan: {kind: multiemployer}
    assumptions: {interest: 7%, cost_method: entry_age_normal}
    years: {2025: {accrued_liability: 5000000, assets: 4000000, normal_cost: 200000, credit_balance: 100000, amortization_bases: [{source: initial, outstanding_balance: 1100000, years_remaining: 10}], contributions: [{date: 7/1/2025, amount: 400000}]}}
    valuation: {date: 1/1/2026, accrued_liability: 5400000, assets: 4450000, normal_cost: 210000, changes: [{cause: amendment, liability: 5%}]}
  expect:
    credit_balance: 150148
    experience_loss: 79763
    multiemployer_minimum: 259059
- id: find-assets
  source: "Separate calculation: 2,050,000 less 18,000 for 15 years and 12,000 for 13"
  case:
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%], funding_target: 2000000, target_normal_cost: 100000, prefunding_balance: 50000, shortfall_bases: [{year: 2024, installment: 12000}]}
  expect:
    find valuation.assets so that minimum_contribution is 130000: 1749659
- id: given-liability-in-a-version
  source: "Separate calculation: a given liability cannot follow the amendment"
  case:
    plan: {formula: {monthly_amount: 50}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%], assets: 900000, funding_target: 1000000, target_normal_cost: 50000}
    versions: {amended: {plan: {amendments: [{effective: 1/1/2026, formula: {monthly_amount: 55}}]}}}
  expect:
    change.amended.funding_target: 0
  assumes: [versions.amended.valuation.funding_target]
- id: percent-of-the-liability-alone
  source: "Separate calculation: 50,000 + 200,000 / 10.37583"
  case:
    valuation: {date: 1/1/2026, segment_rates: [5%, 6%, 7%], assets: 900000, funding_target: 1000000, target_normal_cost: 50000, changes: [{cause: amendment, liability: 10%}]}
  expect:
    minimum_contribution: 69276
  assumes: [valuation.changes.0.normal_cost]
- id: other-formula-in-a-version
  source: "Separate calculation: 10% of the normal cost of 260,961, with interest"
  case:
    plan: {kind: multiemployer, formula: {monthly_amount: 60}}
    people: {Smith: {age: 50, service: 20, lives: 100}}
    assumptions: {interest: 7%, cost_method: unit_credit, annuity_factors: {65: 10}}
    valuation: {date: 1/1/2026, net_amortization: 100000}
    versions: {new: {plan: {formula: {monthly_amount: 66}}}}
  expect:
    change.new.multiemployer_minimum: 27923
  assumes: [versions.new.plan.amendments]
- id: new-rate-with-d-and-n
  source: "Separate calculation: D holds at one rate only"
  case:
    plan: {kind: multiemployer, formula: {monthly_amount: 60}}
    people: {Smith: {age: 50, service: 20, lives: 100}}
    years: {2025: {valuation_rate: 7.5%}}
    assumptions: {interest: 7%, cost_method: unit_credit, dx: {50: 320, 65: 100}, annuity_factors: {65: 10}}
    valuation: {date: 1/1/2026, credit_balance: 0, experience_loss: 0, amortization_bases: [{source: initial, outstanding_balance: 1000000, years_remaining: 10}]}
    ask: multiemployer_minimum
  error: "valuation.liability_on_old_assumptions: is needed"
