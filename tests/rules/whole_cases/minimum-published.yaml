- id: minimum-contribution-430-01
  source: "EA-2A 2009 Q14"
  case:
    valuation:
      date: 1/1/2010
      funding_target: 980_000
      carryover_balance: 10_000
      prefunding_balance: 10_000
      amortization_factors: {7: 5.9574}
      transition_eligible: true
      assets: 955_000
    versions: {new_method: {valuation: {assets: 940_000}}}
  expect: {change.new_method.shortfall_charge: 3491.46, new_method.shortfall_charge.new_base: 20800.0}

- id: minimum-contribution-430-03
  source: "EA-2A 2009 Q30"
  case:
    valuation:
      date: 1/1/2010
      funding_target: 2_200_000
      target_normal_cost: 42_000
      assets: 2_050_000
      carryover_balance: 0
      prefunding_balance: 20_000
      shortfall_bases: [{year: 2009, installment: 25_000}]
      amortization_factors: {6: 5.2932, 7: 5.9982}
      transition_eligible: true
  expect: {minimum_contribution: 58609.15, minimum_contribution.new_base: -50330.0}

- id: minimum-contribution-430-04
  source: "EA-2A 2009 Q33"
  case:
    valuation:
      date: 1/1/2010
      funding_target: 1_000_000
      target_normal_cost: 50_500
      assets: 978_000
      carryover_balance: 5000
      prefunding_balance: 0
      transition_eligible: true
  expect: {smallest_contribution: 45500.0, minimum_contribution: 50500.0}

- id: minimum-contribution-430-07
  source: "EA-2A 2009 Q46"
  case:
    valuation:
      date: 1/1/2010
      funding_target: 2_100_000
      target_normal_cost: 205_000
      assets: 2_125_000
      carryover_balance: 0
      prefunding_balance: 100_000
      shortfall_bases: [{year: 2009, installment: 28_000}]
      amortization_factors: {6: 5.2932, 7: 5.9982}
      transition_eligible: false
  expect: {minimum_contribution: 220794.74, minimum_contribution.new_base: -73209.6}

- id: minimum-contribution-430-db51
  source: "ASPPA DB guide 2017, ch. 14 funding example"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 100_000
      value_of_accruals: 5000
      expenses: 1000
      assets: 85_000
      carryover_balance: 2000
      prefunding_balance: 1000
      amortization_factors: {7: 5.92}
  expect: {minimum_contribution: 9040.54, funding_shortfall: 18_000}

- id: minimum-contribution-430-db53
  source: "ASPPA DB guide 2017, ch. 14 sample 1"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 225_000
      target_normal_cost: 15_000
      assets: 203_000
      carryover_balance: 2000
      prefunding_balance: 0
      amortization_factors: {7: 6.0}
  expect: {minimum_contribution: 19_000}

- id: minimum-contribution-430-reg01
  source: "26 CFR 1.430(a)-1(g) Ex. 1"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 2_500_000
      assets: 1_800_000
      carryover_balance: 0
      prefunding_balance: 0
      segment_rates: {first: 0.0526, second: 0.0582}
  expect: {shortfall_charge.new_installment: 116852.46}

- id: funding-waiver-reg01
  source: "26 CFR 1.430(a)-1(g) Ex. 3"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 2_500_000
      assets: 1_800_000
      carryover_balance: 0
      prefunding_balance: 0
      segment_rates: {first: 0.0526, second: 0.0582}
      waiver_bases: [{year: 2014, installment: 70_000}]
      target_normal_cost: 100_000
      largest_waiver_granted: true
  expect: {funding_waiver: 40553.69, largest_waiver: 173499.79, unwaived_minimum: 243499.79}

- id: minimum-contribution-430-reg03
  source: "26 CFR 1.430(a)-1(g) Ex. 5"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 2_500_000
      assets: 2_450_000
      carryover_balance: 0
      prefunding_balance: 0
      segment_rates: {first: 0.0526, second: 0.0582}
      shortfall_bases: [{year: 2015, installment: 60_000}]
      waiver_bases: [{year: 2015, installment: 25_000}]
      target_normal_cost: 175_000
  expect: {minimum_contribution: 200000.0, minimum_contribution.new_base: -379812.42}

- id: minimum-contribution-430-reg04
  source: "26 CFR 1.430(a)-1(g) Ex. 6"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 2_500_000
      assets: 2_550_000
      carryover_balance: 0
      prefunding_balance: 0
      segment_rates: {first: 0.0526, second: 0.0582}
      shortfall_bases: [{year: 2015, installment: 60_000}]
      waiver_bases: [{year: 2015, installment: 25_000}]
      target_normal_cost: 175_000
  expect: {minimum_contribution: 125000.0}

- id: minimum-contribution-430-reg06
  source: "26 CFR 1.430(a)-1(g) Ex. 8"
  case:
    valuation:
      date: 4/1/2016
      segment_rates: {first: 0.053, second: 0.058}
      shortfall_bases: [{first_charged: 1/1/2016, installment: 185_000}]
  expect: {amortization_base_value: 1074937.32}

- id: minimum-contribution-430-reg07
  source: "26 CFR 1.430(a)-1(g) Ex. 9"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 1_100_000
      target_normal_cost: 20_000
      assets: 1_150_000
      carryover_balance: 40_000
      prefunding_balance: 60_000
      amortization_factors: {7: 5.9887}
      shortfall_bases: [{installment: 30_000, present_value: 150_000}]
  expect: {smallest_contribution: 10000.0, minimum_contribution: 50000.0}

