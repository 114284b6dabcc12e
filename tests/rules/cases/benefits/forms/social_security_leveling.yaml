- id: the-regulation-example
  source: 26 CFR 1.417(e)-1(d)(6)(ii)
  facts: {monthly_benefit: 1300, age: 60, social_security_age: 65, monthly_social_security: 1000, temporary_factor: 4.278, deferred_factor: 7.8, find: payment_after}
  expect: 945.80
  within: 0.01
  steps: {level_income: 1945.80}

- id: from-factors-and-d
  source: "Separate calculation: 1,000 + 1,200 x (75 / 100 x 12) / 13.5"
  facts:
    monthly_benefit: 1000
    age: 58
    social_security_age: 62
    monthly_social_security: 1200
    basis: {annuity_factors: {58: 13.5, 62: 12}, dx: {58: 100, 62: 75}}
  expect: 1800

- id: pension-too-small-to-level
  source: "Separate calculation: 300 x 1,000 / (1,000 - 600)"
  facts: {monthly_benefit: 300, age: 60, social_security_age: 65, monthly_social_security: 2000, basis: {nx: {60: 1000, 65: 600}}}
  expect: 750

- id: social-security-already-payable
  source: There is nothing to level
  facts: {monthly_benefit: 300, age: 65, social_security_age: 62, monthly_social_security: 2000}
  error: must be after the pension begins
