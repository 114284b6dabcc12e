- id: permitted-disparity-db51
  source: "ASPPA DB guide 2017, ch. 8 sample 5"
  law_year: 2016
  facts:
    base_rate: 2.5%
    excess_rate: 3%
    service_cap: 30
    years_of_service: 35
    average_pay: 74000
    integration_level: 66000
  expect: 56700
  steps: {years_counted: 30}

- id: pay-under-the-level
  source: "Separate calculation: 0.01 x 50000 x 20"
  facts:
    base_rate: 1%
    excess_rate: 1.5%
    years_of_service: 20
    average_pay: 50000
    integration_level: 66000
  expect: 10000.0

- id: final-pay-held-to-wage-bases
  source: "Separate calculation: 0.02 x 57000 x 38-0.006 x (47000+53400+55500)/3 x 35"
  law_year: 1992
  facts:
    gross_rate: 2%
    offset_rate: 0.6%
    years_of_service: 38
    disparity_service_cap: 35
    average_pay: 57000
    integration_level: 55500
    recent_pay: {1990: 47000, 1991: 59000, 1992: 65000}
  expect: 32407.0

- id: two-formulas
  source: "A formula is of one kind"
  facts:
    base_rate: 1%
    offset_rate: 0.5%
    years_of_service: 20
    average_pay: 5
    integration_level: 6
  error: give either base and excess rates
