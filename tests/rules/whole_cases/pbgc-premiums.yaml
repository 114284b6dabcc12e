- id: size-of-the-employer-left-open
  source: "Separate calculation: 25 × 83 + 45 × 100"
  case:
    valuation: {date: 1/1/2020, participant_count: 25, premium_funding_target: 600000, market_value: 500000}
  expect: {pbgc_premium: 6575}
  assumes: [employer.employees]

- id: small-employer
  source: "Separate calculation: 25 × 83 + 5 × 25²"
  case:
    employer: {employees: 25}
    valuation: {date: 1/1/2020, participant_count: 25, premium_funding_target: 600000, market_value: 500000}
  expect: {pbgc_premium: 5200, flat_rate_premium: 2075, variable_rate_cap: 3125}

- id: pbgc-premium-01
  source: EA-2B 2007 Q17
  case:
    law_year: 2007
    valuation:
      premium:
        before_2008:
          method: alternative_calculation
          valuation_date: 1/1/2006
          required_rate: 5%
          current_liability_rate: 5.1%
          in_pay: 2154000
          terminated: 878000
          not_in_pay: 2740000
          assets: 5234000
          contributions: [{amount: 250000, paid: 7/1/2006, in_assets: true}, {amount: 330000, paid: 12/31/2006}]
  expect: {variable_rate_premium: 5454}

- id: pbgc-premium-02
  source: EA-2B 2007 Q24
  case:
    law_year: 2007
    valuation:
      premium: {before_2008: {not_in_pay: 600000, current_liability_rate: 5%, required_rate: 5%, years_to_roll_forward: 1, assets: 640000}}
  expect: {variable_rate_premium: 0, variable_rate_premium.vested_benefits: 630000}

- id: pbgc-premium-03
  source: EA-2B study guide 2011, 7-2
  case:
    law_year: 2002
    valuation: {premium_participant_count: 2600, premium: {participants_paid_for: 2500}}
  expect: {estimated_premium_safe_harbor: 2340, estimated_premium_safe_harbor.margin: 160}

- id: pbgc-premium-04
  source: EA-2L 2021 Q26
  case:
    law_year: 2020
    valuation:
      headcount: {active_vested: 19, active_nonvested: 2, retired: 2, deceased_with_beneficiary: 2, employees_not_in_plan: 2}
      premium_funding_target: 600000
      market_value: 500000
      premium: {opted_out_of_lookback: true}
  expect: {pbgc_premium: 5200, premium_participant_count: 25}
  assumes: [employer.employees]

- id: pbgc-premium-06
  source: EA-2L 2021 Q28
  case:
    law_year: 2020
    valuation:
      headcount: {active_vested: 26, terminated_vested: 20, retired: 4}
      premium_funding_target: 1475000
      market_value: 805000
      premium: {opted_out_of_lookback: true}
  expect: {pbgc_premium: 32200}

- id: pbgc-premium-db51
  source: ASPPA DB guide 2017, ch. 11 example 11-2
  case: {law_year: 2016, employer: {employees: 15}, valuation: {premium_participant_count: 10}}
  expect: {variable_rate_cap: 500, variable_rate_premium: 500}

- id: pbgc-premium-reg51
  source: Computed from ERISA 4006(a)(3) (model-labelled)
  case:
    employer: {employees: 400}
    valuation:
      headcount: {active_vested: 310, terminated_vested: 140, retired: 205, deceased_with_beneficiary: 25}
      premium_funding_target: 84650300
      market_value: 76200000
  expect: {pbgc_premium: 514932}

