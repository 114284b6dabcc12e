- id: plan-lifetime-annuity-over-the-required-one
  source: "Separate calculation: 1,300 + 1,000 x 10.432 / 15.036 - 1,000 = 993.80, more than
    (2,000 - 4,278 / 7.8) x 0.65 = 943.50 and 1,300 - 4,278 / 12.078 = 945.80"
  facts:
    monthly_benefit: 1_300
    age: 60
    social_security_age: 65
    monthly_social_security: 1_000
    temporary_factor: 4.604
    deferred_factor: 10.432
    bifurcation: {monthly_accrued_benefit: 2_000, temporary_factor: 4.278, deferred_factor: 7.8}
  expect: 1_993.80
  within: 0.01
  steps: {reduced_benefit_left: 943.50, immediate_benefit_left: 945.80, lifetime_annuity: 993.80}

- id: temporary-annuity-uses-up-the-benefit
  source: "Separate calculation: 300 x 15.036 / 4.604 = 979.76, worth 979.76 x 4.278 = 4,191.40;
    4,191.40 / 7.8 = 537.36 is over 460, and 4,191.40 / 12.078 = 347.03 is over 300"
  facts:
    monthly_benefit: 300
    age: 60
    social_security_age: 65
    monthly_social_security: 1_000
    temporary_factor: 4.604
    deferred_factor: 10.432
    bifurcation: {monthly_accrued_benefit: 460, temporary_factor: 4.278, deferred_factor: 7.8}
  expect: 979.76
  within: 0.01
  steps: {accrued_benefit_left: 0, immediate_benefit_left: 0, lifetime_annuity: 0}
