- id: asset-allocation-4044-01
  source: EA-2B study guide 2011, 6-17, whose yearly 15,913.50 and 16,200 are monthly here
  law_year: 2003
  facts:
    assets: 300_000
    plan:
      termination_date: 2003-12-31
      annual_cola: 3%
      provisions:
        - {effective: 1980-01-01, monthly_per_year: 50, unreduced_age: 60, unreduced_service: 25}
        - {effective: 2000-01-01, monthly_per_year: 55}
      participants:
        - {name: A, birth_date: 1936-01-01, hire_date: 1973-01-01, commencement_date: 1998-01-01, separation_date: 1997-12-31, annuity_factor: 9.88}
        - {name: B, birth_date: 1939-01-01, hire_date: 1974-01-01, annuity_factor: 10.81}
  expect: 141_922.63
  steps:
    person_a.category_3: 1_326.13
    person_a.value_3.category_value: 157_225.38
    person_b.category_3: 1_350
    person_b.value_3.category_value: 175_122

- id: an-owners-extra-benefit-waits-for-the-rest-of-category-4
  source: "Separate calculation: 100 + 50 + (500 - 100 - 350), in thousands"
  facts:
    assets: 500_000
    values: &owner_and_staff
      - {name: A, category_3: 100_000, category_4: 50_000, category_4_owner: 200_000, category_5: 40_000, category_5_amendments: [30_000, 10_000]}
      - {name: B, category_4: 300_000, category_5: 60_000, category_5_amendments: [20_000, 90_000], category_6: 5_000}
  expect: 200_000

- id: category-5-is-funded-amendment-by-amendment
  source: "Separate calculation: 390 + 30 x 25/50, in thousands"
  facts: {assets: 775_000, values: *owner_and_staff}
  expect: 405_000

- id: enough-for-everyone
  source: "Separate calculation: 300 + 60 + 20 + 90 + 5, in thousands"
  facts: {assets: 2_000_000, allocate_to: B, values: *owner_and_staff}
  expect: 475_000

- id: a-majority-owner-from-the-plans-terms
  source: "Separate calculation: 60% x 120,000 = 72,000 ranks with 60,000; 72,000 x 99/132"
  facts:
    assets: 99_000
    plan:
      termination_date: 2026-12-31
      plan_effective_date: 2021-01-01
      participants:
        - {name: A, birth_date: 1976-01-01, monthly_benefit: 2_000, ownership: 100%, annuity_factor: 5}
        - {name: B, birth_date: 1976-01-01, monthly_benefit: 1_000, annuity_factor: 5}
  expect: 54_000

- id: an-unknown-name
  source: Nobody is called C
  facts: {assets: 1, allocate_to: C, values: *owner_and_staff}
  error: must be one of A, B
