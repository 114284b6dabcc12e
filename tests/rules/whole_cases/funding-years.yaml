- id: three-years-carry-everything
  source: >-
    Separate calculation: 2024 sets up a base, uses 40,000 and overpays; 2025 has a negative base and a
    waiver, and pays its last deposit in 2026
  case:
    years:
      2024:
        funding_target: 5_000_000
        target_normal_cost: 200_000
        assets: 4_200_000
        prefunding_balance: 100_000
        segment_rates: [4.75%, 5%, 5.5%]
        effective_interest_rate: 5.2%
        balance_used: 40_000
        contributions: [{date: 7/1/2024, amount: 300_000}]
        rate_of_return: 8%
      2025:
        funding_target: 5_300_000
        target_normal_cost: 210_000
        assets: 4_600_000
        segment_rates: [4.75%, 5.25%, 5.5%]
        effective_interest_rate: 5.3%
        waived: 100_000
        balances_elected: neither
        contributions: [{date: 9/15/2026, amount: 50_000}]
        rate_of_return: -5%
      2026:
        funding_target: 5_600_000
        target_normal_cost: 220_000
        market_value: 4_700_000
        segment_rates: [5%, 5.5%, 6%]
  expect:
    2026.minimum_contribution: 331_317.63
    2024.minimum_contribution: 282_422.64
    2024.excess_contribution: 50_068.96
    2025.prefunding_balance: 118_592.54
    2025.minimum_contribution: 189_645.71
    2025.minimum_contribution.new_base: -29_944.94
    2025.funding_waiver: 23_036.67
    prefunding_balance: 112_662.91
    actuarial_value_of_assets: 4_748_204.02
    prior_year_funding_ratio: 0.8455
    smallest_contribution: 218_654.71
    quarterly_installment: 72_411.43

- id: a-year-with-no-shortfall-writes-off-the-bases
  source: "Separate calculation: 100,000 + 300,000 / 10.6305"
  case:
    years:
      2025:
        funding_target: 2_000_000
        assets: 2_000_000
        shortfall_bases: [{year: 2023, installment: 40_000}]
        waiver_bases: [{year: 2024, installment: 10_000}]
      2026: {funding_target: 2_300_000, target_normal_cost: 100_000, assets: 2_000_000, segment_rates: [5%, 5.5%, 6%]}
  expect: {minimum_contribution: 128_220.82, installments_required: false}

- id: each-year-under-its-own-law
  source: "Separate calculation: 600,000 over 7 years, cleared in 2022 for 500,000 over 15"
  case:
    years:
      2021:
        {funding_target: 3_000_000, target_normal_cost: 100_000, assets: 2_400_000, segment_rates: [4.75%, 5%, 6%]}
      2022: {funding_target: 3_100_000, target_normal_cost: 100_000, assets: 2_600_000, segment_rates: [4.75%, 5.25%, 6%]}
    versions:
      elected: {years: {2021: {first_15_year_plan_year: 2021}}}
  expect:
    2021.minimum_contribution: 198_419.04
    2022.minimum_contribution: 146_367.19
    elected.2021.minimum_contribution: 154_948.42
    elected.2022.minimum_contribution: 148_856.55

- id: a-short-year-leaves-part-of-an-installment
  source: "Separate calculation: half an installment is charged, and 14.5 are left"
  case:
    years:
      2025:
        {year_ends: 6/30/2025, funding_target: 3_000_000, target_normal_cost: 50_000, assets: 2_400_000, segment_rates: [4.75%, 5.25%, 6%]}
      2026: {funding_target: 3_100_000, target_normal_cost: 100_000, assets: 2_600_000, segment_rates: [5%, 5.5%, 6%]}
  expect: {2025.minimum_contribution: 77_820.32, 2026.minimum_contribution: 148_271.44}

- id: bases-pass-through-a-year-with-no-valuation
  source: "Separate calculation: 300,000 - 20,000 x 9 is amortized by 10"
  case:
    years:
      2024: {shortfall_bases: [{year: 2023, installment: 20_000}]}
      2026: {funding_target: 2_300_000, target_normal_cost: 100_000, assets: 2_000_000, amortization_factors: {12: 9, 15: 10}}
  expect: {minimum_contribution: 132_000}
  assumes: [years.2026.shortfall_bases]

