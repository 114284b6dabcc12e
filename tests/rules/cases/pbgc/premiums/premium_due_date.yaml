- id: a-calendar-year
  source: 29 CFR 4007.11(a)(1)
  facts: {plan_year_begins: 2026-01-01}
  expect: 2026-10-15

- id: a-part-month-is-skipped-and-so-is-a-saturday
  source: "Calendar: August is the first full month, and 5/15/2027 is a Saturday"
  facts: {plan_year_begins: 2026-07-02}
  expect: 2027-05-17

- id: a-holiday-is-skipped
  source: "Calendar: 2/15/2027 is the third Monday of February"
  facts: {plan_year_begins: 2026-05-01}
  expect: 2027-02-16

- id: a-month-early-for-2025
  source: Pub. L. 114-74, section 502
  facts: {plan_year_begins: 2025-01-01}
  expect: 2025-09-15

- id: a-plan-adopted-late-has-90-days
  source: "Calendar: 12/1/2026 + 30 + 31 + 28 + 1 days"
  facts: {plan_year_begins: 2026-01-01, new_plan_adopted: 2026-12-01}
  expect: 2027-03-01

- id: a-plan-adopted-early-keeps-the-normal-date
  source: 29 CFR 4007.11(c)
  facts: {plan_year_begins: 2026-01-01, new_plan_adopted: 2026-03-01}
  expect: 2026-10-15

- id: thirty-days-after-a-change-of-plan-year
  source: 29 CFR 4007.11(b)
  facts: {plan_year_begins: 2026-03-01, plan_year_change_adopted: 2026-12-06}
  expect: 2027-01-05

- id: the-final-filing-goes-with-form-501
  source: 29 CFR 4007.11(d), as of 2024
  facts: {plan_year_begins: 2024-01-01, form_501_filed: 2024-06-12}
  expect: 2024-06-12

- id: reconciling-an-estimate
  source: 29 CFR 4007.11(a)(2)
  facts: {plan_year_begins: 2026-01-01, reconciliation: true}
  expect: 2027-04-30

- id: earlier-due-dates-are-refused
  source: They depended on the size of the plan
  facts: {plan_year_begins: 2012-01-01}
  error: is before 2014

- id: a-new-plan-has-no-extension-for-2025
  source: Pub. L. 114-74, section 502, which applies notwithstanding 29 CFR 4007.11
  facts: {plan_year_begins: 2025-01-01, new_plan_adopted: 2025-08-01}
  expect: 2025-09-15

- id: nor-has-a-newly-covered-plan-whose-year-ends-in-2026
  source: "Pub. L. 114-74, section 502: the ninth month from October is June"
  facts: {plan_year_begins: 2025-10-01, coverage_began: 2026-05-20}
  expect: 2026-06-15

- id: nor-a-continuation-plan
  source: Pub. L. 114-74, section 502
  facts: {plan_year_begins: 2025-01-01, continuation_valuation_date: 2025-12-31}
  expect: 2025-09-15

- id: nor-a-changed-plan-year-though-a-weekend-still-counts
  source: "Pub. L. 114-74, section 502: 11/15/2025 is a Saturday"
  facts: {plan_year_begins: 2025-03-01, plan_year_change_adopted: 2025-12-06}
  expect: 2025-11-17

- id: form-501-does-not-advance-the-2025-date
  source: Pub. L. 114-74, section 502
  facts: {plan_year_begins: 2025-01-01, form_501_filed: 2025-06-12}
  expect: 2025-09-15

- id: a-2025-reconciliation-runs-from-the-statutory-date
  source: "Calendar: the sixth month that begins after 9/15/2025 is March"
  facts: {plan_year_begins: 2025-01-01, new_plan_adopted: 2025-08-01, reconciliation: true}
  expect: 2026-03-31

- id: a-year-that-began-in-2024-keeps-its-extension
  source: "Calendar: 8/1/2025 + 30 + 30 + 30 days"
  facts: {plan_year_begins: 2024-12-01, new_plan_adopted: 2025-08-01}
  expect: 2025-10-30
