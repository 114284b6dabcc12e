- id: thirty-years-of-an-excess-formula
  source: "26 CFR 1.401(l)-3(e)(5) Ex. 6"
  facts: {average_pay: 20_000, integration_level: 16_000, years_of_service: 30, service_cap: 35, base_rate: 0.75%, excess_rate: 1.5%}
  expect: 5_400

- id: final-average-pay-stops-at-each-wage-base
  source: "26 CFR 1.401(l)-3(d)(10) Ex. 4, with a formula supplied"
  law_year: 1992
  figures: {ss_wage_base: {1992: 58_000}}
  note: The example assumes a 1992 wage base of $58,000.
  facts:
    average_pay: 57_000
    integration_level: 58_000
    years_of_service: 10
    gross_rate: 2%
    offset_rate: 0.42%
    recent_pay: {1990: 47_000, 1991: 59_000, 1992: 65_000}
  steps: {final_average_pay: 52_800}
