- id: qosa-01
  source: EA-2L 2021 Q43
  law_year: 2021
  facts:
    annual_benefit: 36_000
    commencement_age: 62
    reduction_per_year: 2%
    form: qosa
    qjsa_survivor_percent: 75%
    joint_factors: [{survivor_percent: 50%, factor: 0.93}]
  expect: 2622.60
  steps: {survivor_percent: 50%, early.early_benefit: 2820}

- id: factor-derived-from-another-form
  source: "Separate calculation: a life factor of 10 and a 100% factor of 12.5 give 11.875 at 75%"
  facts:
    monthly_benefit: 1900
    form: qosa
    joint_factors: [{survivor_percent: 100%, factor: 0.8}]
    find: survivor_annuity
  expect: 1200
  steps: {joint_annuity: 1600}

- id: no-factor-at-the-age
  source: The only factor is for another age
  facts: {monthly_benefit: 1000, joint_factors: [{survivor_percent: 50%, factor: 0.9, age: 55}]}
  error: has no factor for age 65
