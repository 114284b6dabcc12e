- id: no-election
  source: "IRC 414(q)(1): Smith, Jones and Brown by pay, White by ownership"
  facts:
    employees:
      - {name: Smith, prior_year_pay: 300000}
      - {name: Jones, prior_year_pay: 250000, left_out_of_count: true}
      - {name: Brown, prior_year_pay: 160001}
      - {name: Green, prior_year_pay: 160000, ownership: 5%}
      - {name: White, prior_year_pay: 50000, ownership: 2%, family_ownership: 4%}
      - {name: Staff, headcount: 6, prior_year_pay: 40000}
      - {name: Part-time, headcount: 5, prior_year_pay: 9000, left_out_of_count: true}
  expect: 4

- id: top-paid-group
  source: "IRC 414(q)(3): 20% of 10 leaves out Brown"
  facts:
    employees:
      - {name: Smith, prior_year_pay: 300000}
      - {name: Jones, prior_year_pay: 250000, left_out_of_count: true}
      - {name: Brown, prior_year_pay: 160001}
      - {name: Green, prior_year_pay: 160000, ownership: 5%}
      - {name: White, prior_year_pay: 50000, ownership: 2%, family_ownership: 4%}
      - {name: Staff, headcount: 6, prior_year_pay: 40000}
      - {name: Part-time, headcount: 5, prior_year_pay: 9000, left_out_of_count: true}
    top_paid_group_election: true
  expect: 3
  steps: {top_paid_group_size: 2}

- id: top-paid-group-rounded-up
  source: "Separate calculation: 20% of 6 is 1.2, rounded up to 2"
  facts:
    employees:
      - {name: Partners, headcount: 3, prior_year_pay: 300000}
      - {name: Staff, headcount: 3, prior_year_pay: 40000}
    top_paid_group_election: true
    top_paid_group_rounding: up
  expect: 2
