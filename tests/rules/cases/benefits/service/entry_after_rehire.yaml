- id: vested-on-leaving
  source: 26 CFR 1.410(a)-4(b)(2) Ex. 3
  law_year: 1990
  facts: {minimum_age: 0, hire_date: 1966-07-01, separation_date: 1976-06-30, rehire_date: 1990-02-01, vested: true, one_year_holdout: true, entry_dates: semiannual}
  expect: 1990-02-01
- id: five-years-and-five-breaks
  source: "26 CFR 1.410(a)-4(b)(2) Ex. 4, with dates supplied: a new year of service ends on 1/31/1991"
  law_year: 1990
  facts: {minimum_age: 0, hire_date: 1980-01-01, separation_date: 1984-12-31, rehire_date: 1990-02-01, entry_dates: semiannual}
  expect: 1991-07-01
  steps: {earlier_service: 5, breaks: 5}
- id: four-breaks-erase-nothing
  source: IRC 410(a)(5)(D)(i)(I)
  facts: {birth_date: 1980-01-01, hire_date: 2018-01-01, separation_date: 2019-12-31, rehire_date: 2024-10-15, entry_dates: semiannual}
  expect: 2024-10-15
- id: breaks-fewer-than-the-years
  source: IRC 410(a)(5)(D)(i)(II)
  facts: {birth_date: 1970-01-01, hire_date: 2012-01-01, separation_date: 2017-12-31, rehire_date: 2023-03-01, entry_dates: semiannual}
  expect: 2023-03-01
- id: layoff-and-quit-are-spanned
  source: "26 CFR 1.410(a)-7(c)(2)(v) Ex., with dates supplied: 13 months by the return"
  facts: {minimum_age: 0, hire_date: 2024-01-01, absent_from: 2024-07-01, separation_date: 2024-08-31, rehire_date: 2025-02-01, entry_dates: semiannual}
  expect: 2025-02-01
  steps: {terms.service_met: 2024-12-31}
- id: layoff-and-quit-are-not-spanned
  source: "The same example: back over 12 months after the layoff began, with 8 months' credit"
  facts: {minimum_age: 0, hire_date: 2024-01-01, absent_from: 2024-07-01, separation_date: 2024-08-31, rehire_date: 2025-08-01, entry_dates: semiannual}
  expect: 2026-01-01
  steps: {terms.service_met: 2025-11-30}
- id: entry-date-passed-while-away
  source: 26 CFR 1.410(a)-7(c)(3)(iii)(B), with dates supplied
  facts: {birth_date: 1980-01-01, hire_date: 2024-03-01, separation_date: 2025-04-30, rehire_date: 2025-09-15, entry_dates: semiannual}
  expect: 2025-09-15
- id: held-out-and-dated-back
  source: "26 CFR 1.410(a)-7(c)(5)(i)(B) Ex., with dates supplied: 7 months, 15 away, and 5 more"
  facts: {minimum_age: 0, hire_date: 2020-01-01, separation_date: 2020-07-31, rehire_date: 2021-11-01, rule_of_parity: false, one_year_holdout: true, entry_dates: semiannual}
  expect: 2022-07-01
  steps: {terms.service_met: 2022-03-31}
- id: one-break-after-two-years-of-hours
  source: "29 CFR 2530.200b-4(b)(4)(i)(A): the service before the break counts"
  law_year: 1979
  facts: {birth_date: 1946-01-01, minimum_age: 25, hire_date: 1976-01-01, hours_in_first_12_months: 2000, later_hours: {1977: 1000, 1979: 800}, separation_date: 1977-11-03, rehire_date: 1979-06-01, one_year_holdout: true}
  expect: 1979-06-01
  steps: {earlier_service: 2, breaks: 1}
- id: a-late-return-is-a-fifth-break
  source: "Separate calculation: 2020-2023 have no hours and 2024 has 300; a new year ends on 10/31/2025"
  facts: {minimum_age: 0, hire_date: 2018-01-01, hours_in_first_12_months: 2000, later_hours: {2019: 2000, 2024: 300}, separation_date: 2019-12-31, rehire_date: 2024-11-01, hours_after_rehire: 2000, entry_dates: semiannual}
  expect: 2026-01-01
  steps: {breaks: 5}
- id: a-break-restarts-two-years
  source: "IRC 410(a)(5)(B): 24 months from the return end on 2/28/2025"
  facts: {minimum_age: 0, months_of_service: 24, break_restarts_service: true, hire_date: 2020-01-01, separation_date: 2021-06-30, rehire_date: 2023-03-01, entry_dates: semiannual}
  expect: 2025-07-01
- id: back-before-leaving
  source: The dates are out of order
  facts: {minimum_age: 0, hire_date: 2020-01-01, separation_date: 2021-06-30, rehire_date: 2021-03-01}
  error: must be after the separation date
