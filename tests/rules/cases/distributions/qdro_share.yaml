- id: shared-payment-with-the-subsidy
  source: "Separate calculation: 3,000 x 85% x 0.9 x 50% x 18/30"
  facts: {monthly_benefit: 3000, share_awarded: 50%, marital_service: 18, years_of_service: 30, commencement_age: 60, reduction_per_year: 3%, form_factor: 0.9}
  expect: 688.50

- id: what-the-participant-keeps
  source: "Separate calculation: 3,000 x 60%"
  facts: {monthly_benefit: 3000, share_awarded: 40%, find: participant_benefit}
  expect: 1800

- id: separate-interest-at-the-default-rate
  source: "Separate calculation: 2,000 x 50% x 11 / 1.05^5 / 13"
  facts:
    monthly_benefit: 2000
    share_awarded: 50%
    commencement_age: 60
    participant_retired: false
    reduction_per_year: 3%
    approach: separate_interest
    payee_age: 57
    basis: {annuity_factors: {57: 13, 60: 12.3, 65: 11}}
  expect: 662.98
  within: 0.01

- id: never-more-than-the-participant-could-get
  source: "Separate calculation: 2,000 x 55% x 50%, since 55% is below the equivalent 60%"
  facts: {monthly_benefit: 2000, share_awarded: 50%, commencement_age: 60, participant_retired: false, reduction_per_year: 9%, basis: {nx: {60: 1000, 65: 600}}}
  expect: 550

- id: married-longer-than-employed
  source: Marital service is a part of all service
  facts: {monthly_benefit: 3000, share_awarded: 50%, marital_service: 31, years_of_service: 30}
  error: cover the marital service
- id: no-schedule-and-no-rate-of-interest
  source: "IRC 414(p)(4)(A): 50% × 3,000 × 11 / 1.05^5 / 12.5"
  facts: {monthly_benefit: 3000, share_awarded: 50%, commencement_age: 60, participant_retired: false, basis: {annuity_factors: {60: 12.5, 65: 11}}}
  expect: 1034.25
