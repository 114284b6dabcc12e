- id: amended-formula-on-capped-pay
  source: "Separate calculation: 2.5% × 14 × (330,000 + 345,000 + 350,000) / 3"
  case:
    plan:
      formula: {rate: 2%, average_years: 3}
      amendments: [{effective: 1/1/2023, formula: {rate: 2.5%}}]
    people:
      Smith: {born: 1/1/1968, hired: 1/1/2012, pay: {2023: 340000, 2024: 350000, 2025: 380000}}
    as_of: 1/1/2026
  expect: {Smith.age: 58, service: 14, Smith.accrued_benefit: 119583, monthly_accrued_benefit: 9965.28}
  assumes: [plan.formula.service_basis]
- id: part-years-and-half-birthdays
  source: "Separate calculation: 248 months at $100; 50 years and 5 completed months"
  case:
    plan: {formula: {monthly_amount: 100}}
    people: {Jones: {born: 7/2/1975, hired: 5/1/2005}}
  expect: {age: 50, monthly_accrued_benefit: 2066.67, 1/2/2026.age: 51}
  assumes: [as_of, plan.service.part_years]
- id: formulas-by-group
  source: "Separate calculation: 12 × 30 × 10; 1% × 50,000 × 10; the first counts three times"
  case:
    plan:
      formula: {rate: 1%}
      groups: {hourly: {formula: {monthly_amount: 20}}}
      amendments: [{effective: 1/1/2020, groups: [hourly], formula: {monthly_amount: 30}}]
    people:
      - {name: Line workers, group: Hourly, lives: 3, service: 10}
      - {name: J. Brown, service: 10, pay: 50000}
  expect: {Line workers.accrued_benefit: 3600, J. Brown.accrued_benefit: 5000, total.accrued_benefit: 15800}
- id: amendment-after-leaving
  source: "Separate calculation: 12 × 20 × 10, under the terms in effect on leaving"
  case:
    plan:
      formula: {monthly_amount: 20}
      amendments: [{effective: 1/1/2022, formula: {monthly_amount: 30}}]
    people: {Green: {hired: 1/1/2010, left: 12/31/2019}}
  expect: {accrued_benefit: 2400}
- id: hours-by-year
  source: "Separate calculation: 1 + 0 + 1,500 / 2,000 years at $40"
  case:
    plan: {formula: {monthly_amount: 40}, service: {hours_for_full_year: 2000}}
    people: {Smith: {hired: 1/1/2023, hours: {2023: 2080, 2024: 900, 2025: 1500}}}
  expect: {service: 1.75, monthly_accrued_benefit: 70}
- id: a-year-of-accrual-with-a-raise
  source: "Separate calculation: 1% × 11 × 104,000 less 1% × 10 × 100,000"
  case:
    plan: {formula: {rate: 1%}}
    people: {Smith: {age: 40, service: 10, pay: {2025: 100000}}}
    assumptions: {salary_scale: 4%}
  expect: {change.12/31/2026.accrued_benefit: 1440, 2027.age: 41}
- id: a-gap-in-pay-is-not-guessed
  source: Pay for the year just ended is unknown
  case:
    plan: {formula: {rate: 1%}}
    people: {Smith: {service: 10, pay: {2022: 100000}}}
    ask: 12/31/2026.accrued_benefit
  error: "people.Smith.pay.2025: is needed"
- id: accrued-benefit-db01
  source: ASPPA DB guide 2017, ch. 2 formula 3
  case:
    law_year: 2016
    plan: {formula: {rate: 0.02, average_years: 5, average_within_years: 10}}
    people: {Smith: {service: 10, pay: [20000, 27000, 29000, 29000, 30000, 30000, 35000, 50000, 60000, 70000]}}
  expect: {accrued_benefit: 9800}
- id: accrued-benefit-db03
  source: ASPPA DB guide 2017, ch. 2 formula 5
  case:
    law_year: 2016
    plan: {formula: {rate: 0.01, excess_rate: 0.0025, integration_level: 40000, average_years: 5}}
    people: {Smith: {service: 10, pay: [20000, 27000, 29000, 29000, 30000, 30000, 35000, 50000, 60000, 70000]}}
  expect: {accrued_benefit: 5125}
- id: accrued-benefit-db04
  source: ASPPA DB guide 2017, ch. 2 NRB formula 2
  case:
    law_year: 2015
    plan: {normal_retirement_age: 65, formula: {monthly_amount: 50, service_basis: participation}}
    people: {Smith: {born: 1950-01-01, hired: 1990-01-01, entered: 1995-01-01}}
  expect: {accrued_benefit: 12000}
- id: accrued-benefit-db06
  source: ASPPA DB guide 2017, ch. 2 additional example 8
  case:
    as_of: 2015-12-31
    plan: {formula: {tiers: [{years: 6, rate: 0.01}, {rate: 0.0125}], accrual: fractional, service_basis: service}}
    people: {Smith: {hired: 2006-01-01, entered: 2011-01-01, normal_retirement_date: 2031-01-01, average_pay: 30000}}
  expect: {accrued_benefit: 3570}
