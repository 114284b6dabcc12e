- id: asset-value-01
  source: "EA-2A 2009 Q29"
  law_year: 2010
  facts:
    valuation_date: 2010-01-01
    market_value: 9_000_000
    prior_year_effective_rate: 5.6%
    receivables: [{date: 2010-04-01, amount: 100_000}, {date: 2010-09-01, amount: 200_000}]
    corridor_edge: highest
  expect: 10_220_663.54
  steps:
    receivables: 291_512.31
    adjusted_market_value: 9_291_512.31

- id: asset-value-db51
  source: "ASPPA DB guide 2017, example 12-1"
  law_year: 2016
  facts:
    market_value: 10_000
    receivables: [{amount: 2_000}]
    receivables_at_face: true
  expect: 12_000
  steps:
    receivables: 2_000

- id: a-day-late
  source: "Separate calculation: 1,000,000 + 100,000 / 1.05^(8.5/12)"
  facts:
    market_value: 1_000_000
    prior_year_effective_rate: 5%
    receivables: [{date: 2026-09-15, amount: 100_000}, {date: 2026-09-16, amount: 50_000}]
  expect: 1_096_603.07

- id: no-discount-in-2008
  source: "IRC 430(g)(4)(A)"
  law_year: 2008
  facts:
    market_value: 1_000_000
    receivables: [{date: 2008-07-01, amount: 100_000}]
  expect: 1_100_000

- id: year-end-valuation
  source: "Separate calculation: 900,000 - 100,000 x 1.05^0.5"
  facts:
    valuation_date: 2026-12-31
    effective_rate: 5%
    current_year_contributions: [{date: 2026-07-01, amount: 100_000}]
    market_value: 900_000
  expect: 797_530.49

- id: never-below-zero
  source: "26 CFR 1.430(g)-1(d)(2)"
  facts:
    valuation_date: 2026-12-31
    effective_rate: 5%
    current_year_contributions: [{date: 2026-07-01, amount: 100_000}]
    market_value: 95_000
  expect: 0

- id: average-inside-the-corridor
  source: "Separate calculation: earnings of 58,800 and 63,000 bring the earlier values to 1,211,800 and 1,343,000"
  facts:
    earlier_values:
      - {date: 2024-01-01, market_value: 1_000_000, expected_return: 7%, third_segment_rate: 6%}
      - {date: 2025-01-01, market_value: 1_150_000, receivable: 50_000, expected_return: 5%, third_segment_rate: 6%}
    cash_flows:
      - {kind: benefit_payment, date: 2024-07-01, amount: 40_000}
      - {kind: contribution, date: 2025-04-01, amount: 80_000}
    simple_interest: true
    market_value: 1_300_000
  expect: 1_284_933.33
  steps:
    period_1.adjusted_value: 1_211_800
    period_2.adjusted_value: 1_343_000

- id: average-above-the-corridor
  source: "Separate calculation: 110% x 1,000,000"
  facts:
    earlier_values:
      - {date: 2024-01-01, market_value: 1_000_000, expected_return: 7%, third_segment_rate: 6%}
      - {date: 2025-01-01, market_value: 1_150_000, receivable: 50_000, expected_return: 5%, third_segment_rate: 6%}
    cash_flows:
      - {kind: benefit_payment, date: 2024-07-01, amount: 40_000}
      - {kind: contribution, date: 2025-04-01, amount: 80_000}
    simple_interest: true
    market_value: 1_000_000
  expect: 1_100_000

- id: average-below-the-corridor
  source: "Separate calculation: 90% x 1,600,000"
  facts:
    earlier_values:
      - {date: 2024-01-01, market_value: 1_000_000, expected_return: 7%, third_segment_rate: 6%}
      - {date: 2025-01-01, market_value: 1_150_000, receivable: 50_000, expected_return: 5%, third_segment_rate: 6%}
    cash_flows:
      - {kind: benefit_payment, date: 2024-07-01, amount: 40_000}
      - {kind: contribution, date: 2025-04-01, amount: 80_000}
    simple_interest: true
    market_value: 1_600_000
  expect: 1_440_000

- id: compound-expected-earnings
  source: "Separate calculation: (1,000,000 x 1.06 - 40,000 x 1.06^0.5 + 1,050,000) / 2"
  facts:
    market_value: 1_050_000
    earlier_values: [{date: 2025-01-01, market_value: 1_000_000, expected_return: 6%}]
    cash_flows: [{kind: benefit_payment, date: 2025-07-01, amount: 40_000}]
  expect: 1_034_408.74

- id: averaging-too-far-back
  source: "IRC 430(g)(3)(B)(ii)"
  facts:
    market_value: 100
    earlier_values:
      - {date: 2023-01-01, market_value: 100, expected_return: 5%}
      - {date: 2024-01-01, market_value: 100, expected_return: 5%}
      - {date: 2025-01-01, market_value: 100, expected_return: 5%}
  error: "25th month"

- id: periods-longer-than-a-year
  source: "26 CFR 1.430(g)-1(c)(2)(ii)(A)"
  facts:
    market_value: 100
    earlier_values: [{date: 2024-01-01, market_value: 100, expected_return: 5%}]
  error: "equal periods"
