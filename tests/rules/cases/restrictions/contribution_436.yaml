- id: aftap-01
  source: "EA-2L 2021 Q35"
  law_year: 2020
  facts:
    actuarial_assets: 6550000
    prefunding_balance: 135000
    funding_target: 7775000
    nhce_annuity_purchases: 85000
    funding_target_increase: 345000
    effective_interest_rate: 4.5%
    contribution_date: 2020-08-31
  expect: 65905.88
  steps: {aftap: 0.827, aftap_with_increase: 0.7922, needed_at_valuation_date: 64000}

- id: contribution-436-reg01
  source: "26 CFR 1.436-1(f)(4) Ex. 1"
  law_year: 2011
  facts:
    actuarial_assets: 2000000
    funding_target_increase: 400000
    contribution_date: 2011-05-01
    funding_target: 2550000
    effective_interest_rate: 5.5%
  expect: 407202.85
  steps: {aftap: 0.7843, needed_at_valuation_date: 400000, interest_rate: 0.055}

- id: at-risk-increase
  source: "26 CFR 1.436-1(f)(4) Ex. 2"
  law_year: 2011
  facts:
    actuarial_assets: 2000000
    funding_target_increase: 400000
    contribution_date: 2011-05-01
    funding_target: 2550000
    effective_interest_rate: 5.5%
    at_risk_increase: 440000
  expect: 447923

- id: presumed-under-80
  source: "26 CFR 1.436-1(f)(4) Ex. 3"
  law_year: 2011
  facts:
    actuarial_assets: 2000000
    funding_target_increase: 400000
    contribution_date: 2011-05-01
    presumed_aftap: 72%
    highest_segment_rate: 6%
  expect: 407845

- id: contribution-436-reg03
  source: "26 CFR 1.436-1(g)(6) Ex. 5"
  law_year: 2011
  facts:
    actuarial_assets: 2500000
    prefunding_balance: 150000
    funding_target_increase: 350000
    collectively_bargained: true
    contribution_date: 2011-02-01
    highest_segment_rate: 6.25%
    presumed_aftap: 83%
  expect: 196048.19
  steps:
    presumed_funding_target: 2831325.3
    aftap_with_increase: 0.7387
    needed_at_valuation_date: 195060.24
    deemed_reduction: 0

- id: exactly-80-before
  source: "Separate calculation: 0.8 x 11000-8000"
  facts: {funding_target: 10000, funding_target_increase: 1000, actuarial_assets: 8000}
  expect: 800.0

- id: just-under-80-before
  source: "IRC 436: the whole increase"
  facts: {funding_target: 10000, funding_target_increase: 1000, actuarial_assets: 7999}
  expect: 1000

- id: exactly-80-after
  source: "IRC 436: nothing is required"
  facts: {funding_target: 10000, funding_target_increase: 1000, actuarial_assets: 8800}
  expect: 0

- id: bargained-balances-cover-it
  source: "IRC 436: nothing is required"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 9000
    prefunding_balance: 700
    collectively_bargained: true
  expect: 0
  steps: {deemed_reduction: 500}

- id: lump-sums-force-a-reduction-first
  source: "Separate calculation: 0.8 x 11000-8000"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 8200
    prefunding_balance: 700
    offers_lump_sums: true
  expect: 800.0
  steps: {deemed_reduction: 500}

- id: amendment-while-frozen
  source: "Separate calculation: (6000-5500)+1000"
  facts: {funding_target: 10000, funding_target_increase: 1000, actuarial_assets: 5500}
  expect: 1500

- id: shutdown-above-60
  source: "Separate calculation: 0.6 x 11000-6300"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 6300
    purpose: shutdown
  expect: 300.0

- id: shutdown-under-60
  source: "IRC 436: the whole increase"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 5900
    purpose: shutdown
  expect: 1000

- id: accruals
  source: "Separate calculation: 6000-5500"
  facts: {funding_target: 10000, actuarial_assets: 5500, purpose: accruals}
  expect: 500

- id: second-amendment
  source: "Separate calculation: 0.8 x 11500-(8100+300)"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 8100
    earlier_increases: 500
    earlier_436_contributions: 300
  expect: 800.0

- id: amendment-ends-full-funding
  source: "Separate calculation: min(0.8 x 11000-(10400-3000), 11000-10400)"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 10400
    prefunding_balance: 3000
  expect: 600

- id: bargained-amendment-ends-full-funding
  source: "IRC 436: nothing is required"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 10400
    prefunding_balance: 3000
    collectively_bargained: true
  expect: 0
  steps: {reduction_for_increase: 1400}

- id: new-plan
  source: "IRC 436: nothing is required"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 5000
    new_plan: true
  expect: 0

- id: paid-after-the-year
  source: "26 CFR 1.436-1(f)(2)(i)(B)"
  facts:
    funding_target: 10000
    funding_target_increase: 1000
    actuarial_assets: 8000
    contribution_date: 2027-01-01
  error: must fall in the plan year

- id: an-amendment-waits-for-the-freeze-to-be-lifted
  source: "26 CFR 1.436-1(e)(1): 0.6 x 10,000 - 5,500, and then the whole increase"
  facts: {funding_target: 10_000, funding_target_increase: 1_000, actuarial_assets: 5_500}
  expect: 1_500
  steps: {needed_for_accruals: 500}

- id: so-does-one-that-costs-nothing
  source: "26 CFR 1.436-1(e)(1), which overrides (c)(2)(ii): 0.6 x 10,000 - 5,500"
  facts: {funding_target: 10_000, actuarial_assets: 5_500}
  expect: 500
