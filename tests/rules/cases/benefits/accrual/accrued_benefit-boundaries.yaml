- id: years-to-date-over-the-fraction-cap
  source: "Separate calculation: 1% x 60,000 x 37 x min(28, 25) / min(35, 25)"
  facts:
    formula: {rate: 1%, accrual: fractional, fraction_basis: participation, fraction_cap: 25}
    average_pay: 60_000
    years_of_service: 30
    years_of_participation: 28
    age: 58
  expect: 22_200
  steps: {numerator_years: 25, denominator_years: 25}

- id: whole-career-under-the-fraction-cap
  source: "Separate calculation: 1% x 60,000 x 37 x 10 / min(35, 40)"
  facts:
    formula: {rate: 1%, accrual: fractional, fraction_basis: participation, fraction_cap: 40}
    average_pay: 60_000
    years_of_service: 12
    years_of_participation: 10
    age: 40
  expect: 6_342.86
  steps: {denominator_years: 35}

- id: pay-under-the-offset-level
  source: "Separate calculation: (2% x 30,000 - 0.5% x min(30,000, 40,000)) x 10"
  facts:
    formula: {rate: 2%, offset_rate: 0.5%, integration_level: 40_000}
    average_pay: 30_000
    years_of_service: 10
  expect: 4_500