- id: last-years-ratio-bars-the-balance
  source: "Separate calculation: (820,000 - 30,000) / 1,000,000 is under 80%, so none of the balance is used"
  case:
    years:
      2025: {funding_target: 1_000_000, assets: 820_000, prefunding_balance: 30_000}
    valuation: {date: 1/1/2026, minimum_contribution: 90_000, prefunding_balance: 32_000}
  expect: {smallest_contribution: 90_000, prior_year_funding_ratio: 0.79}

- id: a-used-balance-is-gone-the-next-year
  source: "Separate calculation: the minimum takes the 30,000 carryover balance and 20,000 more; 50,000 x 1.1 is left"
  case:
    years:
      2025: {minimum_contribution: 50_000, carryover_balance: 30_000, prefunding_balance: 70_000, rate_of_return: 10%}
      2026: {funding_target: 1_000_000, assets: 955_000}
  expect: {carryover_balance: 0, prefunding_balance: 55_000, ftap: 0.9}

- id: a-given-charge-stands-for-the-valuation
  source: "Separate calculation: 100,000 + 35,000 + 12,000"
  case:
    valuation: {target_normal_cost: 100_000, shortfall_charge: 35_000, waiver_bases: [{year: 2024, installment: 12_000}]}
  expect: {minimum_contribution: 147_000}

- id: at-risk-years-add-up
  source: "Separate calculation: the third year running; 60% of 4,000,000 + 700 x 900 + 4% x 40,000,000"
  case:
    years:
      2024: {at_risk_status: true, funding_target: 36_000_000, target_on_at_risk_assumptions: 40_000_000, assets: 27_000_000}
      2025: {funding_target: 38_000_000, target_on_at_risk_assumptions: 42_000_000, assets: 29_000_000}
      2026: {funding_target: 40_000_000, target_on_at_risk_assumptions: 44_000_000, participant_count: 900}
  expect: {2025.at_risk_status: true, applicable_funding_target: 43_738_000}

- id: a-small-plan-is-never-at-risk
  source: IRC 430(i)(6)
  case:
    years: {2025: {most_participants: 500}}
    valuation: {date: 1/1/2026, funding_target: 40_000_000, target_on_at_risk_assumptions: 44_000_000}
  expect: {at_risk_status: false, applicable_funding_target: 40_000_000}

- id: a-payment-corrects-last-year-first
  source: "Separate calculation: 169,992.70 x 1.05^2.25 comes out of the 500,000, and the rest is discounted at 5.5%"
  case:
    years:
      2024:
        minimum_contribution: 400_000
        effective_interest_rate: 5%
        contributions: [{date: 9/15/2025, amount: 250_000}]
      2025:
        minimum_contribution: 380_000
        effective_interest_rate: 5.5%
        installments_required: false
        contributions: [{date: 4/1/2026, amount: 500_000}]
  expect: {2024.unpaid_minimum_tax: 16_999.27, unpaid_minimum: 89_803.32, unpaid_minimum_tax: 8_980.33}

- id: two-missed-installments-bring-a-lien
  source: "Separate calculation: 600,000 x 1.105^0.25 + 600,000"
  case:
    as_of: 7/15/2026
    valuation: {date: 1/1/2026, quarterly_installment: 600_000, effective_interest_rate: 5.5%, ftap: 85%, contributions: []}
    versions:
      paid: {valuation: {installments_paid_when_due: true}}
      uninsured: {plan: {covered_by_pbgc: false}}
  expect: {funding_lien: true, funding_lien.unpaid_balance: 1_215_165.29, paid.funding_lien: false, uninsured.funding_lien: false}

