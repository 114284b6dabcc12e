- id: accrual-rule-test-db06
  source: "ASPPA DB guide 2017, ch. 2 problem 1 (first participant, 3%)"
  facts:
    test: 3_percent
    formula: {kind: flat, rate: 50%}
    average_pay: 60000
    participation_date: 1994-01-01
    calculation_date: 2015-12-31
    period: monthly
  law_year: 2015
  expect: 1650
  steps: {full_career_benefit: 2500, years_of_participation: 22}

- id: accrual-rule-reg51
  source: "26 CFR 1.411(b)-1(b)(1)(iii), Example 1"
  facts:
    test: 3_percent
    formula: {monthly_amount: 4}
    earliest_entry_age: 25
    age: 40
    years_of_participation: 12
  law_year: 1977
  expect: 691.2
  steps: {full_career_benefit: 1920, plan.accrued_benefit: 576, passes: false}

- id: thirty-year-cap-passes
  source: "26 CFR 1.411(b)-1(b)(1)(iii), Example 2"
  facts:
    test: 3_percent
    formula: {monthly_amount: 4, service_cap: 30}
    earliest_entry_age: 25
    years_of_participation: 12
  expect: 518.4
  steps: {passes: true}

- id: years-capped
  source: "Separate calculation: all of 44 x 48"
  facts: {test: 3_percent, formula: {monthly_amount: 4}, years_of_participation: 36}
  expect: 2112

- id: accrual-rule-reg56
  source: "26 CFR 1.411(b)-1(b)(3)(iii), Example 2"
  facts:
    test: fractional
    formula: {kind: career_average, rate: 1%, service_basis: participation}
    age: 55
    years_of_participation: 11
    pay_history: {pay: {1980: 17000, 1981: 18000, 1982: 20000, 1983: 20000, 1984: 21000, 1985: 22000, 1986: 23000, 1987: 25000, 1988: 26000, 1989: 29000, 1990: 32000}}
  law_year: 1990
  expect: 2561.43
  steps: {prorated.assumed_future_pay: 23600, prorated.projected_benefit: 4890, prorated.denominator_years: 21, plan.accrued_benefit: 2530, passes: false}
