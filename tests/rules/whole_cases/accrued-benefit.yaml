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
