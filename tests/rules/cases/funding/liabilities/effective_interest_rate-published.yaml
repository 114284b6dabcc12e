- id: lump-sum-on-termination
  source: 26 CFR 1.430(h)(2)-1(g) Ex. 1
  law_year: 2009
  note: The death rate stands for ages 46 to 49, and is implied by 26 CFR 1.430(d)-1(f)(9) Ex. 12(ii).
    The engine and the source differ in the last digit.
  facts:
    segment_rates: [5.07%, 6.09%, 6.56%]
    valuation:
      participants:
        - {age: 46, accrued_benefit: 23000}
      termination_rates: {50: 100%}
      death_rates: {49: 0.0049339}
      forms:
        - {kind: lump_sum, paid_on_termination: true, mortality_table: applicable_2009}
  expect: 0.0652805
  within: 0.00002%

- id: greater-of-two-lump-sums
  source: 26 CFR 1.430(h)(2)-1(g) Ex. 2
  law_year: 2009
  note: The death rate stands for ages 46 to 49, and is implied by 26 CFR 1.430(d)-1(f)(9) Ex. 12(ii).
  facts:
    segment_rates: [5.07%, 6.09%, 6.56%]
    valuation:
      participants:
        - {age: 46, accrued_benefit: 23000}
      termination_rates: {50: 100%}
      death_rates: {49: 0.0049339}
      forms:
        - kind: lump_sum
          paid_on_termination: true
          mortality_table: applicable_2009
          plan_lump_sum_factors: {50: 4.1212652}
  expect: 0.060771
