- id: employee-contributions-01
  source: "EA-2B 2007 Q31"
  facts:
    pay: {2001: 50000, 2002: 50000, 2003: 50000, 2004: 50000, 2005: 50000}
    contribution_rate: 6%
    mid_term_rates_120: {2002: 5.4%, 2003: 4.12%, 2004: 4.23%, 2005: 4.53%}
    age: 53
    rate_417e: 4.65%
    annuity_factor: 12.15
    benefit: {formula: {rate: 1.6%}, average_pay: 50000, hire_date: 2001-01-01, calculation_date: 2006-01-01}
    vested_percent: 60%
  law_year: 2006
  steps: {vested_employer_derived: 1003.16, accumulated_contributions: 16394.65, employee_derived: 2328.07, accrued_benefit: 4000}

- id: contributions-buy-more-than-formula
  source: "Separate calculation: (10,000 + 2,000) x 1.05 x 2 / 12"
  facts:
    opening_balance: 10000
    contributions: {2025: 2000}
    contributions_paid: year_start
    mid_term_rates_120: {2025: 5%}
    age: 50
    accumulation_factor: 2
    annuity_factor: 12
    accrued_benefit: 1500
    vested_percent: 0
  expect: 2100
  steps: {employer_derived: 0}

- id: missing-rate
  source: "Each year with a balance needs its rate"
  facts: {contributions: {2024: 2000}, age: 65, annuity_factor: 12}
  error: mid_term_rates_120.2025
