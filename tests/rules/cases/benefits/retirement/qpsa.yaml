- id: qpsa-01
  source: EA-2B 2007 Q20
  law_year: 2007
  facts:
    monthly_benefit: 1000
    age_at_death: 50
    years_of_service: 7
    early_retirement_age: 55
    early_retirement_service: 5
    reduction_per_year: 2%
    joint_factors: [{survivor_percent: 50%, factor: 0.95}]
    find: present_value
    spouse_basis: {annuity_factors: {55: 13.15}, discount_factors: {50: 0.388, 55: 0.5253}}
  expect: 44_290.94
  steps: {start_age: 55, joint_annuity: 760, survivor_annuity: 380}

- id: too-little-service-to-retire-early
  source: "26 CFR 1.401(a)-20, Q&A-17, with 1,000 x 80% x 0.9 x 50%"
  facts:
    monthly_benefit: 1000
    vested_percent: 80%
    age_at_death: 58
    years_of_service: 6
    early_retirement_age: 55
    early_retirement_service: 10
    reduction_per_year: 5%
    joint_factors: [{survivor_percent: 50%, factor: 0.9}]
  expect: 360
  steps: {start_age: 65}

- id: death-after-the-earliest-age-with-an-election-and-a-charge
  source: "Separate calculation: 1,000 x 98% x 75% x 0.8"
  facts:
    monthly_benefit: 1000
    age_at_death: 60
    early_retirement_age: 55
    reduction_per_year: 5%
    elected_survivor_percent: 100%
    joint_factors: [{survivor_percent: 50%, factor: 0.9}, {survivor_percent: 100%, factor: 0.8}]
    charge_per_year: 0.2%
    years_charged: 10
    requires_year_of_marriage: true
    months_married: 12
  expect: 588

- id: married-eleven-months
  source: IRC 417(d)(1)
  facts:
    monthly_benefit: 1000
    age_at_death: 60
    joint_factors: [{survivor_percent: 50%, factor: 0.9}]
    requires_year_of_marriage: true
    months_married: 11
  expect: 0

- id: service-not-given
  source: The service condition cannot be tested
  facts:
    monthly_benefit: 1000
    age_at_death: 50
    early_retirement_age: 55
    early_retirement_service: 10
    joint_factors: [{survivor_percent: 50%, factor: 0.9}]
  error: is needed to test the service condition
