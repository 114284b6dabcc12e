accrual-for-part-years:
  - blind: 200
    chain:
      - {name: service, rule: accrual_service, facts: {hours: {2021: 1200, 2022: 800, 2023: 1050, 2024: 1050, 2025: 2150}, hours_for_full_year: 1800, participation_date: 2021-07-01}}
      - {name: benefit, rule: accrued_benefit, facts: {formula: {monthly_amount: 80, service_basis: participation}, years_of_participation: '{{ service.years }}', period: monthly}}
  - blind: 229.166667
    chain:
      - {name: service, rule: accrual_service, facts: {hours: {2021: 1700, 2022: 2150, 2023: 950, 2024: 1750, 2025: 1100}, hours_for_full_year: 1800, participation_date: 2021-07-01}}
      - {name: benefit, rule: accrued_benefit, facts: {formula: {monthly_amount: 75, service_basis: participation}, years_of_participation: '{{ service.years }}', period: monthly}}
entry-date-counting-hours:
  - blind: '2024-07-01'
    rule: entry_date
    facts: {birth_date: 2001-10-14, hire_date: 2023-04-22, entry_dates: quarterly, hours_in_first_12_months: 1180, later_periods: plan_year, later_hours: {2024: 1180}}
  - blind: '2024-10-01'
    rule: entry_date
    facts: {birth_date: 2003-09-08, hire_date: 2023-06-15, entry_dates: quarterly, hours_in_first_12_months: 1340, later_periods: plan_year, later_hours: {2024: 1070}}
hours-credited-for-paid-absences:
  - blind: 1201
    rule: hours_of_service
    facts: {hours_worked: 665, absences: [{weeks_absent: 1, weeks_paid: 1, weekly_hours: 35}, {weeks_absent: 23, weeks_paid: 13, weekly_hours: 35, lump_sum: 4500, hourly_rate: 35}]}
  - blind: 906.428571
    rule: hours_of_service
    facts: {hours_worked: 385, absences: [{weeks_absent: 2, weeks_paid: 2, weekly_hours: 35}, {weeks_absent: 23, weeks_paid: 8, weekly_hours: 35, lump_sum: 6000, hourly_rate: 35}]}
is-entry-date-soon-enough:
  - blind: true
    rule: entry_date
    facts: {birth_date: 2004-07-09, hire_date: 2024-09-16}
    answer: "date(2026, 1, 1) <= steps.latest_entry_date"
  - blind: true
    rule: entry_date
    facts: {birth_date: 2004-02-17, hire_date: 2024-12-17}
    answer: "date(2026, 1, 1) <= steps.latest_entry_date"
is-vesting-schedule-allowed:
  - blind: true
    rule: vesting_schedule_test
    facts: {percent_by_years: {2: 40%, 3: 50%, 4: 75%, 5: 100%}, top_heavy: false, hybrid: false}
  - blind: false
    rule: vesting_schedule_test
    facts: {percent_by_years: {3: 20%, 4: 60%, 5: 100%}, top_heavy: false, hybrid: true}
normal-retirement-age-late-entrant:
  - blind: '2030-01-01'
    rule: normal_retirement_date
    facts: {birth_date: 1961-11-01, participation_date: 2025-01-01, plan_age: 67, plan_anniversary: 5}
  - blind: '2028-01-01'
    rule: normal_retirement_date
    facts: {birth_date: 1962-11-01, participation_date: 2023-01-01, plan_age: 62, plan_anniversary: 10}
total-vested-benefits-of-three:
  - blind: 22920
    chain:
      - {name: smith, rule: vesting, facts: {years_of_service: 4, age: 35, normal_retirement_age: 62, schedule: seven_year_graded, benefit: {formula: {rate: 2.5%}, years_of_service: 4, average_pay: 58000}}}
      - {name: jones, rule: vesting, facts: {years_of_service: 4, age: 62, normal_retirement_age: 62, schedule: seven_year_graded, benefit: {formula: {rate: 2.5%}, years_of_service: 4, average_pay: 73000}}}
      - {name: brown, rule: vesting, facts: {years_of_service: 7, age: 46, normal_retirement_age: 62, schedule: seven_year_graded, benefit: {formula: {rate: 2.5%}, years_of_service: 7, average_pay: 76000}}}
    answer: "smith.result + jones.result + brown.result"
  - blind: 24066
    chain:
      - {name: smith, rule: vesting, facts: {years_of_service: 5, age: 43, normal_retirement_age: 62, schedule: seven_year_graded, benefit: {formula: {rate: 3.5%}, years_of_service: 5, average_pay: 50000}}}
      - {name: jones, rule: vesting, facts: {years_of_service: 4, age: 62, normal_retirement_age: 62, schedule: seven_year_graded, benefit: {formula: {rate: 3.5%}, years_of_service: 4, average_pay: 66000}}}
      - {name: brown, rule: vesting, facts: {years_of_service: 6, age: 49, normal_retirement_age: 62, schedule: seven_year_graded, benefit: {formula: {rate: 3.5%}, years_of_service: 6, average_pay: 57000}}}
    answer: "smith.result + jones.result + brown.result"
