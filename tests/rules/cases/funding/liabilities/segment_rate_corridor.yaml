- id: floor-inside-and-ceiling
  source: "Separate calculation: 95% x 5%, unchanged, and 105% x 5.9%"
  facts:
    segment_rates: [4.4%, 5.3%, 6.4%]
    long_term_averages: [3.6%, 5.1%, 5.9%]
  expect: 0.04750
  steps:
    second.stabilized_rate: 0.05300
    third.stabilized_rate: 0.06195

- id: no-floor-before-2020
  source: "Separate calculation: 110% x 3.6%"
  law_year: 2019
  facts:
    segment_rates: [4.4%, 5.3%, 6.4%]
    long_term_averages: [3.6%, 5.1%, 5.9%]
  expect: 0.03960
  steps:
    third.stabilized_rate: 0.06400

- id: the-corridor-widens
  source: "Separate calculation: 85% x 5% is below 4.4%"
  law_year: 2032
  facts:
    segment_rates: [4.4%, 5.3%, 6.4%]
    long_term_averages: [3.6%, 5.1%, 5.9%]
  expect: 0.04400
  steps:
    first.lowest_rate: 0.04250

- id: earlier-corridor-kept-for-2021
  source: "Separate calculation: 115% x 3.6%"
  law_year: 2021
  facts:
    segment_rates: [4.4%, 5.3%, 6.4%]
    long_term_averages: [3.6%, 5.1%, 5.9%]
    kept_earlier_corridor: true
  expect: 0.04140

- id: no-corridor-before-2012
  source: "The rate stands"
  law_year: 2011
  facts:
    segment_rates: {second: 5.3%}
    segment: second
  expect: 0.05300

- id: an-average-is-needed
  source: "There is no corridor without it"
  facts:
    segment_rates: {first: 4%}
  error: "long_term_averages.first: is needed"
