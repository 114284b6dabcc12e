- id: aftap-01
  source: EA-2L 2021 Q35
  note: The source gives one total for the two balances.
  case:
    valuation:
      date: 1/1/2020
      assets: 6_550_000
      prefunding_balance: 135_000
      funding_target: 7_775_000
      annuity_purchases: [{year: 2018, amount: 60_000}, {year: 2019, amount: 25_000}]
      funding_target_increase: 345_000
      effective_interest_rate: 4.5%
      payment_date: 8/31/2020
  expect: {contribution_436: 65_905.88, aftap: 0.827, contribution_436.needed_at_valuation_date: 64_000}
  assumes: [plan.collectively_bargained]
- id: aftap-db51
  source: ASPPA DB guide 2017, ch. 10 AFTAP example
  case:
    valuation: {date: 1/1/2016, assets: 95_000, funding_target: 100_000, carryover_balance: 2_000, prefunding_balance: 3_000}
  expect: {aftap: 0.9, aftap_in_force: 0.9}
- id: aftap-db52
  source: ASPPA DB guide 2017, example 10-6, corrected by IRC 436(h)(3)
  case:
    as_of: 3/15/2016
    valuation: {certified: 11/15/2016}
    years: {2015: {aftap: 85%}}
  expect: {aftap_in_force: 0.85, 4/1/2016.aftap_in_force: 0.75}
- id: aftap-db53
  source: ASPPA DB guide 2017, example 10-6
  case:
    as_of: 12/1/2016
    valuation: {certified: 11/15/2016, aftap: 90%}
    years: {2015: {aftap: 85%}}
  expect: {aftap_in_force: below_60_percent, 1/1/2017.aftap_in_force: 0.9}
- id: aftap-db54
  source: ASPPA DB guide 2017, ch. 14, a deposit for the prior year
  case:
    valuation: {date: 1/1/2016, assets: 70_000, funding_target: 100_000, carryover_balance: 2_000, prefunding_balance: 1_000, effective_interest_rate: 5.5%, payment_date: 9/15/2016}
    years: {2015: {effective_interest_rate: 6%}}
  expect: {contribution_to_reach_aftap: 13_547.79}
- id: aftap-db55
  source: ASPPA DB guide 2017, ch. 14, at the 5.5% that it states
  case:
    valuation: {date: 1/1/2016, assets: 70_000, funding_target: 100_000, carryover_balance: 2_000, prefunding_balance: 1_000, effective_interest_rate: 5.5%, payment_date: 9/30/2016}
  expect: {contribution_436_to_reach_aftap: 13_532.65}
- id: aftap-reg01
  source: 26 CFR 1.436-1(j)(10) Ex. 1
  case:
    valuation: {date: 1/1/2008, assets: 2_100_000, carryover_balance: 200_000, funding_target: 2_500_000, nhce_annuity_purchases: 100_000}
  expect: {aftap: 0.7692}
- id: contribution-436-reg01
  source: 26 CFR 1.436-1(f)(4) Ex. 1
  case:
    valuation: {date: 1/1/2011, assets: 2_000_000, funding_target: 2_550_000, certified: 3/1/2011, effective_interest_rate: 5.5%, benefit_increases: [{date: 5/1/2011, amount: 400_000}]}
  expect: {contribution_436: 407_202.85, aftap: 0.7843}
- id: contribution-436-reg03
  source: 26 CFR 1.436-1(g)(6) Ex. 4 and 5
  case:
    plan: {collectively_bargained: true}
    valuation: {date: 1/1/2011, assets: 2_500_000, prefunding_balance: 150_000, highest_segment_rate: 6.25%, benefit_increases: [{date: 2/1/2011, amount: 350_000}]}
    years: {2010: {aftap: 83%, certified: 8/14/2010}}
  expect: {contribution_436: 196_048.19, contribution_436.presumed_funding_target: 2_831_325.30}
- id: contribution-436-reg04
  source: 26 CFR 1.436-1(g)(6) Ex. 6
  case:
    plan: {collectively_bargained: true}
    valuation:
      date: 1/1/2011
      assets: 2_500_000
      prefunding_balance: 150_000
      highest_segment_rate: 6.25%
      effective_interest_rate: 5.25%
      funding_target: 2_700_000
      certified: 7/1/2011
      benefit_increases: [{date: 2/1/2011, amount: 350_000, contribution_paid: 196_048}]
    years: {2010: {aftap: 83%, certified: 8/14/2010}}
  expect: {recharacterized_contribution: 105_663.42, contribution_436: 196_048.19}
