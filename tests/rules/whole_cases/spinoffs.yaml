- id: spinoff-414l-01
  source: EA-2A 2009 Q50
  case:
    as_of: 1/1/2010
    plan: {early_retirement: {unreduced_age: 55, unreduced_service: 20}}
    assumptions: {interest: 7%, preretirement_mortality: false, dx: {55: 229_697, 65: 109_332}, nx: {55: 2_724_628, 65: 1_089_694}}
    people:
      a: {born: 1/1/1955, hired: 1/1/1990, monthly_accrued_benefit: 1_500}
      b: {born: 1/1/1960, hired: 1/1/1995, monthly_accrued_benefit: 1_125}
      c: {born: 1/1/1955, hired: 1/1/2000, monthly_accrued_benefit: 750}
  expect: {spinoff_transfer: 373_286.62, b.spinoff_transfer: 114_173.88}
- id: spinoff-01
  source: EA-2B 2007 Q23
  case:
    valuation: {date: 1/1/2007, market_value: 100_000_000, assets: 110_000_000, credit_balance: 15_000_000}
    spinoff:
      plans:
        - {name: b, accrued_liability: 34_000_000, category_3: 18_000_000, category_4: 6_000_000, category_5: 3_000_000}
        - {name: c, accrued_liability: 106_000_000, category_3: 42_000_000, category_4: 24_000_000, category_5: 37_000_000}
  expect: {spinoff_account: 8_525_000, spinoff_assets: 24_750_000}
- id: one-division-from-the-formula
  source: "Separate calculation: 2 x 6,000 x 12 / 1.05^15, which is under 3% of 3,000,000"
  case:
    plan: {formula: {monthly_amount: 50}}
    assumptions: {interest: 5%, annuity_factors: {65: 12}}
    valuation: {date: 1/1/2026, market_value: 3_000_000}
    people:
      Drivers: {group: trucking, lives: 2, age: 50, service: 10}
      Smith: {age: 60, service: 30}
    spinoff: {participants: [trucking]}
  expect: {spinoff_transfer: 69_266.46, de_minimis_transfer: true}
- id: unknown-participant
  source: A misspelled name would otherwise move nothing
  case:
    people: {Smith: {age: 60}}
    spinoff: {participants: [Smyth]}
    ask: [spinoff_transfer]
  error: has Smyth, who is not in the case
- id: underfunded-plan-by-priority-category
  source: "Separate calculation: 150,000 + 100,000 x 350,000 / 500,000"
  case:
    valuation: {market_value: 500_000}
    people: {Smith: {category_3_value: 150_000, category_4_value: 100_000}, Jones: {category_4_value: 400_000, category_5_value: 60_000}}
    spinoff: {participants: [Smith]}
  expect: {spinoff_allocation: 220_000}
