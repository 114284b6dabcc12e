- id: minimum-contribution-430-01
  source: "EA-2A 2009 Q14"
  law_year: 2010
  note: "The normal cost is not stated and cancels out: the rise of 3,491 is this less the next case."
  facts:
    funding_target: 980_000
    carryover_balance: 10_000
    prefunding_balance: 10_000
    amortization_factors: {7: 5.9574}
    target_normal_cost: 50_000
    assets: 940_000
  expect: 53491.46
  steps:
    transition_target: 940800
    new_base: 20800
    new_installment: 3491.46

- id: minimum-contribution-430-01-old-method
  source: "EA-2A 2009 Q14"
  law_year: 2010
  facts:
    funding_target: 980_000
    carryover_balance: 10_000
    prefunding_balance: 10_000
    amortization_factors: {7: 5.9574}
    target_normal_cost: 50_000
    assets: 955_000
  expect: 50000
  steps:
    new_base: 0

- id: minimum-contribution-430-03
  source: "EA-2A 2009 Q30"
  law_year: 2010
  facts:
    funding_target: 2_200_000
    target_normal_cost: 42_000
    assets: 2_050_000
    prefunding_balance: 20_000
    shortfall_bases: [{year: 2009, installment: 25_000}]
    amortization_factors: {6: 5.2932, 7: 5.9982}
  expect: 58609.15
  steps:
    transition_target: 2112000
    earlier_installments_value: 132330
    new_base: -50330
    new_installment: -8390.85

- id: minimum-contribution-430-04
  source: "EA-2A 2009 Q33"
  law_year: 2010
  facts:
    find: smallest_contribution
    funding_target: 1_000_000
    target_normal_cost: 50_500
    assets: 978_000
    carryover_balance: 5_000
  expect: 45500
  steps:
    transition_target: 960000
    new_base: 0
    minimum: 50500

- id: minimum-contribution-430-07
  source: "EA-2A 2009 Q46"
  law_year: 2010
  facts:
    funding_target: 2_100_000
    target_normal_cost: 205_000
    assets: 2_125_000
    prefunding_balance: 100_000
    shortfall_bases: [{year: 2009, installment: 28_000}]
    amortization_factors: {6: 5.2932, 7: 5.9982}
    transition_eligible: false
  expect: 220794.74
  steps:
    funding_shortfall: 75000
    earlier_installments_value: 148209.60
    new_base: -73209.60
    new_installment: -12205.26

- id: minimum-contribution-430-db51
  source: "ASPPA DB guide 2017, ch. 14 funding example"
  law_year: 2016
  facts:
    funding_target: 100_000
    target_normal_cost: 5_000
    expenses: 1_000
    assets: 85_000
    carryover_balance: 2_000
    prefunding_balance: 1_000
    amortization_factors: {7: 5.92}
  expect: 9040.54
  steps:
    target_normal_cost: 6000
    funding_shortfall: 18000
    new_installment: 3040.54

- id: minimum-contribution-430-db53
  source: "ASPPA DB guide 2017, ch. 14 sample 1"
  law_year: 2016
  facts:
    funding_target: 225_000
    target_normal_cost: 15_000
    assets: 203_000
    carryover_balance: 2_000
    amortization_factors: {7: 6}
  expect: 19000
  steps:
    funding_shortfall: 24000
    new_installment: 4000

- id: minimum-contribution-430-reg01
  source: "26 CFR 1.430(a)-1(g) Ex. 1"
  law_year: 2016
  facts:
    funding_target: 2_500_000
    assets: 1_800_000
    segment_rates: {first: 0.0526, second: 0.0582}
  expect: 116852.46
  steps:
    new_base: 700000
    amortization_factor: 5.9905
    new_installment: 116852.46

- id: waiver-and-shortfall-bases-a-year-on
  source: "26 CFR 1.430(a)-1(g) Ex. 4"
  law_year: 2017
  facts:
    funding_target: 2_750_000
    assets: 1_900_000
    segment_rates: [0.055, 0.06, 0.065]
    shortfall_bases: [{year: 2016, installment: 73_500}]
    waiver_bases: [{year: 2014, installment: 70_000}, {year: 2016, installment: 40_554}]
  steps:
    waiver_base_2014.present_value: 199242
    waiver_base_2016.present_value: 182701
    new_base: 82005
    new_installment: 13766

- id: minimum-contribution-430-reg03
  source: "26 CFR 1.430(a)-1(g) Ex. 5"
  law_year: 2016
  facts:
    funding_target: 2_500_000
    target_normal_cost: 175_000
    segment_rates: [0.0526, 0.0582]
    shortfall_bases: [{year: 2015, installment: 60_000}]
    waiver_bases: [{year: 2015, installment: 25_000}]
    assets: 2_450_000
  expect: 200000
  steps:
    shortfall_base_2015.present_value: 316696.45
    waiver_base_2015.present_value: 113115.97
    new_base: -379812.42
    new_installment: -63402.88
    shortfall_charge: 0

