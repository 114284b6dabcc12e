- id: waiver-installments-reduce-the-new-base
  source: 26 CFR 1.430(a)-1(g) Ex. 2
  law_year: 2016
  facts:
    funding_target: 2500000
    assets: 1800000
    segment_rates: [0.0526, 0.0582]
    waiver_bases:
      - {year: 2014, installment: 70000}
    find: shortfall_charge
  expect: 73500
  steps: {new_base: 440298, earlier_installments_value: 259702}
