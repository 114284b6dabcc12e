- id: at-risk-status-01
  source: "EA-2A 2009 Q8"
  case: {valuation: {date: 1/1/2010}, years: {2009: {ftap: 0.78}}}
  expect: {at_risk_status: false, at_risk_status.ftap_threshold: 0.75}

- id: at-risk-funding-target-reg01
  source: "Computed from IRC 430(i) (model-labelled)"
  case:
    valuation:
      date: 1/1/2024
      earlier_at_risk_years: [2022, 2023]
      participant_count: 1200
      funding_target: 50_000_000
      target_on_at_risk_assumptions: 56_000_000
    years: {2023: {ftap: 0.74, at_risk_ftap: 0.66}}
  expect: {applicable_funding_target: 55304000.0, at_risk_funding_target.load: 2840000.0}

- id: minimum-contribution-430-reg16
  source: "Separate calculation from IRC 430 (model-labelled)"
  case:
    valuation:
      date: 1/1/2026
      first_15_year_plan_year: 2022
      funding_target: 40_000_000
      assets: 30_000_000
      carryover_balance: 0
      prefunding_balance: 0
      segment_rates: {first: 0.0475, second: 0.0525, third: 0.057}
      shortfall_bases:
        - {year: 2022, installment: 950_000}
        - {year: 2023, installment: -250_000}
        - {year: 2024, installment: 240_000}
        - {year: 2025, installment: 70_000}
      earlier_at_risk_years: [2022, 2023, 2025]
      participant_count: 900
      target_on_at_risk_assumptions: 44_500_000
      value_of_accruals: 1_200_000
      accruals_on_at_risk_assumptions: 1_350_000
      employee_contributions: 0
      expenses: 150_000
    years: {2025: {ftap: 0.76, at_risk_ftap: 0.68}}
  expect: {minimum_contribution: 2782070.88, applicable_funding_target: 42692000.0, applicable_normal_cost: 1429200.0}
