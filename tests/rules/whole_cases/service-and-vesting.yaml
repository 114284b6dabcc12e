- id: vested-benefit-01
  source: EA-2L 2021 Q23
  case:
    law_year: 2020
    plan: {normal_retirement_age: 65, formula: {rate: 0.05, service_basis: participation}}
    people: {Smith: {age: 65, participation: 2, average_pay: 80000}}
  expect: {vesting: 8000}
- id: service-credit-reg54
  source: 29 CFR 2530.204-2(c)(4)(iv) Ex.
  case:
    as_of: 1981-12-31
    plan: {service: {hours_for_full_year: 1800}}
    people: {Smith: {hired: 1980-06-01, entered: 1981-07-01, hours_per_month: 100}}
  expect: {accrual_service: 0.333333}
- id: from-hours-to-the-vested-benefit
  source: >-
    Separate calculation: 21 on 8/1/2022, so entry on 1/1/2023; accrual in 2023 and 2025; vesting
    in 2019, 2021, 2022, 2023 and 2025; 60% × 2% × 2 × 42,000
  case:
    plan:
      eligibility: {minimum_age: 21, months_of_service: 12, entry_dates: semiannual}
      formula: {rate: 2%, service_basis: participation, average_years: 3}
      vesting: {schedule: seven_year_graded, excludes_years_before_18: true}
    people:
      Smith:
        born: 8/1/2001
        hired: 1/1/2018
        hours: {2018: 1200, 2019: 1100, 2020: 700, 2021: 1500, 2022: 2000, 2023: 2000, 2024: 900, 2025: 2000}
        pay: [40000, 42000, 44000]
  expect: {entry_date: 2023-01-01, benefit_service: 2, vesting_service: 5, vested_percent: 0.6, vesting: 1008}
- id: a-short-gap-counts-for-vesting-only
  source: "Separate calculation: 28 + 45 months of work and a gap of 9; 80% × 73/12 × $60"
  case:
    plan: {formula: {monthly_amount: 60}, vesting: seven_year_graded}
    people:
      Smith: {born: 1/1/1980, hired: 3/1/2019, rehires: [{left: 6/30/2021, rehired: 4/1/2022}]}
  expect: {vesting_service: 6, monthly_vesting: 292}
- id: full-vesting-waits-for-the-fifth-anniversary
  source: "IRC 411(a)(8)(B): entry in 2023 at 64; three years on the graded schedule give 20%"
  case:
    plan: {normal_retirement_anniversary: 5, vesting: seven_year_graded}
    people: {Smith: {born: 1/1/1959, hired: 1/1/2023}}
  expect: {normal_retirement_date: 2028-01-01, vested_percent: 0.2, 2028.vested_percent: 1}
- id: a-slower-schedule-keeps-the-percentage-reached
  source: "IRC 411(a)(10)(A): 20% after two years on the old schedule, and nothing after four on the new"
  case:
    plan:
      vesting: six_year_graded
      amendments: [{effective: 1/1/2024, vesting: five_year_cliff}]
    people: {Smith: {age: 40, hired: 1/1/2022}}
  expect: {vested_percent: 0.2}
- id: no-benefit-before-entry
  source: "Separate calculation: a year of service is complete on 3/31/2026"
  case:
    plan: {eligibility: {months_of_service: 12, entry_dates: semiannual}, formula: {monthly_amount: 50}}
    people: {Smith: {hired: 4/1/2025}}
  expect: {participation_date: 2026-07-01, participation: 0, accrued_benefit: 0}
- id: a-part-timer-has-not-entered
  source: "IRC 410(a)(3)(A): no period has 1,000 hours"
  case:
    plan: {eligibility: {months_of_service: 12}, formula: {monthly_amount: 50}}
    people: {Smith: {hired: 4/1/2020, hours_per_week: 15}}
  expect: {participation: 0, accrued_benefit: 0}
- id: no-double-proration
  source: "29 CFR 2530.204-2(d): 1% × 30,000 × 2, each year of 1,500 hours in full"
  case:
    plan: {formula: {rate: 1%}, service: {hours_for_full_year: 2000}}
    people: {Smith: {hired: 1/1/2024, hours: {2024: 1500, 2025: 1500}, pay: 30000}}
  expect: {accrued_benefit: 600}
