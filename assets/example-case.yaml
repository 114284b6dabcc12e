plan:
  effective: 1/1/2010
  formula: {rate: 2%, average_years: 3}
  early_retirement: {from_age: 55, reduction_per_month: 5/9%}
  amendments:
    - {effective: 1/1/2023, formula: {rate: 2.5%}}
people:
  Smith: {born: 1/1/1968, hired: 1/1/2012, pay: {2023: 340000, 2024: 350000, 2025: 380000}}
  Jones: {born: 7/2/1975, hired: 5/1/2005, pay: 60000}
valuation: {date: 1/1/2026, segment_rates: [4.75%, 5.25%, 5.75%], assets: 700000}
ask: [Smith.accrued_benefit, Jones.age, total.monthly_accrued_benefit]
