- id: participant-cap-below-the-small-employer-cap
  source: >-
    Separate calculation: the lesser of 751 x 200 = 150,200 and 5 x 200 x 200 = 200,000
  facts:
    participants: 200
    controlled_group_employees: 25
  steps: {variable_premium: 150_200}
- id: at-risk-target-below-the-regular-target
  source: >-
    Separate calculation: 49,000,000 is raised to the regular 50,000,000 by ERISA 303(i)(3), so
    there is nothing to phase in
  facts:
    find: variable_rate
    participants: 1000
    premium_funding_target: 50_000_000
    at_risk_funding_target: 49_000_000
    years_at_risk: 1
    market_assets: 42_000_000
  steps: {at_risk_excess: 0, phased_target: 50_000_000}