vested-benefit-by-elapsed-time:
  - blind: 212.666667
    chain:
      - {name: service, rule: elapsed_time_service, facts: {years_to_first_vest: 3, periods: [{first_day: 2019-11-01, last_day: 2023-01-31}, {first_day: 2024-06-01, last_day: 2025-12-31}]}}
      - {name: accrual, rule: elapsed_time_service, facts: {years_to_first_vest: 3, periods: [{first_day: 2019-11-01, last_day: 2023-01-31}, {first_day: 2024-06-01, last_day: 2025-12-31}], purpose: accrual}}
      - {name: vested, rule: vesting, facts: {years_of_service: '{{ service.years }}', schedule: seven_year_graded, benefit: {formula: {monthly_amount: 110}, years_of_service: '{{ accrual.years }}', period: monthly}}}
  - blind: 80
    chain:
      - {name: service, rule: elapsed_time_service, facts: {years_to_first_vest: 3, periods: [{first_day: 2021-05-01, last_day: 2023-04-30}, {first_day: 2024-01-01, last_day: 2025-12-31}]}}
      - {name: accrual, rule: elapsed_time_service, facts: {years_to_first_vest: 3, periods: [{first_day: 2021-05-01, last_day: 2023-04-30}, {first_day: 2024-01-01, last_day: 2025-12-31}], purpose: accrual}}
      - {name: vested, rule: vesting, facts: {years_of_service: '{{ service.years }}', schedule: seven_year_graded, benefit: {formula: {monthly_amount: 50}, years_of_service: '{{ accrual.years }}', period: monthly}}}
vested-benefit-of-young-hire:
  - blind: 616
    chain:
      - {name: service, rule: vesting_service, facts: {hours: {2018: 1300, 2019: 1100, 2020: 650, 2021: 800, 2022: 1400, 2023: 1980, 2024: 1980, 2025: 2080}, birth_date: 2002-07-01, years_to_first_vest: 3}}
      - {name: participation, rule: accrual_service, facts: {hours: {2018: 1300, 2019: 1100, 2020: 650, 2021: 800, 2022: 1400, 2023: 1980, 2024: 1980, 2025: 2080}, participation_date: 2024-01-01}}
      - {name: vested, rule: vesting, facts: {years_of_service: '{{ service.vesting_years }}', schedule: seven_year_graded, benefit: {formula: {rate: 1.75%, service_basis: participation}, years_of_participation: '{{ participation.years }}', pay_history: {pay: {2023: 42000, 2024: 44000, 2025: 46000}, years_averaged: 3, period: final}}}}
  - blind: 1322.66667
    chain:
      - {name: service, rule: vesting_service, facts: {hours: {2018: 900, 2019: 650, 2020: 1350, 2021: 1200, 2022: 1500, 2023: 2040, 2024: 1980, 2025: 1920}, birth_date: 2002-10-01, years_to_first_vest: 3}}
      - {name: participation, rule: accrual_service, facts: {hours: {2018: 900, 2019: 650, 2020: 1350, 2021: 1200, 2022: 1500, 2023: 2040, 2024: 1980, 2025: 1920}, participation_date: 2024-01-01}}
      - {name: vested, rule: vesting, facts: {years_of_service: '{{ service.vesting_years }}', schedule: seven_year_graded, benefit: {formula: {rate: 2%, service_basis: participation}, years_of_participation: '{{ participation.years }}', pay_history: {pay: {2023: 39000, 2024: 41000, 2025: 44000}, years_averaged: 3, period: final}}}}
vesting-years-with-breaks:
  - blind: 6
    rule: vesting_service
    facts: {hours: {2013: 1700, 2014: 1300, 2015: 1150, 2016: 1100, 2017: 200, 2018: 600, 2019: 300, 2020: 300, 2021: 400, 2022: 400, 2023: 1250, 2024: 900, 2025: 1600}, birth_date: 1994-07-01, parental_leave_hours: {2019: 500}}
  - blind: 5
    rule: vesting_service
    facts: {hours: {2013: 1350, 2014: 1450, 2015: 1300, 2016: 1400, 2017: 100, 2018: 250, 2019: 150, 2020: 200, 2021: 200, 2022: 350, 2023: 1200, 2024: 1250, 2025: 1800}, birth_date: 1997-04-01, parental_leave_hours: {2019: 700}}
entry-after-a-rehire:
  - blind: '2024-10-21'
    case: {plan: {eligibility: {minimum_age: 21, months_of_service: 12, entry_dates: semiannual}, vesting: five_year_cliff}, people: {Smith: {born: '1992-04-01', hired: '2017-04-01', rehires: [{left: '2020-12-31', rehired: '2024-10-21'}]}}}
    ask: Smith.entry_after_rehire
  - blind: '2026-01-01'
    case: {plan: {eligibility: {minimum_age: 21, months_of_service: 12, entry_dates: semiannual}, vesting: five_year_cliff}, people: {Smith: {born: '1977-03-01', hired: '2015-03-01', rehires: [{left: '2019-02-28', rehired: '2024-10-22'}]}}}
    ask: Smith.entry_after_rehire
