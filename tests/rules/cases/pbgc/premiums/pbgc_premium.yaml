- id: pbgc-premium-01
  source: EA-2B 2007 Q17
  law_year: 2007
  facts:
    find: variable_rate
    before_2008:
      method: alternative_calculation
      in_pay: 2_154_000
      not_in_pay: 3_618_000
      current_liability_rate: 5.1%
      required_rate: 5%
      assets: 5_234_000
      valuation_date: 2006-01-01
      contributions:
        - {amount: 250_000, paid: 2006-07-01, in_assets: true}
        - {amount: 330_000, paid: 2006-12-31}
  expect: 5_454
  steps:
    adjusted_in_pay: 2_167_369.28
    adjusted_not_in_pay: 3_951_307.32
    adjusted_assets: 5_542_260.73
    unfunded_vested_benefits: 605_236.66

- id: pbgc-premium-02
  source: EA-2B 2007 Q24
  law_year: 2007
  facts:
    find: variable_rate
    before_2008: {not_in_pay: 600_000, current_liability_rate: 5%, required_rate: 5%, assets: 640_000, years_to_roll_forward: 1}
  expect: 0
  steps: {vested_benefits: 630_000, unfunded_vested_benefits: 0}

- id: pbgc-premium-04
  source: EA-2L 2021 Q26
  law_year: 2020
  facts:
    headcount: {active_vested: 19, active_nonvested: 2, retired: 2, deceased_with_beneficiary: 2, employees_not_in_plan: 2}
    premium_funding_target: 600_000
    market_assets: 500_000
  expect: 5_200
  steps: {count.participants: 25, flat_premium: 2_075, variable_before_caps: 4_500, small_employer_cap: 3_125}

- id: pbgc-premium-06
  source: EA-2L 2021 Q28
  law_year: 2020
  facts:
    headcount: {active_vested: 26, terminated_vested: 20, retired: 4}
    premium_funding_target: 1_475_000
    market_assets: 805_000
  expect: 32_200
  steps: {count.participants: 50, flat_premium: 4_150, variable_before_caps: 30_150, participant_cap: 28_050, small_employer: false}

- id: pbgc-premium-db51
  source: ASPPA DB guide 2017, chapter 11, example 11-2
  law_year: 2016
  facts: {find: variable_cap, controlled_group_employees: 15, participants: 10}
  expect: 500
  steps: {small_employer_cap: 500, participant_cap: 5_000}

- id: pbgc-premium-reg51
  source: Computed from ERISA 4006(a)(3) (model-labelled)
  facts:
    headcount: {active_vested: 310, terminated_vested: 140, retired: 205, deceased_with_beneficiary: 25}
    controlled_group_employees: 400
    premium_funding_target: 84_650_300
    market_assets: 76_200_000
  expect: 514_932
  within: 0
  steps: {count.participants: 680, flat_premium: 75_480, thousands: 8_451, variable_before_caps: 439_452, participant_cap: 510_680}

- id: twenty-five-employees-may-pay-the-cap-unvalued
  source: "Separate calculation: 40 x 111 + 5 x 40 x 40"
  facts: {participants: 40, controlled_group_employees: 25}
  expect: 12_440

- id: one-hundred-participants-look-back
  source: "Separate calculation: 100 x 111 + 200 x 52"
  facts: {participants: 100, unfunded_vested_benefits: 500_000, prior_year: {unfunded_vested_benefits: 200_000}}
  expect: 21_500

- id: one-hundred-and-one-do-not
  source: "Separate calculation: 101 x 111 + 500 x 52"
  facts: {participants: 101, unfunded_vested_benefits: 500_000, prior_year: {unfunded_vested_benefits: 200_000}}
  expect: 37_211

- id: a-small-plan-may-opt-out
  source: "Separate calculation: 100 x 111 + 500 x 52"
  facts: {participants: 100, unfunded_vested_benefits: 500_000, prior_year: {unfunded_vested_benefits: 200_000}, opted_out_of_lookback: true}
  expect: 37_100

