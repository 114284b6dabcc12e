- id: coverage-ratio-reg53
  source: "26 CFR 1.410(b)-4(c)(5) Ex. 4"
  law_year: 1994
  facts:
    nonexcludable_nhces: 9600
    nonexcludable_hces: 400
    benefiting_nhces: 600
    benefiting_hces: 100
  expect: safe_harbor
  steps: {ratio_percentage: 0.25, nhce_concentration: 0.96, safe_harbor: 0.23, unsafe_harbor: 0.2}

- id: coverage-ratio-reg54
  source: "26 CFR 1.410(b)-4(c)(5) Ex. 6"
  law_year: 1994
  facts:
    nonexcludable_nhces: 9600
    nonexcludable_hces: 400
    benefiting_nhces: 500
    benefiting_hces: 100
  expect: facts_and_circumstances
  steps:
    ratio_percentage: 0.208333
    nhce_concentration: 0.96
    safe_harbor: 0.23
    unsafe_harbor: 0.2

- id: below-the-unsafe-harbor
  source: "26 CFR 1.410(b)-4(c)(5) Ex. 2"
  facts:
    nonexcludable_nhces: 120
    nonexcludable_hces: 80
    benefiting_nhces: 40
    benefiting_hces: 72
  expect: discriminatory
  steps: {safe_harbor: 0.5, unsafe_harbor: 0.4}

- id: exactly-70
  source: "IRC 410(b)(1)(A)"
  facts:
    nonexcludable_nhces: 100
    nonexcludable_hces: 10
    benefiting_nhces: 70
    benefiting_hces: 10
  expect: ratio_test
