# One plan, described once. `studyapp case --stages` lists all that can be asked of it.
plan:
  effective: 1/1/2010
  formula: {rate: 2%, average_years: 3}
  early_retirement: {from_age: 55, reduction_per_month: 5/12%}
  basis: {interest: 6%, mortality_table: applicable_2024}
  vesting: {schedule: seven_year_graded}
  amendments:
    - {effective: 1/1/2023, formula: {rate: 2.5%}}
people:
  Smith: {born: 1/1/1968, hired: 1/1/2012, ownership: 60%, pay: {2023: 340000, 2024: 350000, 2025: 380000}}
  Jones: {born: 1/1/1966, hired: 5/1/2005, starts: 1/1/2026, pay: {2023: 72000, 2024: 75000, 2025: 78000}}
  Brown: {born: 7/1/1985, hired: 1/1/2019, pay: {2023: 51000, 2024: 54000, 2025: 57000}}
assumptions: {mortality_table: applicable_2024, salary_scale: 3%}
valuation: {date: 1/1/2026, segment_rates: [4.75%, 5.25%, 5.75%], assets: 1200000, market_value: 1200000}
versions:
  richer: {plan: {amendments: [{effective: 1/1/2023, formula: {rate: 2.75%}}]}}
ask:
  - Smith.accrued_benefit
  - Smith.limit_415b
  - Brown.vesting
  - Jones.early_retirement
  - Jones.qjsa
  - Brown.present_value
  - total.accrued_benefit
  - highly_compensated
  - ratio_percentage
  - top_heavy_ratio
  - funding_target
  - target_normal_cost
  - minimum_contribution
  - deduction_404o
  - aftap
  - pbgc_premium
  - change.richer.funding_target