- id: only-receivables-paid-by-the-filing-count
  source: "Separate calculation: 1,000,000 - 100,000 / 1.05^0.5 = 902,410; 903 x 52"
  facts:
    find: variable_rate
    participants: 300
    premium_funding_target: 9_000_000
    market_assets: 8_000_000
    prior_effective_rate: 5%
    filing_date: 2026-08-01
    contributions:
      - {amount: 100_000, paid: 2026-07-01}
      - {amount: 70_000, paid: 2026-09-15}
      - {amount: 50_000, paid: 2026-04-15, for_year: current}
  expect: 46_956

- id: a-year-end-valuation-removes-the-years-contributions
  source: "Separate calculation: 900,000 - (850,000 - 100,000 x 1.06^0.5) = 152,956; 153 x 52"
  facts:
    find: variable_rate
    participants: 60
    premium_funding_target: 900_000
    market_assets: 850_000
    valuation_date: 2026-12-31
    effective_rate: 6%
    contributions: [{amount: 100_000, paid: 2026-07-01, for_year: current}]
  expect: 7_956

- id: at-risk-with-load-and-phase-in
  source: "Separate calculation: 50M + 60% x (54M + 700 x 1,000 + 2M - 50M) - 42M = 12,020,000; x 0.052"
  facts:
    find: variable_rate
    participants: 1_000
    premium_funding_target: 50_000_000
    at_risk_funding_target: 54_000_000
    years_at_risk: 3
    at_risk_load_participants: 1_000
    market_assets: 42_000_000
  expect: 625_040

- id: the-alternative-target-when-elected
  source: "Separate calculation: 300 x 52"
  facts: {find: variable_rate, participants: 200, premium_funding_target: 5_000_000, alternative_funding_target: 4_800_000, alternative_elected: true, market_assets: 4_500_000}
  expect: 15_600

- id: a-part-month-is-a-month
  source: "Separate calculation: (200 x 111 + 100 x 52) x 4/12"
  facts: {participants: 200, unfunded_vested_benefits: 100_000, short_year: {begins: 2026-01-01, ends: 2026-04-01, reason: plan_year_change}}
  expect: 9_133.33

- id: a-merger-is-not-prorated
  source: "Separate calculation: 200 x 111 + 100 x 52"
  facts: {participants: 200, unfunded_vested_benefits: 100_000, short_year: {begins: 2026-01-01, ends: 2026-03-31, reason: merger}}
  expect: 27_400

- id: a-new-small-plan-pays-only-the-flat-rate
  source: "Separate calculation: 60 x 111 x 6/12"
  facts: {participants: 60, unfunded_vested_benefits: 400_000, short_year: {begins: 2026-07-01, ends: 2026-12-31, reason: new_plan}}
  expect: 3_330

- id: multiemployer
  source: "Separate calculation: 5,000 x 40"
  facts: {plan_type: multiemployer, participants: 5_000, unfunded_vested_benefits: 90_000_000}
  expect: 200_000

- id: csec-rates
  source: "Separate calculation: 1,000 x 19 + 2,000 x 9"
  facts: {plan_type: csec, participants: 1_000, unfunded_vested_benefits: 2_000_000}
  expect: 37_000

- id: no-participant-cap-before-2013
  source: "Separate calculation: 30 x 35 + 9,000 x 9"
  law_year: 2012
  facts: {participants: 30, unfunded_vested_benefits: 9_000_000}
  expect: 82_050

- id: a-large-employer-needs-a-valuation
  source: Only the small-employer cap excuses one
  facts: {participants: 40, controlled_group_employees: 26}
  error: is needed, or else the unfunded vested benefits

- id: a-short-year-ends-after-it-begins
  source: The dates are reversed
  facts: {participants: 40, short_year: {begins: 2026-07-01, ends: 2026-03-31, reason: new_plan}}
  error: must be within the twelve months

- id: participant-cap-is-under-the-small-employer-cap
  source: "Separate calculation: 500 x 120 is less than 5 x 120 x 120"
  law_year: 2016
  facts: {find: variable_cap, controlled_group_employees: 15, participants: 120}
  expect: 60_000

- id: assets-exceed-the-premium-target
  source: "Separate calculation: no unfunded vested benefits, so only 111 x 200"
  facts: {participants: 200, premium_funding_target: 9_000_000, market_assets: 9_500_000}
  expect: 22_200