- id: who-counts-in-a-census
  source: "29 CFR 4006.6: the vested active, the nonvested one, the recent leaver, the vested leaver, the retiree and the widow's husband"
  case:
    valuation: {date: 1/1/2026}
    plan: {eligibility: {months_of_service: 12}, vesting: five_year_cliff}
    people:
      Vested: {hired: 1/1/2010}
      Nonvested: {hired: 1/1/2023}
      Waiting: {hired: 7/1/2025}
      Recent leaver: {hired: 1/1/2022, left: 6/30/2025}
      Earlier leaver: {hired: 1/1/2021, left: 6/30/2024}
      Vested leaver: {hired: 1/1/2005, left: 6/30/2020}
      Retiree: {status: retired}
      Cashed out: {hired: 1/1/2005, starts: 7/1/2025, form: lump_sum}
      Insured: {status: retired, annuity_bought: 12/30/2025}
      Deceased: {hired: 1/1/1990, died: 3/1/2024, form: {survivor_percent: 50%}}
    versions: {deemed: {valuation: {premium: {deemed_cash_out: true}}}}
  expect: {premium_participant_count: 6, deemed.premium_participant_count: 5}

- id: small-plan-looks-back
  source: "Separate calculation: 80 × 111 + 52 × 403, from 5,000,000 − 4,500,000 − 100,000 / 1.05^0.5; or 52 × 1,000"
  case:
    employer: {employees: 60}
    valuation: {date: 1/1/2026, participant_count: 80, premium_funding_target: 6000000, market_value: 5000000}
    years:
      2025: {premium_funding_target: 5000000, market_value: 4500000}
      2024: {effective_interest_rate: 5%, contributions: [{date: 7/1/2025, amount: 100000}]}
    versions: {opted_out: {valuation: {premium: {opted_out_of_lookback: true}}}}
  expect: {pbgc_premium: 29836, opted_out.pbgc_premium: 60880}

- id: third-year-at-risk
  source: "Separate calculation: 52 × (30,000 + 60% × (3,000 + 700 + 1,200) − 25,000)"
  case:
    employer: {employees: 600}
    valuation:
      date: 1/1/2026
      participant_count: 1000
      at_risk_status: true
      earlier_at_risk_years: [2024, 2025]
      premium_funding_target: 30000000
      market_value: 25000000
      at_risk_premium_target: 33000000
  expect: {variable_rate_premium: 412880}

- id: new-small-plan
  source: "Separate calculation: 40 × 111 × 9 / 12, with no variable rate; due 90 days after adoption"
  case:
    plan: {effective: 4/15/2026, adopted: 12/1/2026}
    valuation: {participant_count: 40}
  expect: {pbgc_premium: 3330, premium_due_date: 2027-03-01}

- id: termination-premium
  source: "Separate calculation: 3 × 1,250 × 30"
  case:
    termination: {date: 6/30/2026, kind: involuntary}
    people: {Active: {lives: 20}, Retired: {lives: 10, status: retired}, Hired later: {hired: 6/30/2026}}
  expect: {termination_premium: 112500}

- id: no-target-and-no-census
  source: The variable rate needs vested benefits
  case: {valuation: {participant_count: 200, market_value: 500000}, ask: pbgc_premium}
  error: valuation.premium_funding_target

- id: from-a-census-at-the-spot-rates
  source: >-
    Separate calculation: 30 × 24,000 × 12 / 1.05^10 + 10 × 60% × 6,000 × 12 / 1.055^25 is 5,417,495,
    so 40 × 111 + 52 × 418
  case:
    plan: {formula: {monthly_amount: 100}, vesting: seven_year_graded}
    assumptions: {annuity_factors: {65: 12}}
    valuation:
      date: 1/1/2026
      segment_rates: [5%, 6%, 7%]
      market_value: 5000000
      premium: {segment_rates: [4%, 5%, 5.5%], opted_out_of_lookback: true}
    people:
      Older: {lives: 30, born: 1/1/1971, hired: 1/1/2006}
      Younger: {lives: 10, born: 1/1/1986, hired: 1/1/2021}
  expect: {premium_funding_target: 5417495, pbgc_premium: 26176}

- id: small-employer-with-half-a-valuation
  source: A target without assets is an omission, and no choice to pay the cap
  case: {employer: {employees: 10}, valuation: {participant_count: 10, premium_funding_target: 500000}, ask: pbgc_premium}
  error: valuation.market_value
