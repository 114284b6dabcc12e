- id: multiemployer-minimum-01
  source: EA-2A 2009 Q16
  case:
    assumptions: {interest: 7%}
    valuation:
      date: 1/1/2010
      normal_cost_increase: 18_000
      assumption_increase: 200_000
      experience_loss: 150_000
      amortization_bases: [{established: 2009, amortization_years: 15, installment: -80_000}]
    years: {2009: {valuation_rate: 7.5%}}
  expect: {interest_rate_change: 40_088.39}
- id: multiemployer-minimum-03
  source: EA-2A 2009 Q31
  case:
    assumptions: {interest: 7.5%, cost_method: unit_credit}
    valuation:
      date: 1/1/2010
      payment_date: 1/1/2010
      normal_cost: 1_000_000
      liability_on_old_assumptions: 20_000_000
      accrued_liability: 22_500_000
      assets: 19_500_000
      credit_balance: 75_000
      amortization_bases: [{established: 2008, installment: 44_925}, {established: 2009, installment: 54_088}]
    years: {2009: {valuation_rate: 8%}}
  expect: {multiemployer_minimum: 1_254_562.40, multiemployer_minimum.experience_loss: -290_070.74}
- id: multiemployer-status-432-01
  source: EA-2A 2009 Q20
  case:
    valuation: {date: 1/1/2010, assets: 820_000, accrued_liability: 1_000_000, projections: {first_deficiency_year: 2016}}
  expect: {zone_status: endangered, funded_percentage: 0.82, funding_improvement_benchmark: 0.8794}

- id: three-years-carry-the-balance-and-bases
  source: >-
    Separate calculation, with factors of 9.74547 for 15 years at 7%. The 2024 base pays 102,611.80. The 2025 balance
    is 73907.39, and that year's loss by the balance equation pays 19876.11. A base of 2011 runs out in 2025.
  case:
    assumptions: {interest: 7%}
    years:
      2024:
        normal_cost: 100_000
        credit_balance: 50_000
        amendment_increase: 1_000_000
        amortization_bases: [{established: 2011, installment: 20_000}]
        contributions: [{date: 7/1/2024, amount: 250_000}]
      2025:
        normal_cost: 110_000
        accrued_liability: 5_000_000
        assets: 3_900_000
        contributions: [{date: 2/1/2026, amount: 100_000}]
      2026: {normal_cost: 120_000}
  expect:
    2025.credit_balance: 73907.39
    credit_balance: -91081.16
    multiemployer_minimum: 356918.91
    2025.funding_deficiency_tax: 4554.06
- id: full-funding-credit-clears-the-bases
  source: >-
    Separate calculation: the 2025 limitation of 120,000 x 1.05 is under the charges of 150,000 x 1.05, so 2026 has
    only its normal cost
  case:
    assumptions: {interest: 5%}
    years:
      2025:
        normal_cost: 100_000
        accrued_liability: 1_000_000
        assets: 980_000
        market_value: 990_000
        experience_loss: 0
        amortization_bases: [{installment: 50_000, years_remaining: 5}]
      2026: {normal_cost: 100_000}
  expect: {2025.multiemployer_minimum: 126_000, multiemployer_minimum: 105_000}
  assumes: [years.2025.contributions]
- id: waiver-and-extension
  source: "Separate calculation: (100,000 + 60,000 / 14.13394 [20 years at 4%]) x 1.04, with no other base"
  case:
    assumptions: {interest: 4%}
    years:
      2025: {normal_cost: 100_000, waived: 60_000, contributions: [{date: 12/31/2025, amount: 44_000}]}
      2026: {normal_cost: 100_000, extension_years: 5}
  expect: {credit_balance: 0, multiemployer_minimum: 108414.91}
- id: combined-base-carries-on
  source: "Separate calculation: 1,300,000 over 8 years pays 203,465.51, in that year and the next"
  case:
    assumptions: {interest: 7%}
    years:
      2025:
        normal_cost: 0
        combines_bases: true
        amortization_bases: [{outstanding_balance: 900_000, years_remaining: 12}, {outstanding_balance: 400_000, years_remaining: 5}]
      2026: {normal_cost: 0, payment_date: 1/1/2026}
  expect: {2025.combined_bases: 203_465.51, multiemployer_minimum: 203_465.51}