- id: deemed-reduction-436-reg01
  source: 26 CFR 1.436-1(g)(6) Ex. 1
  case:
    plan: {offers_lump_sums: true}
    valuation: {date: 1/1/2011, assets: 3_300_000, prefunding_balance: 300_000}
    years: {2010: {aftap: 75%}}
  expect: {deemed_balance_reduction: 200_000, aftap_in_force: 0.8, presumed_aftap: 0.75}
- id: aftap-presumption-reg01
  source: 26 CFR 1.436-1(h)(5) Ex. 2
  case:
    as_of: 4/1/2011
    years: {2010: {aftap: 65%, certified: 7/15/2010}, 2011: {aftap: 66%, certified: 6/1/2011}}
  expect: {aftap_in_force: 0.55, aftap_in_force.prohibited_payments: barred, 1/1/2011.aftap_in_force: 0.65, 6/1/2011.aftap_in_force: 0.66}
- id: aftap-presumption-reg03
  source: 26 CFR 1.436-1(h)(5) Ex. 5
  case:
    as_of: 5/1/2012
    years: {2010: {aftap: 65%, certified: 7/15/2010}, 2011: {aftap: 65%, certified: 5/1/2012}}
  expect: {aftap_in_force: 0.55, 1/1/2012.aftap_in_force: below_60_percent, 4/1/2012.aftap_in_force: below_60_percent}

- id: three-deemed-reductions
  source: >-
    Separate calculation. 1/1: 4,000,000 / 0.75 x 0.8 - 4,000,000. 4/1: 4,266,667 / 0.7 x 0.8 - 4,266,667.
    7/1: 0.8 x 6,200,000 - 4,876,190.
  case:
    plan: {offers_lump_sums: true}
    valuation: {date: 1/1/2026, assets: 5_000_000, carryover_balance: 300_000, prefunding_balance: 700_000, funding_target: 6_200_000, certified: 7/1/2026}
    years: {2025: {aftap: 75%}}
  expect:
    deemed_balance_reduction: 266_666.67
    4/1/2026.deemed_balance_reduction: 609_523.81
    7/1/2026.deemed_balance_reduction: 83_809.52
    7/1/2026.deemed_balance_reduction.balances_left: 40_000
    5/1/2026.aftap_in_force: 0.8
    certified_aftap: 0.8
    aftap: 0.6452
- id: amendment-priced-from-the-census
  source: >-
    Separate calculation: the target is 12,000 x 12 / 1.05^10 = 88,403.51, and the amendment adds a fifth.
    (0.8 x 106,084.21 - 75,000) x 1.05^0.5
  case:
    plan: {formula: {monthly_amount: 50}, amendments: [{effective: 7/1/2026, formula: {monthly_amount: 60}}]}
    people: {Smith: {born: 1/1/1971, hired: 1/1/2006}}
    assumptions: {annuity_factors: {65: 12}}
    valuation: {date: 1/1/2026, segment_rates: [5%, 5%, 5%], assets: 75_000, effective_interest_rate: 5%}
  expect: {funding_target_increase: 17_680.70, contribution_436: 10_111.04}
- id: second-increase-stated-as-a-percentage
  source: >-
    Separate calculation: the first takes 0.8 x 1,100,000 - 850,000 = 30,000, and the shutdown then
    0.6 x 1,600,000 - 880,000 = 80,000, with six months' interest
  case:
    valuation:
      date: 1/1/2026
      assets: 850_000
      funding_target: 1_000_000
      effective_interest_rate: 5%
      benefit_increases: [{date: 1/1/2026, percent_of_target: 10%}, {date: 7/1/2026, kind: shutdown, amount: 500_000}]
  expect: {contribution_436: 30_000, 7/1/2026.contribution_436: 81_975.61}
- id: contribution-paid-after-the-certification
  source: "Separate calculation: (700,000 + 50,000 / 1.05^0.25) / 1,000,000"
  case:
    valuation: {date: 1/1/2026, market_value: 700_000, funding_target: 1_000_000, certified: 6/30/2026}
    years: {2025: {effective_interest_rate: 5%, contributions: [{date: 4/1/2026, amount: 50_000}, {date: 9/15/2026, amount: 90_000}]}}
  expect: {aftap: 0.7494}
- id: accruals-resume
  source: "Separate calculation: (600,000 - 550,000) x 1.05^0.25"
  case:
    valuation: {date: 1/1/2026, assets: 550_000, funding_target: 1_000_000, effective_interest_rate: 5%, payment_date: 4/1/2026}
  expect: {contribution_for_accruals: 50_613.61}
