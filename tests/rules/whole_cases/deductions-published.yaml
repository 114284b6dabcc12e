- id: deduction-404o-03
  source: "EA-2A 2009 Q38"
  case:
    valuation:
      date: 1/1/2010
      at_risk_status: false
      funding_target: 1_100_000
      target_normal_cost: 90_000
      deduction: {future_increase: 0}
      at_risk_funding_target: 1_300_000
      at_risk_normal_cost: 100_000
      assets: 900_000
  expect: {deduction_404o: 840000.0, deduction_404o.limit_at_risk_basis: 500000.0}

- id: deduction-404o-04
  source: "EA-2A 2009 Q45"
  case:
    valuation:
      date: 1/1/2010
      at_risk_status: false
      funding_target: 400_000
      target_normal_cost: 50_000
      deduction: {future_increase: 65_000}
      at_risk_funding_target: 600_000
      at_risk_normal_cost: 60_000
      assets: 350_000
  expect: {deduction_404o: 365000.0, deduction_404o.limit_at_risk_basis: 310000.0}

- id: deduction-limit-404-db51
  source: "ASPPA DB guide 2017, chapter 14"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 100_000
      value_of_accruals: 5000
      expenses: 1000
      assets: 85_000
      carryover_balance: 2000
      prefunding_balance: 1000
      projected_funding_target: 125_000
  expect: {deduction_404o: 96_000, deduction_404o.cushion: 75_000}

- id: deduction-404o-01
  source: "EA-2A 2009 Q15"
  case:
    plan: {formula: {rate: 0.03, average_years: 1}}
    people: {A: {born: 1/1/1965, hired: 1/1/2000, pay: {2009: 90_000}}}
    assumptions: {salary_scale: 0.03, retirement_age: 65, annuity_factors: {65: 8.0}}
    valuation: {date: 1/1/2010, at_risk_status: false, segment_rates: {third: 0.07}, assets: 60_000}
  expect: {deduction_404o: 76147.54, funding_target: 55818.5, target_normal_cost: 7423.86, deduction_404o.cushion: 72905.18}
