- id: service-under-the-disparity-cap
  source: "Separate calculation: 0.02 x 57000 x 30 - 0.006 x (47000+53400+55500)/3 x 30"
  law_year: 1992
  facts:
    gross_rate: 2%
    offset_rate: 0.6%
    years_of_service: 30
    disparity_service_cap: 35
    average_pay: 57000
    integration_level: 55500
    recent_pay: {1990: 47000, 1991: 59000, 1992: 65000}
  expect: 24846
  steps: {years_with_disparity: 30}

- id: final-pay-over-the-offset-level
  source: "Separate calculation: 0.02 x 57000 x 38 - 0.006 x 50000 x 35"
  law_year: 1992
  facts:
    gross_rate: 2%
    offset_rate: 0.6%
    years_of_service: 38
    disparity_service_cap: 35
    average_pay: 57000
    integration_level: 50000
    recent_pay: {1990: 47000, 1991: 59000, 1992: 65000}
  expect: 32820
  steps: {offset_pay: 50000}

- id: offset-over-the-gross-benefit
  source: "Separate calculation: 0.02 x 14000 x 38 is less than 0.006 x (47000+53400+55500)/3 x 35"
  law_year: 1992
  facts:
    gross_rate: 2%
    offset_rate: 0.6%
    years_of_service: 38
    disparity_service_cap: 35
    average_pay: 14000
    integration_level: 55500
    recent_pay: {1990: 47000, 1991: 59000, 1992: 65000}
  expect: 0
  steps: {gross_benefit: 10640, offset: 10913}