- id: minimum-contribution-430-reg09
  source: "26 CFR 1.430(a)-1(g) Ex. 12"
  case:
    valuation:
      date: 1/1/2017
      funding_target: 2_000_000
      assets: 1_600_000
      carryover_balance: 0
      prefunding_balance: 0
      segment_rates: {first: 0.0575, second: 0.0625}
      shortfall_bases: [{year: 2016, amount: 300_000, original_rates: {first: 0.055, second: 0.06}}]
  expect: {shortfall_charge: 73497.34}

- id: minimum-contribution-430-reg10
  source: "Computed from IRC 430 (model-labelled)"
  case:
    valuation:
      date: 1/1/2022
      first_15_year_plan_year: 2022
      at_risk_status: false
      funding_target: 12_000_000
      target_normal_cost: 400_000
      assets: 9_600_000
      carryover_balance: 0
      prefunding_balance: 200_000
      segment_rates: {first: 0.0475, second: 0.052, third: 0.059}
      shortfall_bases: [{year: 2019, installment: 180_000}, {year: 2021, installment: 95_000}]
      waiver_bases: [{year: 2020, installment: 60_000}]
      balances_elected: neither
  expect: {minimum_contribution: 679773.81, minimum_contribution.new_base: 2375836.67}

- id: minimum-contribution-430-reg13
  source: "Computed from IRC 430 (model-labelled)"
  case:
    valuation:
      date: 1/1/2024
      first_15_year_plan_year: 2022
      at_risk_status: false
      funding_target: 20_000_000
      target_normal_cost: 600_000
      assets: 18_200_000
      carryover_balance: 0
      prefunding_balance: 0
      segment_rates: {first: 0.0475, second: 0.0495, third: 0.056}
      shortfall_bases: [{year: 2022, installment: 150_000}, {year: 2023, installment: 130_000}]
  expect: {minimum_contribution: 784746.57, minimum_contribution.new_base: -1042732.42}

- id: minimum-contribution-430-reg12
  source: "Computed from IRC 430 (model-labelled)"
  case:
    valuation:
      date: 1/1/2023
      first_15_year_plan_year: 2022
      at_risk_status: false
      funding_target: 5_400_000
      target_normal_cost: 180_000
      assets: 4_500_000
      carryover_balance: 30_000
      prefunding_balance: 70_000
      segment_rates: {first: 0.0475, second: 0.05, third: 0.0575}
      shortfall_bases: [{year: 2022, installment: 55_000}]
  expect: {smallest_contribution: 174124.7, minimum_contribution: 274124.7}

- id: shortfall-base-exemption-01
  source: "EA-2A 2009 Q19"
  case:
    valuation:
      date: 1/1/2010
      funding_target: 32_500_000
      assets: 32_400_000
      prefunding_balance: 1_100_000
      transition_eligible: true
  expect: {shortfall_base_exemption: true}

- id: funding-balance-use-01
  source: "EA-2A 2009 Q19"
  case:
    valuation: {date: 1/1/2010}
    years:
      2009:
        assets: 25_500_000
        funding_target: 25_000_000
        prefunding_balance: 950_000
        carryover_balance: 1_250_000
  expect: {prior_year_funding_ratio: 0.982}

- id: minimum-contribution-430-06
  source: "EA-2A 2009 Q44"
  case:
    plan: {formula: {monthly_amount: 75}}
    people: {A: {born: 1/1/1953, hired: 1/1/2008}}
    assumptions:
      retirement_age: 65
      second_segment: {dx: {65: 3838}, nx: {65: 44_770, 77: 12_564}}
      third_segment: {dx: {65: 2073}, nx: {77: 5750}}
    years: {2009: {ftap: 0.75}}
    valuation:
      date: 1/1/2010
      segment_rates: {second: 0.05, third: 0.06}
      assets: 10_000
      carryover_balance: 0
      prefunding_balance: 200
      shortfall_bases: [{year: 2009, amount: 1600, original_factor: 5.9982}]
      amortization_factors: {6: 5.4134, 7: 6.1596}
      transition_eligible: false
  expect: {smallest_contribution: 7287.49, funding_target: 13355.79, minimum_contribution.new_base: 2111.79}

- id: minimum-contribution-430-09
  source: "EA-2A 2009 Q54"
  case:
    plan: {formula: {monthly_amount: 75}}
    people: {A: {born: 1/1/1970, hired: 1/1/2000, left: 7/1/2009, vested_percent: 1.0}}
    assumptions: {retirement_age: 65, third_segment: {dx: {65: 2073}, nx: {65: 22_323}}}
    valuation: {date: 1/1/2010, segment_rates: {third: 0.06}, ftap: 0.95, amortization_factors: {7: 6.1596}}
    versions:
      still_working: {people: {A: {left: null}}}
  expect: {change.still_working.minimum_contribution: 2434.1, actuarial_value_of_assets: 20379.63}

- id: minimum-contribution-430-reg15
  source: "Separate calculation from IRC 430 (model-labelled)"
  case:
    people:
      All participants:
        expected_payments:
          - {date: 1/1/2029, amount: 1_000_000}
          - {date: 1/1/2031, amount: 1_500_000}
          - {date: 1/1/2046, amount: 4_000_000}
    valuation:
      date: 1/1/2026
      target_normal_cost: 90_000
      assets: 2_600_000
      unstabilized_segment_rates: {first: 0.042, second: 0.054, third: 0.058}
      long_term_rates: {first: 0.033, second: 0.048, third: 0.06}
  expect: {minimum_contribution: 157386.71, funding_target: 3326663.7}
