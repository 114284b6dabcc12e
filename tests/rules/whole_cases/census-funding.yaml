- id: from-a-census-to-the-minimum-and-the-limit
  source: >-
    Separate calculation: 20,000 and 3,000 a year at 65 and accruals of 2,660 and 708, times 12, are
    discounted at the second and third rates with and without stabilization
  case:
    plan: {formula: {rate: 2%, average_years: 1}}
    people:
      Smith: {born: 1/1/1971, hired: 1/1/2016, pay: {2025: 100_000}}
      Jones: {born: 1/1/1991, hired: 1/1/2021, pay: {2025: 30_000}}
    assumptions: {salary_scale: 3%, annuity_factors: {65: 12}}
    valuation:
      date: 1/1/2026
      segment_rates: [4.75%, 5.25%, 5.75%]
      unstabilized_segment_rates: [4%, 5%, 5.5%]
      assets: 120_000
      expenses: 1_000
  expect: {minimum_contribution: 24_561.52, deduction_404o: 195_126.07}

- id: an-at-risk-plan-deducts-without-stabilization
  source: "Separate calculation: 20% phased in; 1.5 x (1,100,000 + 40,000) + (110,000 + 4,000) - 900,000"
  case:
    valuation:
      at_risk_status: true
      funding_target: 1_000_000
      unstabilized_funding_target: 1_100_000
      unstabilized_at_risk_target: 1_300_000
      unstabilized_accruals: 110_000
      unstabilized_at_risk_accruals: 130_000
      assets: 900_000
  expect: {deduction_404o: 924_000}

- id: stabilized-liabilities-do-not-stand-in
  source: IRC 404(o)(6)
  case:
    valuation: {funding_target: 1_000_000, target_normal_cost: 90_000, assets: 900_000, unstabilized_segment_rates: [4%, 5%, 5.5%]}
    ask: deduction_404o
  error: "valuation.unstabilized_funding_target: is needed"

- id: the-limit-needs-no-factor-for-the-at-risk-age
  source: "Separate calculation: (1.5 x 12,000 + 1,200) x 12 / 1.05^7 - 100,000"
  case:
    plan: {formula: {monthly_amount: 100}, early_retirement: {from_age: 55, reduction_per_month: 5/9%}}
    people: {Smith: {age: 58, service: 10, annuity_factor: 12}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 5%, 5%], assets: 100_000}
  expect: {deduction_404o: 63_740.98}
  assumes: [valuation.target_on_at_risk_assumptions]