- id: accrued-benefit-db07
  source: ASPPA DB guide 2017, ch. 2 problem 1 (first participant, fractional)
  case:
    as_of: 2015-12-31
    plan:
      formula: {kind: flat, rate: 0.5, accrual: fractional, service_basis: participation}
      service: {hours_for_full_year: 1000}
    people: {Smith: {born: 1971-11-21, hired: 1992-12-01, entered: 1994-01-01, hours_per_week: 40, average_pay: 60000}}
  expect: {monthly_accrued_benefit: 1279.07}
- id: pay-limit-401a17-01
  source: EA-2A 2009 Q18
  case:
    as_of: 2010-12-31
    figures: {comp_limit_401a17: {2005: 210000, 2006: 220000, 2007: 225000, 2008: 230000, 2009: 245000, 2010: 260000}}
    plan: {formula: {kind: career_average, rate: 0.01}}
    people:
      A:
        pay_by_employer:
          employer_1: {2005: 153000, 2006: 300000, 2007: 300000, 2008: 175000}
          employer_2: {2005: 123500, 2006: 45500, 2007: 84000, 2008: 150000}
          employer_3: {2009: 300000, 2010: 300000}
  expect: {accrued_benefit: 16810}
- id: pay-limit-401a17-reg51
  source: 26 CFR 1.401(a)(17)-1(b)(6) Ex. 1
  case:
    as_of: 12/31/1994
    figures: {comp_limit_401a17: {1994: 150000}}
    plan: {formula: {average_years: 3}}
    people: {Smith: {pay: {1992: 135000, 1993: 155000, 1994: 160000}}}
  expect: {average_pay: 145000}
- id: thirty-six-months
  source: "26 CFR 1.401(a)(17)-1(b)(6) Ex. 3: the limits of 1995, 1996 and 1997"
  case:
    as_of: 8/31/1998
    figures: {comp_limit_401a17: {1995: 150000, 1996: 150000, 1997: 160000}}
    plan: {formula: {average_months: 36}}
    people: {B: {pay_by_month: [{since: 9/1/1995, amount: 50000}]}}
  expect: {average_pay: 153333}
- id: final-months-from-yearly-pay
  source: "Separate calculation: (30,000 + 66,000 + 72,000 + 39,000) / 3"
  case:
    plan: {formula: {average_months: 36, average_period: final}}
    people: {Smith: {hired: 1/1/2010, left: 6/30/2025, pay: {2022: 60000, 2023: 66000, 2024: 72000, 2025: 39000}}}
  expect: {average_pay: 69000}
- id: a-part-year-of-pay
  source: "Separate calculation: 30,000 for half a year, then 66,000 and 72,000"
  case:
    plan: {formula: {average_years: 3}}
    people: {Smith: {hired: 7/1/2023, pay: [30000, 66000, 72000]}}
    versions:
      raised: {plan: {formula: {part_year_pay: annualized}}}
      dropped: {plan: {formula: {part_year_pay: left_out}}}
  expect: {average_pay: 56000, raised.average_pay: 66000, dropped.average_pay: 69000}
  assumes: [plan.formula.part_year_pay]
- id: a-career-average-skips-a-short-year
  source: "Separate calculation: 2% × (50,000 + 54,000)"
  case:
    plan: {formula: {kind: career_average, rate: 2%}}
    people: {Smith: {hired: 1/1/2023, pay: [50000, 20000, 54000], hours: {2023: 2000, 2024: 800, 2025: 2000}}}
  expect: {accrued_benefit: 2080}
- id: a-career-average-needs-every-year
  source: The pay for 2020 earned a benefit too
  case:
    plan: {formula: {kind: career_average, rate: 2%}}
    people: {Smith: {hired: 1/1/2020, pay: [50000, 52000]}}
    ask: accrued_benefit
  error: "people.Smith.pay.2020: is needed"
- id: a-new-formula-for-future-service
  source: "Separate calculation: 1% × 10 + 2% × 6 of 90,000; frozen, the first part is on 60,000"
  case:
    plan:
      formula: {rate: 1%}
      amendments: [{effective: 1/1/2020, formula: {rate: 2%}, future_service_only: true}]
    people: {Smith: {hired: 1/1/2010, pay: {2019: 60000, 2025: 90000}}, Jones: {hired: 1/1/2022, pay: 50000}}
    versions:
      fixed:
        plan:
          amendments: [{effective: 1/1/2020, formula: {rate: 2%}, future_service_only: true, freezes_earlier_benefit: true}]
  expect: {Smith.accrued_benefit: 19800, fixed.Smith.accrued_benefit: 16800, Jones.accrued_benefit: 4000}