- id: parity-erases-accrual-too
  source: "IRC 411(a)(6)(D): two nonvested years, five breaks, then three years at $40"
  case:
    plan: {formula: {monthly_amount: 40}, vesting: five_year_cliff}
    people:
      Smith: {age: 40, hired: 1/1/2016, hours: {2016: 2000, 2017: 2000, 2023: 2000, 2024: 2000, 2025: 2000}}
  expect: {vesting_service: 3, monthly_accrued_benefit: 120, vesting: 0}
- id: a-july-plan-year
  source: "Separate calculation: 1% × 10 × 50,000, and a year later 1% × 11 × 52,000"
  case:
    plan: {formula: {rate: 1%}}
    people: {Smith: {hired: 7/1/2016, pay: {2025: 50000}}}
    assumptions: {salary_scale: 4%}
    valuation: {date: 7/1/2026}
  expect: {accrued_benefit: 5000, 6/30/2027.accrued_benefit: 5720}
- id: a-cliff-too-slow-for-a-cash-balance-plan
  source: IRC 411(a)(13)(B)
  case:
    plan: {cash_balance: {pay_credit_rate: 5%}, vesting: {percent_by_years: {5: 100%}}}
  expect: {vesting_schedule_test: false}
- id: rehired-after-the-last-day
  source: The dates cannot all be true
  case:
    people: {Smith: {hired: 1/1/2010, left: 1/1/2015, rehires: [{left: 1/1/2012, rehired: 1/1/2018}]}}
    ask: service
  error: "people.Smith.rehires.0.rehired: is after the last day of employment"
- id: service-credit-reg51
  source: 29 CFR 2530.200b-2(b)(2)(iii)(C) Ex.
  case:
    law_year: 1976
    people:
      Smith: {timesheet: {absences: [{hourly_rate: 3, weekly_hours: 40, weeks_absent: 26, weeks_paid: 12, lump_sum: 1000}]}}
  expect: {hours_of_service: 501}
- id: service-credit-reg53
  source: 29 CFR 2530.200b-3(f)(4)(iii) Ex., method (B)
  note: The regulation prints 1,009.67, from two slips of arithmetic.
  case:
    law_year: 1976
    people:
      Smith:
        timesheet:
          earnings: [{hourly_rate: 3, earnings: 675}, {hourly_rate: 3.5, earnings: 1575}, {hourly_rate: 3.6, earnings: 810}]
  expect: {hours_of_service: 1020}
- id: three-rehires
  source: >-
    Separate calculation. Smith was vested and re-enters at once: 6.5 years and then 35 months.
    Jones was not, and starts again after five breaks. Brown left before entering.
  case:
    plan:
      eligibility: {months_of_service: 12, entry_dates: semiannual}
      vesting: five_year_cliff
    people:
      Smith: {hired: 3/1/2005, rehires: [{left: 12/31/2012, rehired: 2/1/2023}]}
      Jones: {hired: 3/1/2014, rehires: [{left: 12/31/2016, rehired: 2/1/2023}]}
      Brown: {hired: 3/1/2021, rehires: [{left: 4/30/2022, rehired: 10/1/2022}]}
  expect:
    Smith.entry_after_rehire: 2023-02-01
    Smith.participation_date: 2006-07-01
    Smith.participation: 9.41667
    Jones.participation_date: 2024-07-01
    Jones.participation: 1.5
    Brown.participation_date: 2022-10-01
- id: a-rehire-in-a-plan-that-counts-hours
  source: "Separate calculation: two years, six breaks, and a new year of service by 2/28/2024"
  case:
    plan: {eligibility: {months_of_service: 12, entry_dates: semiannual}, vesting: five_year_cliff}
    people: {Smith: {hired: 1/1/2015, hours_per_week: 40, rehires: [{left: 12/31/2016, rehired: 3/1/2023}]}}
  expect: {entry_after_rehire: 2024-07-01, vesting_service: 3}
- id: top-heavy-vesting-is-kept
  source: "IRC 411(a)(10)(A): 40% after three years in 2024, while the cliff still gives nothing"
  case:
    plan: {vesting: {schedule: five_year_cliff, top_heavy_schedule: six_year_graded}, top_heavy_years: [2023, 2024]}
    people: {Smith: {age: 40, hired: 1/1/2022}}
  expect: {vested_percent: 0.4}
- id: a-standard-termination-vests-everyone
  source: IRC 411(d)(3)
  case:
    plan: {vesting: five_year_cliff}
    termination: {date: 12/31/2025, kind: standard}
    people: {Smith: {age: 40, hired: 1/1/2024}}
  expect: {vested_percent: 1}
