- id: service-credit-reg54
  source: "29 CFR 2530.204-2(c)(4)(iv)"
  facts:
    hours: {1980: 500, 1981: 1200}
    participation_date: 1981-07-01
    hours_for_full_year: 1800
  law_year: 1981
  expect: 0.333333
  steps: {year_1981.hours: 1200, year_1981.hours_as_participant: 600}

- id: full-none-and-half
  source: "Separate calculation: 1 + 0 + 1,000/2,000"
  facts: {hours: {2023: 2300, 2024: 999, 2025: 1000}, hours_for_full_year: 2000}
  expect: 1.5

- id: minimum-above-1000
  source: "IRC 411(b)(4)(C)"
  facts: {hours: {2025: 1100}, minimum_hours: 1200}
  error: cannot be more than 1,000

- id: a-plan-may-give-a-full-year-for-under-1000-hours
  source: "29 CFR 2530.204-2(c)(2): 900 hours meets the plan's 800, and 700 does not"
  facts: {hours: {2024: 900, 2025: 700}, hours_for_full_year: 800}
  expect: 1