- id: three-periods-under-one-cap
  source: "Separate calculation: 20 × 15 + 30 × 10 + 40 × 5, the last year being past the cap"
  case:
    plan:
      formula: {monthly_amount: 20, service_cap: 30}
      amendments:
        - {effective: 1/1/2010, formula: {monthly_amount: 30}, future_service_only: true}
        - {effective: 1/1/2020, formula: {monthly_amount: 40}, future_service_only: true}
    people: {Smith: {hired: 1/1/1995}}
  expect: {monthly_accrued_benefit: 800}
- id: a-cut-wears-away
  source: "IRC 411(d)(6): 80 × 13 by the adoption date, against 60 × 16 and, in 2028, 60 × 18"
  case:
    plan:
      formula: {monthly_amount: 80}
      amendments: [{effective: 1/1/2022, adopted: 12/31/2022, formula: {monthly_amount: 60}}]
    people: {Smith: {hired: 1/1/2010}}
  expect: {monthly_accrued_benefit: 1040, 2028.monthly_accrued_benefit: 1080}
- id: a-freeze-and-a-thaw
  source: "Separate calculation: 1% × 10 × 60,000 while frozen, and then 1% × 2 × 90,000 more"
  case:
    plan:
      formula: {rate: 1%}
      amendments: [{effective: 1/1/2020, frozen: true}, {effective: 1/1/2024, frozen: false}]
    people: {Smith: {hired: 1/1/2010, pay: {2019: 60000, 2025: 90000}}, Jones: {hired: 1/1/2021, pay: 50000}}
  expect: {2023.Smith.accrued_benefit: 6000, Smith.accrued_benefit: 7800, 2023.Jones.accrued_benefit: 0, Jones.accrued_benefit: 1000}
- id: a-frozen-plan-keeps-a-given-benefit
  source: Nothing accrues in a frozen plan
  case:
    plan: {frozen: true}
    people: {Smith: {age: 50, accrued_benefit: 12000}}
  expect: {12/31/2026.accrued_benefit: 12000}
- id: anti-cutback-01
  source: EA-2B 2007 Q19
  case:
    as_of: 2007-01-01
    plan:
      normal_retirement_age: 65
      early_retirement: {reduction_per_year: 0.04}
      amendments:
        - {effective: 2002-01-01, future_service_only: true, formula: {rate: 0.01}, early_retirement: {reduction_per_year: 0.05}}
    people: {Smith: {age: 60, starts: 2007-01-01, pay: 60000}}
    given: {1/1/2002.Smith.monthly_accrued_benefit: 1000}
  expect: {monthly_accrued_benefit: 1250, monthly_anti_cutback: 937.5}
- id: employee-contributions-01
  source: EA-2B 2007 Q31
  case:
    law_year: 2006
    plan:
      formula: {rate: 0.016}
      vesting: {percent_by_years: {3: 0.2, 4: 0.4, 5: 0.6, 6: 0.8, 7: 1.0}}
      employee_contributions: {rate: 0.06, paid: year_end, mid_term_rates_120: {2002: 0.054, 2003: 0.0412, 2004: 0.0423, 2005: 0.0453}}
      applicable_basis: {interest: 0.0465, annuity_factors: {65: 12.15}}
    people: {Smith: {hired: 2001-01-01, left: 2006-01-01, age: 53, pay: 50000}}
  expect: {vesting.vested_employer_derived: 1003.16}
- id: a-top-heavy-minimum-and-its-vesting
  source: "Separate calculation: 2% × 4 × 50,000 beats 1% × 4 × 50,000, and is 60% vested"
  case:
    plan: {formula: {rate: 1%}, vesting: seven_year_graded, top_heavy_since: 2015}
    people: {Smith: {age: 40, hired: 1/1/2022, pay: 50000}, Owner: {age: 50, hired: 1/1/2022, pay: 50000, ownership: 100%}}
    versions: {ordinary: {plan: {top_heavy_since: null}}}
  expect: {Smith.accrued_benefit: 4000, Smith.vesting: 2400, Owner.accrued_benefit: 2000, ordinary.Smith.vesting: 800}
- id: a-given-career-average-benefit-grows
  source: "Separate calculation: 9,000 + 2% × 62,400"
  case:
    plan: {formula: {kind: career_average, rate: 2%}}
    people: {Smith: {age: 45, service: 10, pay: {2025: 60000}, accrued_benefit: 9000}}
    assumptions: {salary_scale: 4%}
  expect: {12/31/2026.accrued_benefit: 10248, 12/31/2025.accrued_benefit: 9000}
- id: the-old-early-factor-is-protected
  source: "IRC 411(d)(6)(B): 20 × $100 × 90% beats 22 × $100 × 70%"
  case:
    plan:
      formula: {monthly_amount: 100}
      early_retirement: {reduction_per_year: 2%}
      amendments: [{effective: 1/1/2024, early_retirement: {reduction_per_year: 6%}}]
    people: {Smith: {age: 60, hired: 1/1/2004, starts: 1/1/2026}}
  expect: {life_annuity: 1800, monthly_anti_cutback: 1800}