- id: an-undeducted-contribution-carries-forward
  source: "Separate calculation: 100,000 is over the 2025 limit, and comes out of the 2026 assets"
  case:
    years:
      2025: {funding_target: 1_000_000, target_normal_cost: 100_000, assets: 800_000, contributions: [{amount: 900_000}]}
      2026:
        funding_target: 1_100_000
        target_normal_cost: 100_000
        assets: 1_500_000
        prefunding_balance: 0
        contributions: [{amount: 300_000}]
  expect: {2025.nondeductible_contribution_tax: 10_000, deduction_404o: 350_000, nondeductible_contribution_tax: 5_000}

- id: the-tax-year-picks-the-plan-year
  source: "Separate calculation: the 2025 plan year ends in the tax year; 1.5 x 1,000,000 + 100,000 - 800,000"
  case:
    years: {2025: {funding_target: 1_000_000, target_normal_cost: 100_000, assets: 800_000}}
    valuation: {date: 1/1/2026, deduction: {tax_year_end: 6/30/2026}}
  expect: {deduction_404o: 800_000}

- id: a-trust-account-gives-the-return-and-the-average
  source: "Separate calculation: -10,000 / 970,000, and (1,050,000 - 60,000 x 1.05^0.5 + 930,000) / 2"
  case:
    years:
      2025: {market_value: 1_000_000, cash_flows: [{kind: benefit_payment, date: 7/1/2025, amount: 60_000}]}
      2026: {market_value: 930_000, earlier_values: [{date: 1/1/2025, market_value: 1_000_000, expected_return: 5%}]}
  expect: {2025.rate_of_return: -0.0103, 2025.asset_reconciliation: -10_000, actuarial_value_of_assets: 959_259.15}

- id: two-plans-share-a-limit
  source: "Separate calculation: 25% x 400,000 + 6% x 300,000, of the 180,000 paid"
  case:
    plan: {covered_by_pbgc: false}
    people:
      Smith: {pay: {2026: 200_000}, allocation: 20_000}
      Jones: {pay: {2026: 100_000}, allocation: 10_000, deferrals: 15_000}
      Brown: {pay: {2026: 100_000}}
    valuation: {date: 1/1/2026, minimum_contribution: 80_000, deduction_404o: 400_000, contributions: [{amount: 150_000}]}
  expect: {combined_deduction_limit: 118_000, nondeductible_contribution_tax: 6_200}

- id: a-balance-deemed-given-up-is-gone-for-funding
  source: "Separate calculation: 50,000 brings the AFTAP from 75% to 80%; 200,000 / 10 is amortized, and 50,000 is left"
  case:
    plan: {offers_lump_sums: true}
    valuation:
      date: 1/1/2026
      certified: 3/1/2026
      funding_target: 1_000_000
      target_normal_cost: 60_000
      assets: 850_000
      prefunding_balance: 100_000
      amortization_factors: {15: 10}
      balances_elected: neither
      rate_of_return: 10%
  expect: {balances_deemed_given_up: 50_000, ftap: 0.8, minimum_contribution: 80_000, 2027.prefunding_balance: 55_000}

- id: last-years-deposits-enter-the-average
  source: "Separate calculation: (1,050,000 + 100,000 x 1.05^0.5 + 1,100,000) / 2 + 40,000 / 1.05^0.5"
  case:
    years:
      2025:
        effective_interest_rate: 5%
        contributions: [{date: 7/1/2025, amount: 100_000}, {date: 7/1/2026, amount: 40_000}]
      2026: {market_value: 1_100_000, earlier_values: [{date: 1/1/2025, market_value: 1_000_000, expected_return: 5%}]}
  expect: {actuarial_value_of_assets: 1_165_270.76}

- id: a-multiemployer-plan-has-its-own-limit
  source: "Separate calculation: 10% x (500,000 - 420,000)"
  case:
    plan: {kind: multiemployer}
    valuation: {date: 1/1/2026, multiemployer_deduction_limit: 420_000, contributions: [{amount: 500_000}]}
  expect: {nondeductible_contribution_tax: 8_000}

- id: a-valuation-of-given-stages-follows-the-earlier-year
  source: "Separate calculation: 25% of the lesser of 90% x 100,000 and 80,000"
  case: {years: {2025: {minimum_contribution: 80_000}}, valuation: {minimum_contribution: 100_000}}
  expect: {quarterly_installment: 20_000}
