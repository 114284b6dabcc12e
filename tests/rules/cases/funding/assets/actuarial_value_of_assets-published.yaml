- id: installments-before-a-year-end-valuation
  source: 26 CFR 1.430(j)-1(f) Ex. 14
  law_year: 2017
  note: The market value is filled in; the step does not depend on it.
  facts:
    valuation_date: 2017-12-31
    market_value: 1000000
    effective_rate: 0.059
    current_year_contributions:
      - {date: 2017-04-15, amount: 30000}
      - {date: 2017-07-15, amount: 30000}
      - {date: 2017-10-15, amount: 30000}
  steps: {current_year_contributions: 92402}
