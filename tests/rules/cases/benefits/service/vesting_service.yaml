- id: year-of-18th-birthday-counts
  source: "Separate calculation: 2020 and 2023"
  facts:
    birth_date: 2002-12-01
    hours: {2019: 1100, 2020: 1000, 2021: 400, 2022: 999, 2023: 2000}
  expect: 2

- id: before-plan-and-declined
  source: "Separate calculation: 2021 and 2023"
  facts:
    plan_effective_year: 2021
    years_declined: [2022]
    hours: {2020: 2000, 2021: 2000, 2022: 2000, 2023: 2000}
  expect: 2

- id: five-breaks-erase
  source: "Separate calculation: 2017-2021 are breaks, so only 2022"
  facts: {hours: {2015: 2000, 2016: 2000, 2017: 500, 2022: 2000}}
  expect: 1

- id: four-breaks-do-not
  source: "Separate calculation: 501 hours is no break"
  facts: {hours: {2015: 2000, 2016: 2000, 2017: 501, 2022: 2000}}
  expect: 3

- id: vested-participant-keeps-service
  source: "IRC 411(a)(6)(D)(iii)"
  facts: {years_to_first_vest: 2, hours: {2010: 2000, 2011: 2000, 2022: 2000}}
  expect: 3

- id: parental-hours-move-to-next-year
  source: "Separate calculation: 2017 gets 501 hours, leaving four breaks"
  facts: {parental_leave_hours: {2016: 900}, hours: {2015: 2000, 2016: 1100, 2022: 2000}}
  expect: 3

- id: parental-hours-earn-no-year
  source: "IRC 411(a)(6)(E)(i)"
  facts: {parental_leave_hours: {2016: 900}, hours: {2015: 2000, 2016: 500}}
  expect: 1

- id: held-out-until-a-year-back
  source: "IRC 411(a)(6)(B)"
  facts: {one_year_holdout: true, hours: {2020: 2000, 2021: 100, 2022: 800}}
  expect: 0

- id: too-many-hours
  source: "A year has at most 8,784 hours"
  facts: {hours: {2020: 9000}}
  error: more hours than there are

- id: age-22-before-1985
  source: "26 CFR 1.411(a)-5(b)(1): only 1982, the year of age 22, and 1983 count"
  law_year: 1984
  facts: {birth_date: 1960-12-01, hours: {1980: 2000, 1981: 2000, 1982: 2000, 1983: 2000}}
  expect: 2

- id: age-18-from-1985
  source: "IRC 411(a)(4)(A): all four years are after age 18"
  law_year: 1985
  facts: {birth_date: 1960-12-01, hours: {1980: 2000, 1981: 2000, 1982: 2000, 1983: 2000}}
  expect: 4

- id: two-breaks-erase-before-1985
  source: "Former IRC 411(a)(6)(D): two breaks erase two years, leaving 1983"
  law_year: 1984
  facts: {hours: {1979: 2000, 1980: 2000, 1983: 2000}}
  expect: 1

- id: a-year-cannot-take-more-than-1000-hours
  source: IRC 411(a)(5)(A)
  facts: {hours: {2025: 1300}, hours_for_year: 2000}
  error: cannot be more than 1,000