- id: minimum-contribution-430-reg04
  source: "26 CFR 1.430(a)-1(g) Ex. 6"
  law_year: 2016
  facts:
    funding_target: 2_500_000
    target_normal_cost: 175_000
    segment_rates: [0.0526, 0.0582]
    shortfall_bases: [{year: 2015, installment: 60_000}]
    waiver_bases: [{year: 2015, installment: 25_000}]
    assets: 2_550_000
  expect: 125000
  steps:
    excess_assets: 50000

- id: three-month-plan-year
  source: "26 CFR 1.430(a)-1(g) Ex. 7"
  law_year: 2016
  note: "The target, assets and factor are chosen to give the example's installment."
  facts:
    funding_target: 3_110_000
    assets: 2_000_000
    target_normal_cost: 25_000
    months_in_year: 3
    amortization_factors: {7: 6}
  expect: 71250
  steps:
    new_installment: 185000
    shortfall_charge: 46250

- id: minimum-contribution-430-reg07
  source: "26 CFR 1.430(a)-1(g) Ex. 9"
  law_year: 2016
  facts:
    find: smallest_contribution
    funding_target: 1_100_000
    target_normal_cost: 20_000
    assets: 1_150_000
    carryover_balance: 40_000
    prefunding_balance: 60_000
    shortfall_bases: [{installment: 30_000, present_value: 150_000}]
    amortization_factors: {7: 5.9887}
  expect: 10000
  steps:
    funding_shortfall: 50000
    with_prefunding.trial_minimum: 33301.89
    new_base: 0
    minimum: 50000
    prefunding_used: 0

- id: reduction-lets-prefunding-be-used
  source: "26 CFR 1.430(a)-1(g) Ex. 10"
  law_year: 2016
  facts:
    find: smallest_contribution
    funding_target: 1_100_000
    target_normal_cost: 20_000
    assets: 1_150_000
    carryover_balance: 40_000
    prefunding_balance: 60_000
    shortfall_bases: [{installment: 30_000, present_value: 150_000}]
    amortization_factors: {7: 5.9887}
    balance_reduction: 9_000
  expect: 0
  steps:
    new_base: -109000
    minimum: 31799
    prefunding_used: 799

- id: minimum-contribution-430-reg09
  source: "26 CFR 1.430(a)-1(g) Ex. 12"
  law_year: 2017
  facts:
    funding_target: 2_000_000
    assets: 1_600_000
    segment_rates: [0.0575, 0.0625]
    shortfall_bases: [{year: 2016, amount: 300_000, original_rates: [0.055, 0.06]}]
  expect: 73497.34
  steps:
    shortfall_base_2016.installment: 50357.80
    earlier_installments_value: 263046.13
    new_base: 136953.87
    new_installment: 23139.54

- id: transition-in-2008
  source: "26 CFR 1.430(a)-1(g) Ex. 14"
  law_year: 2008
  facts:
    funding_target: 2_500_000
    assets: 1_800_000
    carryover_balance: 100_000
    amortization_factors: {7: 6}
  steps:
    transition_target: 2300000
    new_base: 600000

- id: minimum-contribution-430-reg10
  source: "Computed from IRC 430 (model-labelled)"
  law_year: 2022
  facts:
    funding_target: 12_000_000
    target_normal_cost: 400_000
    assets: 9_600_000
    prefunding_balance: 200_000
    segment_rates: [0.0475, 0.052, 0.059]
    shortfall_bases: [{year: 2019, installment: 180_000}, {year: 2021, installment: 95_000}]
    waiver_bases: [{year: 2020, installment: 60_000}]
    balances_elected: neither
  expect: 679773.81
  steps:
    funding_shortfall: 2600000
    earlier_installments_value: 224163.33
    new_base: 2375836.67
    amortization_factor: 10.8104
    new_installment: 219773.81

- id: minimum-contribution-430-reg12
  source: "Computed from IRC 430 (model-labelled)"
  law_year: 2023
  facts:
    find: smallest_contribution
    funding_target: 5_400_000
    target_normal_cost: 180_000
    assets: 4_500_000
    carryover_balance: 30_000
    prefunding_balance: 70_000
    segment_rates: [0.0475, 0.05, 0.0575]
    shortfall_bases: [{year: 2022, installment: 55_000}]
  expect: 174124.70
  steps:
    funding_shortfall: 1000000
    earlier_installments_value: 572784.44
    new_base: 427215.56
    new_installment: 39124.70
    minimum: 274124.70

- id: minimum-contribution-430-reg13
  source: "Computed from IRC 430 (model-labelled)"
  law_year: 2024
  facts:
    funding_target: 20_000_000
    target_normal_cost: 600_000
    assets: 18_200_000
    segment_rates: [0.0475, 0.0495, 0.056]
    shortfall_bases: [{year: 2022, installment: 150_000}, {year: 2023, installment: 130_000}]
  expect: 784746.57
  steps:
    earlier_installments_value: 2842732.42
    new_base: -1042732.42
    new_installment: -95253.43
    shortfall_charge: 184746.57
