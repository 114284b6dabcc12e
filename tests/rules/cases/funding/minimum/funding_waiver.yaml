- id: funding-waiver-reg01
  source: "26 CFR 1.430(a)-1(g) Ex. 3"
  law_year: 2016
  facts:
    valuation:
      funding_target: 2_500_000
      assets: 1_800_000
      target_normal_cost: 100_000
      segment_rates: [0.0526, 0.0582]
      waiver_bases: [{year: 2014, installment: 70_000}]
  expect: 40553.69
  steps:
    valuation.earlier_installments_value: 259702.44
    valuation.new_base: 440297.56
    valuation.new_installment: 73499.79
    valuation.minimum: 243499.79
    largest_waiver: 173499.79

- id: amount-given
  source: "Separate calculation"
  facts:
    waived: 250_000
    segment_rates: [0.05, 0.055, 0.06]
  expect: 57990.04

- id: earlier-waiver-cannot-be-waived
  source: "IRC 412(c)(1)(C)"
  law_year: 2016
  facts:
    waived: 200_000
    valuation:
      funding_target: 2_500_000
      assets: 1_800_000
      target_normal_cost: 100_000
      segment_rates: [0.0526, 0.0582]
      waiver_bases: [{year: 2014, installment: 70_000}]
  error: cannot be more than
