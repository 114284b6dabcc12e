- id: lump-sum-417e-db03
  source: ASPPA DB guide 2017, ch. 3 lookback illustration, whose answer is March
  law_year: 2016
  facts: {annuity_starting_date: 2016-05-01, stability_period: calendar_month, lookback_months: 2}
  expect: 2016-03-01
  steps: {stability_period_start: 2016-05-01}

- id: last-day-of-a-plan-quarter
  source: 26 CFR 1.417(e)-1(d)(4)(vii)
  facts: {annuity_starting_date: 2024-12-31, stability_period: plan_quarter, lookback_months: 3}
  expect: 2024-07-01

- id: fiscal-plan-year
  source: "Counted back: the plan year began 7/1/2025, and February is five months earlier"
  facts: {annuity_starting_date: 2026-03-01, stability_period: plan_year, lookback_months: 5, plan_year_begins: 2026-07-01}
  expect: 2025-02-01

- id: plan-quarter-that-begins-mid-month
  source: "Counted back: the quarter began 1/15/2026, and December is the last full month before it"
  facts: {annuity_starting_date: 2026-04-10, stability_period: plan_quarter, lookback_months: 1, plan_year_begins: 2020-01-15}
  expect: 2025-12-01

- id: sixth-month
  source: 26 CFR 1.417(e)-1(d)(4)(iv)
  facts: {annuity_starting_date: 2026-03-01, stability_period: plan_year, lookback_months: 6}
  error: must be from 1 to 5