- id: shortfall-losses-carry-on
  source: 26 CFR 1.412(c)(1)-2(g)(6) Ex. 1. For 1979 and 1980, which it leaves out, the units are as estimated
  case:
    assumptions: {interest: 5%}
    years:
      1976: {normal_cost: 100_000, net_amortization: 50_000, shortfall: {estimated_units: 100_000, actual_units: 80_000}}
      1977: {normal_cost: 100_000, shortfall: {estimated_units: 100_000, actual_units: 90_000}}
      1978: {normal_cost: 100_000, shortfall: {estimated_units: 100_000, actual_units: 110_000}}
      1979: {normal_cost: 100_000, shortfall: {estimated_units: 100_000, actual_units: 100_000}}
      1980: {normal_cost: 100_000, shortfall: {estimated_units: 100_000, actual_units: 100_000}}
      1981: {normal_cost: 120_000, shortfall: {estimated_units: 110_000, actual_units: 105_000}}
  expect: {1977.shortfall_method: 135_000, shortfall_method.net_charges: 173_364, shortfall_method: 165_480}
- id: deduction-limit
  source: >-
    Separate calculation: (600,000 + 4,000,000 / 7.51523) x 1.07, and
    140% of (20,000,000 x 1.03 - 500,000) less (20,000,000 x 1.07 - 500,000)
  case:
    assumptions: {interest: 7%}
    valuation: {date: 1/1/2026, normal_cost: 600_000, accrued_liability: 24_000_000, assets: 20_000_000}
    versions:
      current: {valuation: {current_liability: 20_000_000, current_liability_rate: 3%, expected_benefit_payments: 500_000}}
  expect: {multiemployer_deduction_limit: 1_211_510.01, current.multiemployer_deduction_limit: 7_240_000}
- id: critical-plan-stays-critical
  source: "IRC 432(e)(4)(B): a deficiency within the next nine years keeps last year's critical plan from emerging"
  case:
    valuation: {date: 1/1/2026, funded_percentage: 85%, projections: {first_deficiency_year: 2034}}
    years: {2025: {zone_status: critical}}
  expect: {zone_status: critical}
- id: new-rate-needs-the-old-liability
  source: The change of rate is a base of its own
  case:
    assumptions: {interest: 7%}
    valuation: {date: 1/1/2026, normal_cost: 1, accrued_liability: 100}
    years: {2025: {valuation_rate: 8%}}
    ask: [multiemployer_minimum]
  error: valuation.liability_on_old_assumptions
- id: suspension-from-the-formula
  source: >-
    Separate calculation: 20 years at $100 is guaranteed to 715, so 1,213.50 could be cut. The 40% cut is 800, of
    which 30/60 applies at 77 1/2.
  case:
    plan: {kind: multiemployer, formula: {monthly_amount: 100}}
    people: {Smith: {born: 7/15/1948, hired: 1/1/1993, left: 12/31/2012}}
    valuation: {date: 1/1/2026, suspended_percent: 40%}
  expect: {benefit_suspension: 1_600}
- id: multiemployer-minimum-04
  source: EA-2A 2009 Q35
  case:
    assumptions: {cost_method: aggregate, interest: 6%}
    valuation:
      date: 1/1/2010
      payment_date: 12/31/2010
      present_value_of_future_benefits: 2_500_000
      assets: 570_000
      credit_balance: 25_000
      present_value_of_future_pay: 15_000_000
      valuation_pay: 1_000_000
  expect: {multiemployer_minimum: 111_653.33}
- id: from-a-census-through-two-years
  source: >-
    Separate calculation. In 2025 the liability is 2,057,911 and the normal cost 205,791. In 2026 the amendment adds
    479,905, and the assets are 14,000 under what was expected.
  case:
    plan:
      kind: multiemployer
      effective: 1/1/2025
      formula: {monthly_amount: 50}
      amendments: [{effective: 1/1/2026, formula: {monthly_amount: 60}}]
    people: {Members: {lives: 100, born: 1/1/1980, hired: 1/1/2015}}
    assumptions: {cost_method: unit_credit, interest: 6%, annuity_factors: {65: 11}}
    valuation: {date: 1/1/2026, assets: 410_000}
    years: {2025: {assets: 0, contributions: [{date: 1/1/2025, amount: 400_000}]}}
  expect:
    credit_balance: -6_026.81
    experience_loss: 14_000.00
    multiemployer_minimum: 546_602.74
    multiemployer_deduction_limit: 612_988.61
    funded_percentage: 0.1424
