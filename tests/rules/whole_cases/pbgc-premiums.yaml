- id: size-of-the-employer-left-open
  source: "Separate calculation: 25 × 83 + 45 × 100"
  case:
    valuation: {date: 1/1/2020, participant_count: 25, premium_funding_target: 600000, market_value: 500000}
  expect: {pbgc_premium: 6575}
  assumes: [employer.employees]

- id: small-employer
  source: "Separate calculation: 25 × 83 + 5 × 25²"
  case:
    employer: {employees: 25}
    valuation: {date: 1/1/2020, participant_count: 25, premium_funding_target: 600000, market_value: 500000}
  expect: {pbgc_premium: 5200, flat_rate_premium: 2075, variable_rate_cap: 3125}
