- id: two-percent-for-25-years
  source: "26 CFR 1.411(b)-1(b)(1)(iii), Example 3"
  note: The regulation's 16.5% and 22% of pay, on pay of $100,000.
  law_year: 1990
  facts:
    test: 3_percent
    formula: {rate: 2%, service_cap: 25}
    earliest_entry_age: 0
    average_pay: 100_000
    participation_date: 1980-01-01
    calculation_date: 1990-12-31
  expect: 16_500
  steps: {plan.accrued_benefit: 22_000, passes: true}

- id: flat-half-of-pay
  source: "26 CFR 1.411(b)-1(b)(1)(iii), Example 4"
  law_year: 1990
  facts:
    test: 3_percent
    formula: {kind: flat, rate: 50%}
    earliest_entry_age: 0
    average_pay: 15_000
    participation_date: 1980-01-01
    calculation_date: 1990-12-31
  expect: 2475

- id: amended-dollar-formula
  source: "26 CFR 1.411(b)-1(b)(1)(iii), Example 5"
  facts: {test: 3_percent, formula: {monthly_amount: 16.6667, service_cap: 30}, earliest_entry_age: 25, years_of_participation: 15}
  expect: 2700
  steps: {full_career_benefit: 6000, plan.accrued_benefit: 3000, passes: true}

- id: flat-dollars-after-30-years
  source: "26 CFR 1.411(b)-1(b)(1)(iii), Example 6"
  facts:
    test: 3_percent
    formula: {kind: flat, monthly_amount: 400, years_for_full_benefit: 30}
    earliest_entry_age: 0
    participation_date: 1986-01-01
    calculation_date: 1995-12-31
  expect: 1440

- id: years-after-65-credited
  source: "26 CFR 1.411(b)-1(b)(1)(iii), Example 7"
  facts: {test: 3_percent, formula: {monthly_amount: 4, service_cap: 30}, earliest_entry_age: 25, age: 68, years_of_participation: 20}
  expect: 864
  steps: {plan.accrued_benefit: 960, passes: true}

- id: years-after-65-not-credited
  source: "26 CFR 1.411(b)-1(b)(1)(iii), Example 8"
  facts:
    test: 3_percent
    formula: {monthly_amount: 4, service_cap: 30}
    earliest_entry_age: 25
    age: 68
    years_of_participation: 20
    years_of_service: 17
  expect: 864
  steps: {plan.accrued_benefit: 816, passes: false}

- id: flat-benefit-prorated
  source: "26 CFR 1.411(b)-1(b)(3)(iii), Example 1"
  facts: {test: fractional, formula: {kind: flat, rate: 30%}, average_pay: 20_000, age: 55, years_of_participation: 15}
  expect: 3600
