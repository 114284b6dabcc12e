- id: lump-sum-on-termination
  source: 26 CFR 1.430(d)-1(f)(9) Ex. 10
  law_year: 2009
  note: The death rate stands for ages 46 to 49, and is implied by the two figures of Ex. 12(ii).
  facts:
    segment_rates: [5.07%, 6.09%, 6.56%]
    participants:
      - {age: 46, accrued_benefit: 23000}
    termination_rates: {50: 100%}
    death_rates: {49: 0.0049339}
    forms:
      - {kind: lump_sum, paid_on_termination: true, mortality_table: applicable_2009}
  expect: 68908.39

- id: plan-rate-gives-the-greater-lump-sum
  source: 26 CFR 1.430(d)-1(f)(9) Ex. 12
  law_year: 2009
  note: The death rate stands for ages 46 to 49, and is implied by the two figures of Ex. 12(ii).
  facts:
    segment_rates: [5.07%, 6.09%, 6.56%]
    participants:
      - {age: 46, accrued_benefit: 23000}
    termination_rates: {50: 100%}
    death_rates: {49: 0.0049339}
    forms:
      - kind: lump_sum
        paid_on_termination: true
        mortality_table: applicable_2009
        plan_lump_sum_factors: {50: 4.1212652}
  expect: 77391.88
