- id: uncertified-short-year-passes-on-its-presumption
  source: "26 CFR 1.436-1(h)(1)(iii)(A): 85% fell to 75% on 4/1, and the year ended before its tenth month"
  facts: {short_year_ends: 6/30/2025, as_of: 11/1/2025, certifications: [{plan_year: 2024, aftap: 85%}]}
  expect: 0.75
  steps: {prohibited_payments: limited}
- id: uncertified-year-of-ten-months
  source: "26 CFR 1.436-1(h)(3): the short year reached its tenth month"
  facts: {short_year_ends: 10/31/2025, as_of: 11/1/2025, certifications: [{plan_year: 2024, aftap: 95%}]}
  expect: below_60_percent
- id: year-too-short-for-the-drop
  source: "26 CFR 1.436-1(h)(2): a year of three months has no fourth"
  facts: {short_year_ends: 3/31/2025, as_of: 4/1/2025, certifications: [{plan_year: 2024, aftap: 85%}]}
  expect: 0.85
- id: months-count-from-the-new-start
  source: "26 CFR 1.436-1(h)(2): the fourth month of the year from 7/1 is October"
  facts: {short_year_ends: 6/30/2025, as_of: 10/1/2025, certifications: [{plan_year: 2025, aftap: 83%, issued: 5/1/2025}]}
  expect: 0.73
- id: short-year-certified-after-its-end
  source: 26 CFR 1.436-1(h)(1)(iii)(B)
  facts: {short_year_ends: 6/30/2025, as_of: 8/1/2025, certifications: [{plan_year: 2024, aftap: 85%}, {plan_year: 2025, aftap: 91%, issued: 8/1/2025}]}
  expect: 0.91
