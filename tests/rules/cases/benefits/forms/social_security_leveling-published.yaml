- id: temporary-annuity-split-off
  source: 26 CFR 1.417(e)-1(d)(7)(v)(H)
  facts:
    monthly_benefit: 1300
    age: 60
    social_security_age: 65
    monthly_social_security: 1000
    temporary_factor: 4.278
    deferred_factor: 7.8
    bifurcation: {monthly_accrued_benefit: 2000, temporary_factor: 4.604, deferred_factor: 10.432}
  expect: 2013.14
  within: 0.01
  steps: {accrued_benefit_left: 1558.67, immediate_benefit_left: 993.80, lifetime_annuity: 1013.14}
