- id: sale-of-a-member
  source: "29 CFR 4043.29(c)(1), Ex. 1"
  facts: {event: controlled_group_change, find: due_date, occurred: 2026-03-31, effective: 2026-08-31}
  expect: 2026-04-30

- id: change-of-sponsor
  source: "29 CFR 4043.29(c)(2), Ex. 2"
  facts: {event: controlled_group_change, concerns_sponsor: true}
  expect: post_event

- id: dissolution-of-a-member
  source: "29 CFR 4043.29(c)(3), Ex. 3"
  facts: {event: controlled_group_change}
  expect: post_event

- id: merger-of-members
  source: "29 CFR 4043.29(c)(4), Ex. 4"
  facts: {event: controlled_group_change, within_group: true}
  expect: none

- id: liquidation-into-the-parent
  source: "29 CFR 4043.30(d)(1), Ex. 1"
  facts: {event: liquidation, within_group: true}
  expect: post_event

- id: decision-to-cease-operations
  source: "29 CFR 4043.30(d)(2), Ex. 2; the date is a stand-in"
  facts: {event: liquidation, concerns_sponsor: true, find: due_date, occurred: 2026-06-01}
  expect: 2026-07-01

- id: resolution-to-sell-all-assets
  source: "29 CFR 4043.30(d)(3), Ex. 3; the date is a stand-in, and 5/31 is a Sunday"
  facts: {event: liquidation, concerns_sponsor: true, find: due_date, occurred: 2026-05-01}
  expect: 2026-06-01

- id: public-company-liquidation
  source: "29 CFR 4043.30(c)"
  facts: {event: liquidation, find: due_date, occurred: 2026-06-01, announced: 2026-08-12}
  expect: 2026-08-12

- id: liquidation-has-no-safe-harbor
  source: "29 CFR 4043.30(b)"
  facts: {event: liquidation, prior_year_participants: 40, owed_variable_premium: false}
  expect: post_event

- id: liquidation-reported-as-insolvency
  source: "29 CFR 4043.30(b)(3)"
  facts: {event: liquidation, reported_as_other_event: true}
  expect: none

- id: de-minimis-by-the-dollar-floor
  source: "29 CFR 4043.2: income is 20% of the group's, but within $5 million"
  facts: {event: controlled_group_change, segment: {revenue: 16_000_000, group_revenue: 200_000_000, operating_income: 4_000_000, group_operating_income: 20_000_000, net_tangible_assets: 12_000_000, group_net_tangible_assets: 150_000_000}}
  expect: none

- id: income-over-the-floor
  source: "29 CFR 4043.2: income is over both 10% and $5 million"
  facts: {event: controlled_group_change, segment: {revenue: 16_000_000, group_revenue: 200_000_000, operating_income: 5_000_001, group_operating_income: 20_000_000, net_tangible_assets: 12_000_000, group_net_tangible_assets: 150_000_000}}
  expect: post_event

- id: sponsor-is-never-de-minimis-in-default
  source: "29 CFR 4043.34(b)(1)"
  facts: {event: loan_default, amount: 10_000_000, concerns_sponsor: true, segment: {revenue: 16_000_000, group_revenue: 200_000_000, operating_income: 4_000_000, group_operating_income: 20_000_000, net_tangible_assets: 12_000_000, group_net_tangible_assets: 150_000_000}}
  expect: post_event

- id: small-member-in-default
  source: "29 CFR 4043.34(b)(1)"
  facts: {event: loan_default, amount: 10_000_000, segment: {revenue: 16_000_000, group_revenue: 200_000_000, operating_income: 4_000_000, group_operating_income: 20_000_000, net_tangible_assets: 12_000_000, group_net_tangible_assets: 150_000_000}}
  expect: none

- id: loan-under-the-threshold
  source: "29 CFR 4043.34(a)"
  facts: {event: loan_default, amount: 9_999_999}
  expect: none

- id: foreign-member-insolvent
  source: "29 CFR 4043.35(b)(2)"
  facts: {event: insolvency, foreign_entity: true}
  expect: none

- id: bankruptcy-case
  source: "29 CFR 4043.35(a)(1)"
  facts: {event: insolvency, bankruptcy_case: true}
  expect: none

- id: dividends-pass-net-income
  source: "29 CFR 4043.31(a): 3 + 2.5 million against 5 million"
  facts: {event: extraordinary_dividend, amount: 3_000_000, earlier_amounts: 2_500_000, net_income: 5_000_000}
  expect: post_event

- id: dividends-equal-net-income
  source: "29 CFR 4043.31(a)"
  facts: {event: extraordinary_dividend, amount: 5_000_000, net_income: 5_000_000}
  expect: none

