- id: whole-benefit-from-a-rollover
  source: >-
    Separate calculation: 1,250 - 1,250 leaves nothing subject to the maximum
  law_year: 2014
  facts:
    termination_date: 2014-12-01
    participants: [{name: A, monthly_benefit: 1250, rollover_benefit: 1250}]
  steps: {person_a.layer_1.subject_to_maximum: 0}
- id: early-reduction-takes-the-whole-benefit
  source: >-
    Separate calculation: 100 x 20 x (1 - 10% x 10 years early) = 0
  law_year: 2016
  facts:
    termination_date: 2016-09-01
    provisions:
      - effective: 1980-01-01
        monthly_per_year: 100
        early_retirement_age: 55
        early_reduction_per_year: 10%
    participants: [{birth_date: 1957-05-01, service: 20, commencement_date: 2012-05-01}]
  expect: 0
