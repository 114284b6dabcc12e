- id: missing-participant-01
  source: EA-2B study guide 2011, section 4050 example, corrected
  note: The source's 64,643 leaves out the 300 load of former 29 CFR 4050.2.
  law_year: 1999
  facts:
    early_reduction_per_year: 6%
    joint_annuity_reduction: 20%
    people:
      - {name: A, monthly_benefit: 1_200, pbgc_factors: &joint {60: 95.4, 61: 88.6, 62: 82.1, 63: 76.0, 64: 70.2, 65: 64.7}}
  expect: 64_942.56
  steps: {person_a.starting_age: 61, person_a.pbgc_value: 64_642.56}

- id: missing-participant-02
  source: EA-2B study guide 2011, section 4050 example, first variant, corrected
  note: The source's 64,643 leaves out the 300 load.
  law_year: 1999
  facts:
    early_reduction_per_year: 6%
    joint_annuity_reduction: 20%
    elective_lump_sum_limit: 50_000
    people: [{name: A, monthly_benefit: 1_200, pbgc_factors: *joint}]
  expect: 64_942.56
  steps: {person_a.starting_age: 61, person_a.pbgc_value: 64_642.56}

- id: missing-participant-03
  source: EA-2B study guide 2011, section 4050 example, second variant, corrected
  note: The source scales by a ratio of factors to get 66,869. ERISA 4050(b)(2)(C) takes the higher single sum, here 912 x 87.1.
  law_year: 1999
  facts:
    early_reduction_per_year: 6%
    joint_annuity_reduction: 20%
    elective_lump_sum_limit: 100_000
    people: [{name: A, monthly_benefit: 1_200, pbgc_factors: *joint, plan_factors: {61: 87.1}}]
  expect: 79_435.20
  steps: {person_a.starting_age: 61, person_a.pbgc_value: 64_642.56}

- id: missing-participant-04
  source: EA-2B study guide 2011, 6-12, corrected
  note: The source's ratio method gives 9,103. The law takes the greater of 9,052.50 and 8,809.43 + 300.
  law_year: 2001
  facts:
    joint_annuity_reduction: 7%
    elective_lump_sum_limit: 10_000
    people: [{name: A, monthly_benefit: 75, pbgc_factors: {65: 126.3}, plan_factors: {65: 120.7}, pbgc_lump_sum_value: 9_375}]
  expect: 9_109.43
  steps: {person_a.pbgc_value: 8_809.43, person_a.plan_lump_sum: 9_052.50}

- id: missing-participant-05
  source: EA-2B study guide 2011, 6-22, corrected
  note: The source's ratio method gives 61,567. The law gives 11,000 + 26,300 + 24,300.
  law_year: 2005
  facts: &three_people
    elective_lump_sum_limit: 25_000
    people:
      - {name: A, pbgc_value: 10_000, pbgc_lump_sum_value: 12_000, plan_lump_sum: 11_000}
      - {name: B, pbgc_value: 26_000, pbgc_lump_sum_value: 28_000, plan_lump_sum: 29_000}
      - {name: C, pbgc_value: 24_000, pbgc_lump_sum_value: 20_000, plan_lump_sum: 22_000}
  expect: 61_600
  steps: {person_a.amount: 11_000, person_b.amount: 26_300, person_c.amount: 24_300}

- id: no-load-from-2018
  source: "Separate calculation: 11,000 + 26,000 + 24,000"
  facts: *three_people
  expect: 61_000

- id: the-cash-out-limit
  source: "Separate calculation: 7,000 is de minimis and 7,001 is not; 7,000 + 8,000 + 500"
  facts:
    people:
      - {name: A, plan_lump_sum: 7_000, pbgc_value: 8_000}
      - {name: B, plan_lump_sum: 7_001, pbgc_value: 8_000, missed_payments: 500}
  expect: 15_500

- id: the-expected-retirement-age-not-the-most-valuable
  source: "Separate calculation: 1,200 x 82% x 82.1"
  facts:
    early_reduction_per_year: 6%
    people: [{monthly_benefit: 1_200, expected_retirement_age: 62, pbgc_factors: *joint}]
  expect: 80_786.40

- id: an-election-needs-the-plan-lump-sum
  source: There is nothing to compare
  facts: {lump_sum_elective: true, people: [{pbgc_value: 30_000}]}
  error: need the plan lump sum