- id: dividend-in-a-small-plan
  source: "29 CFR 4043.31(c)(3)"
  facts: {event: extraordinary_dividend, amount: 6_000_000, net_income: 5_000_000, prior_year_participants: 100}
  expect: none

- id: transfers-reach-three-percent
  source: "29 CFR 4043.32(a)(2): (2 + 1) / 100"
  facts: {event: liability_transfer, amount: 2_000_000, earlier_amounts: 1_000_000, benefit_liabilities: 100_000_000}
  expect: post_event

- id: annuity-purchase
  source: "29 CFR 4043.32(b)(2)"
  facts: {event: liability_transfer, lump_sums_or_annuities: true}
  expect: none

- id: small-plan-short-of-liquid-assets
  source: "29 CFR 4043.26(a)(2): 190,000 against 2 × 100,000"
  facts: {event: inability_to_pay, liquid_assets: 190_000, disbursements: 100_000, exempt_from_liquidity_rules: true}
  expect: post_event

- id: large-plan-unable-to-pay
  source: "29 CFR 4043.26(b)"
  facts: {event: inability_to_pay, missed_benefit_payment: true}
  expect: none

- id: benefit-decrease
  source: "29 CFR 4043.22(b)"
  facts: {event: benefit_decrease}
  expect: none

- id: waiver-application
  source: "29 CFR 4043.33 has no waiver"
  facts: {event: funding_waiver_application, prior_year_participants: 12, low_default_risk: true}
  expect: post_event

- id: multiemployer
  source: "29 CFR 4043.4(c)"
  facts: {event: funding_waiver_application, multiemployer: true}
  expect: none

- id: closed-out-by-the-due-date
  source: "29 CFR 4043.4(d)"
  facts: {event: liquidation, occurred: 2026-06-01, closed_out: 2026-07-01}
  expect: none

- id: known-later
  source: "29 CFR 4043.20"
  facts: {event: single_cause_reduction, find: due_date, occurred: 2026-06-01, known: 2026-06-08}
  expect: 2026-07-08

- id: attrition-with-the-next-premium
  source: "29 CFR 4043.23(e)"
  facts: {event: attrition, find: due_date, occurred: 2026-12-31}
  expect: 2027-10-15

- id: advance-notice
  source: "29 CFR 4043.61(a): 30 days before 9/30; 8% is over the 5% segment"
  facts: {event: controlled_group_change, reports_in_advance: true, find: due_date, occurred: 2026-03-31, effective: 2026-09-30, segment: {revenue: 16_000_000, group_revenue: 200_000_000, operating_income: 4_000_000, group_operating_income: 20_000_000, net_tangible_assets: 12_000_000, group_net_tangible_assets: 150_000_000}}
  expect: 2026-08-31

- id: five-percent-segment
  source: "29 CFR 4043.62(b)(2), 4043.29(b)(1)"
  facts: {event: controlled_group_change, reports_in_advance: true, segment: {revenue: 8_000_000, group_revenue: 200_000_000, operating_income: 4_000_000, group_operating_income: 20_000_000, net_tangible_assets: 7_000_000, group_net_tangible_assets: 150_000_000}}
  expect: none

- id: only-advance-notice-waived
  source: "29 CFR 4043.62(b)(1)"
  facts: {event: controlled_group_change, reports_in_advance: true, participants_transferred: 499}
  expect: post_event

- id: transfer-of-500-on-pbgc-assumptions
  source: "29 CFR 4043.65(b)(3)"
  facts: {event: liability_transfer, amount: 5, benefit_liabilities: 100, reports_in_advance: true, transfer_terms: pbgc_assumptions, participants_transferred: 500}
  expect: post_event

- id: transfer-of-501-on-pbgc-assumptions
  source: "29 CFR 4043.65(b)(3)"
  facts: {event: liability_transfer, amount: 5, benefit_liabilities: 100, reports_in_advance: true, transfer_terms: pbgc_assumptions, participants_transferred: 501}
  expect: advance

- id: advance-notice-of-a-waiver-application
  source: "29 CFR 4043.66(b)"
  facts: {event: funding_waiver_application, reports_in_advance: true, find: due_date, occurred: 2026-03-02}
  expect: 2026-03-12

- id: involuntary-receivership
  source: "29 CFR 4043.68(b)"
  facts: {event: insolvency, involuntary: true, reports_in_advance: true, find: due_date, occurred: 2026-03-02}
  expect: 2026-03-12

- id: no-date-for-a-waived-notice
  source: A notice that is waived has no due date
  facts: {event: plan_merger, find: due_date, occurred: 2026-03-02}
  error: no notice is required

- id: earlier-regulation
  source: The events were defined differently before 2020
  law_year: 2015
  facts: {event: liquidation}
  error: in force from 2020
