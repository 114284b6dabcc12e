- id: employer-liability-4062-reg51
  source: 29 CFR 4062.8(b)
  law_year: 2006
  facts: {active_participants: 20_000, participants_separated: 5_000, plan_participants: 50_000, unfunded_benefit_liabilities: 80_000_000}
  expect: 20_000_000
  steps: {share_separated: 0.25, substantial_cessation: true}

- id: fifteen-percent-is-not-enough
  source: ERISA 4062(e)(2)(A)
  facts: {active_participants: 1_000, participants_separated: 300, eligible_employees: 2_000, unfunded_benefit_liabilities: 9_000_000}
  expect: 0

- id: one-seventh-a-year
  source: "Separate calculation: 14,000,000 / 7 x 28%"
  facts: {active_participants: 1_000, participants_separated: 280, premium_funding_target: 70_000_000, market_assets: 56_000_000, minimum_required_contribution: 2_000_000}
  expect: 560_000

- id: the-yearly-limit-binds
  source: "Separate calculation: 25% x 14,000,000 - 3,200,000"
  facts: {active_participants: 1_000, participants_separated: 280, premium_funding_target: 70_000_000, market_assets: 56_000_000, minimum_required_contribution: 3_200_000}
  expect: 300_000

- id: ninety-percent-funded-is-exempt
  source: ERISA 4062(e)(3)(B)
  facts: {active_participants: 1_000, participants_separated: 280, premium_funding_target: 70_000_000, market_assets: 63_000_000}
  expect: 0

- id: under-one-hundred-participants-is-exempt
  source: ERISA 4062(e)(3)(A)
  facts: {active_participants: 99, participants_separated: 50, unfunded_benefit_liabilities: 900_000}
  expect: 0

- id: more-separated-than-there-were
  source: The counts are impossible
  facts: {active_participants: 10, participants_separated: 11}
  error: cannot be more than the active participants

- id: minimum-contribution-uses-up-the-limit
  source: "Separate calculation: 25% x 14,000,000 is less than 4,000,000"
  facts: {active_participants: 1_000, participants_separated: 280, premium_funding_target: 70_000_000, market_assets: 56_000_000, minimum_required_contribution: 4_000_000}
  expect: 0