- id: after-a-short-year
  source: "26 CFR 1.436-1(h)(1)(iii)(A): the year ended uncertified at 75%, before its tenth month"
  case:
    valuation: {date: 1/1/2025, year_ends: 6/30/2025}
    years: {2024: {aftap: 85%}}
  expect: {11/1/2025.aftap_in_force: 0.75, 4/1/2026.aftap_in_force: below_60_percent}
- id: presumption-needs-last-year
  source: Before certification the AFTAP is presumed from last year's
  case:
    valuation: {date: 1/1/2026, aftap: 90%, certified: 6/1/2026}
    ask: [aftap_in_force]
  error: years.2025.aftap
- id: multiemployer-plan-has-no-aftap
  source: IRC 436(a)
  case:
    plan: {kind: multiemployer}
    valuation: {assets: 1, funding_target: 1}
    ask: [aftap]
  error: restricts only a single-employer plan

- id: accrual-freeze-436-01
  source: EA-2L 2021 Q36
  case:
    as_of: 12/31/2020
    plan: {effective: 1/1/2002, formula: {rate: 1%}}
    people: {Smith: {hired: 1/1/2010, average_pay: 65_000}}
    years:
      2013: {certified: 3/31/2013, aftap: 63%}
      2014: {range_certified: 3/31/2014, range_from: 60%, certified: 2/28/2015}
      2015: {certified: 2/28/2015, aftap: 76%}
      2016: {certified: 9/30/2016, aftap: 72%}
      2017: {certified: 5/31/2017, aftap: 68%}
      2018: {range_certified: 3/31/2018, range_from: 60%, certified: 3/31/2019}
      2019: {certified: 3/31/2019, aftap: 75%}
      2020: {certified: 9/30/2020, aftap: 82%}
  expect: {monthly_frozen_accruals: 546.18, frozen_accruals.months_frozen: 11}
- id: freeze-that-has-not-ended-fixes-pay
  source: "Separate calculation: 10 years to 12/31/2024 at 2% of that year's 50,000"
  case:
    as_of: 12/31/2025
    plan: {formula: {rate: 2%}}
    people: {Smith: {hired: 1/1/2015, pay: {2024: 50_000, 2025: 60_000}}}
    years: {2024: {aftap: 70%}, 2025: {aftap: 50%, certified: 1/1/2025}}
  expect: {frozen_accruals: 10_000, accrued_benefit: 13_200}
- id: freeze-in-a-career-average-plan
  source: "Separate calculation: 1% of the pay of 2023 and 2025"
  case:
    as_of: 12/31/2025
    plan: {formula: {kind: career_average, rate: 1%}}
    people: {Smith: {hired: 1/1/2023, pay: {2023: 40_000, 2024: 50_000, 2025: 70_000}}}
    years: {2023: {aftap: 70%}, 2024: {aftap: 50%, certified: 1/1/2024}, 2025: {aftap: 65%, certified: 1/1/2025}}
  expect: {frozen_accruals: 1_100}
- id: amendment-among-the-valuation-changes
  source: "Separate calculation: 0.8 x 1,100,000 - 850,000"
  case:
    valuation: {date: 1/1/2026, assets: 850_000, funding_target: 1_000_000, changes: [{liability: 10%}]}
  expect: {contribution_436: 30_000, funding_target_increase: 100_000}

- id: limited-payment-436-reg01
  source: 26 CFR 1.436-1(d)(3)(v) Ex. 1
  note: The example says only that the AFTAP is from 60% to 80%.
  case:
    valuation: {date: 1/1/2010, aftap: 60%}
    people: {P: {age: 65, life_annuity: 10_000, lump_sum_417e: 1_416_000, pbgc_maximum_value: 637_200}}
  expect: {limited_lump_sum: 637_200, limited_lump_sum.restricted_monthly_benefit: 5_500}
- id: lump-sum-from-the-formula-under-a-presumption
  source: >-
    Separate calculation: 20 years at 3% of 300,000 is worth 2,160,000. On 5/1/2025 the AFTAP is presumed to be 75%,
    and the 2025 maximum of 7,431.82 a month is worth 1,070,182, which is less than half.
  case:
    as_of: 5/1/2025
    plan: {formula: {rate: 3%}, applicable_basis: {annuity_factors: {65: 12}}}
    people: {Smith: {born: 5/1/1960, hired: 5/1/2005, starts: 5/1/2025, average_pay: 300_000}}
    valuation: {date: 1/1/2025, certified: 9/1/2025}
    years: {2024: {aftap: 85%}}
    versions:
      on_time: {valuation: {certified: 3/1/2025, aftap: 81%}}
      bankrupt: {valuation: {sponsor_in_bankruptcy: true}}
  expect: {limited_lump_sum: 1_070_182.08, on_time.limited_lump_sum: 2_160_000, bankrupt.limited_lump_sum: 0}
