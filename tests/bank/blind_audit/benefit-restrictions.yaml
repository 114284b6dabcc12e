accruals-frozen-scenario:
  - blind: true
    rule: aftap_in_force
    facts: {as_of: 2026-04-15, plan_year_start_month: 1, plan_effective_date: 2014-01-01, certifications: [{plan_year: 2025, aftap: 62%}]}
    answer: "steps.accruals_frozen"
  - blind: true
    rule: aftap_in_force
    facts: {as_of: 2027-04-15, plan_year_start_month: 7, plan_effective_date: 2001-07-01, certifications: [{plan_year: 2025, aftap: 76%}]}
    answer: "steps.accruals_frozen"
accrued-benefit-after-436-freezes:
  - blind: 307.083333
    rule: frozen_accruals
    facts: {hire_date: 2020-01-01, as_of: 2025-12-31, monthly_benefit_per_year: 55, certifications: [{plan_year: 2022, issued: 2022-03-01, aftap: 68%}, {plan_year: 2023, issued: 2023-06-01, aftap: 65%}, {plan_year: 2024, issued: 2024-03-01, aftap: 60%, is_range: true}, {plan_year: 2024, issued: 2024-12-01, aftap: 76%}, {plan_year: 2025, issued: 2025-11-01, aftap: 78%}]}
  - blind: 556.25
    rule: frozen_accruals
    facts: {hire_date: 2018-01-01, as_of: 2025-12-31, monthly_benefit_per_year: 75, certifications: [{plan_year: 2022, issued: 2022-03-01, aftap: 67%}, {plan_year: 2023, issued: 2023-07-01, aftap: 67%}, {plan_year: 2024, issued: 2024-03-01, aftap: 60%, is_range: true}, {plan_year: 2024, issued: 2025-02-01, aftap: 76%}, {plan_year: 2025, issued: 2025-09-01, aftap: 77%}]}
aftap-with-annuity-purchases:
  - blind: 0.84430605
    rule: aftap
    facts: {actuarial_assets: 4530000, funding_target: 5150000, carryover_balance: 50000, prefunding_balance: 205000, annuity_purchases: [{year: 2023, amount: 390000}, {year: 2024, amount: 270000}, {year: 2025, amount: 200000}, {year: 2023, amount: 290000, for_hces: true}, {year: 2024, amount: 210000, for_hces: true}, {year: 2025, amount: 390000, for_hces: true}]}
  - blind: 0.912561576
    rule: aftap
    facts: {actuarial_assets: 3530000, funding_target: 3600000, carryover_balance: 70000, prefunding_balance: 215000, annuity_purchases: [{year: 2023, amount: 200000}, {year: 2024, amount: 190000}, {year: 2025, amount: 270000}, {year: 2023, amount: 380000, for_hces: true}, {year: 2024, amount: 380000, for_hces: true}, {year: 2025, amount: 360000, for_hces: true}]}
aftap-with-prior-year-contributions:
  - blind: 0.659123582
    rule: aftap
    facts: {actuarial_assets: 12000000, funding_target: 18500000, prefunding_balance: 740000, prior_year_effective_rate: 5.3%, certification_date: 2026-08-31, prior_year_contributions: [{paid: 2026-05-01, amount: 950000}, {paid: 2026-09-15, amount: 550000}]}
  - blind: 0.639585071
    rule: aftap
    facts: {actuarial_assets: 18800000, funding_target: 29400000, prefunding_balance: 880000, prior_year_effective_rate: 5.6%, certification_date: 2026-07-31, prior_year_contributions: [{paid: 2026-05-01, amount: 900000}, {paid: 2026-09-15, amount: 1200000}]}
annuity-left-after-partial-lump-sum:
  - blind: 7700
    chain:
      - {name: status, rule: aftap_in_force, facts: {ratio_only: true, as_of: 2026-04-01, certifications: [{plan_year: 2025, issued: 2025-03-20, aftap: 74%}, {plan_year: 2026, issued: 2026-08-20, aftap: 91%}]}}
      - {name: payment, rule: limited_lump_sum, facts: {aftap: '{{ status.result }}', monthly_benefit: 15400, annuity_factor: 12.26, pbgc_maximum_value: 1146000}}
    answer: "payment.restricted_monthly_benefit"
  - blind: 9410.41667
    chain:
      - {name: status, rule: aftap_in_force, facts: {ratio_only: true, as_of: 2026-04-01, certifications: [{plan_year: 2025, issued: 2025-03-20, aftap: 88%}, {plan_year: 2026, issued: 2026-08-20, aftap: 89%}]}}
      - {name: payment, rule: limited_lump_sum, facts: {aftap: '{{ status.result }}', monthly_benefit: 17200, annuity_factor: 12, pbgc_maximum_value: 1121700}}
    answer: "payment.restricted_monthly_benefit"
contribution-436-after-deemed-reduction:
  - blind: 888432.937
    rule: contribution_436
    facts: {actuarial_assets: 8200000, prefunding_balance: 320000, funding_target: 10800000, funding_target_increase: 860000, offers_lump_sums: true, contribution_date: 2026-09-01, effective_interest_rate: 5%}
  - blind: 792722.037
    rule: contribution_436
    facts: {actuarial_assets: 12140000, prefunding_balance: 890000, funding_target: 14900000, funding_target_increase: 970000, offers_lump_sums: true, contribution_date: 2026-06-01, effective_interest_rate: 5.25%}
contribution-436-before-certification:
  - blind: 456213.949
    chain:
      - {name: status, rule: aftap_in_force, facts: {ratio_only: true, as_of: 2026-03-01, certifications: [{plan_year: 2025, issued: 2025-08-15, aftap: 82%}]}}
      - {name: amendment, rule: contribution_436, facts: {actuarial_assets: 5650000, prefunding_balance: 230000, presumed_aftap: '{{ status.result }}', funding_target_increase: 730000, contribution_date: 2026-03-01, highest_segment_rate: 6%}}
  - blind: 318116.345
    chain:
      - {name: status, rule: aftap_in_force, facts: {ratio_only: true, as_of: 2026-03-01, certifications: [{plan_year: 2025, issued: 2025-08-15, aftap: 86%}]}}
      - {name: amendment, rule: contribution_436, facts: {actuarial_assets: 8850000, prefunding_balance: 180000, presumed_aftap: '{{ status.result }}', funding_target_increase: 1150000, contribution_date: 2026-03-01, highest_segment_rate: 5.85%}}
contribution-436-for-amendment:
  - blind: 671015.453
    rule: contribution_436
    facts: {actuarial_assets: 6065000, prefunding_balance: 310000, funding_target: 7725000, nhce_annuity_purchases: 240000, funding_target_increase: 655000, contribution_date: 2026-07-01, effective_interest_rate: 4.95%}
  - blind: 390699.353
    rule: contribution_436
    facts: {actuarial_assets: 7075000, prefunding_balance: 85000, funding_target: 8475000, nhce_annuity_purchases: 115000, funding_target_increase: 765000, contribution_date: 2026-08-01, effective_interest_rate: 5.35%}
contribution-436-for-shutdown:
  - blind: 1589734.77
    rule: contribution_436
    facts: {purpose: shutdown, actuarial_assets: 25770000, carryover_balance: 820000, funding_target: 40900000, funding_target_increase: 3250000, at_risk_increase: 3640000, contribution_date: 2026-08-01, effective_interest_rate: 5.6%}
  - blind: 5700582.21
    rule: contribution_436
    facts: {purpose: shutdown, actuarial_assets: 24130000, carryover_balance: 830000, funding_target: 41600000, funding_target_increase: 5000000, at_risk_increase: 5550000, contribution_date: 2026-07-01, effective_interest_rate: 5.5%}
contribution-436-second-amendment:
  - blind: 406319.517
    rule: contribution_436
    facts: {actuarial_assets: 12040000, funding_target: 14000000, earlier_increases: 420000, funding_target_increase: 1120000, contribution_date: 2026-10-01, effective_interest_rate: 4.9%}
  - blind: 427013.501
    rule: contribution_436
    facts: {actuarial_assets: 7910000, funding_target: 9200000, earlier_increases: 280000, funding_target_increase: 920000, contribution_date: 2026-11-01, effective_interest_rate: 5%}
contribution-436-to-resume-accruals:
  - blind: 756388.742
    chain:
      - {name: early, rule: contribution_436, facts: {purpose: accruals, actuarial_assets: 10810000, prefunding_balance: 750000, funding_target: 18800000, nhce_annuity_purchases: 220000, contribution_date: 2026-05-01, effective_interest_rate: 5.4%}}
      - {name: late, rule: contribution_436, facts: {purpose: accruals, actuarial_assets: 10810000, prefunding_balance: 0, funding_target: 18800000, nhce_annuity_purchases: 220000, contribution_date: 2026-09-01, effective_interest_rate: 5.4%}}
    answer: "early.result - late.result"
  - blind: 406573.708
    chain:
      - {name: early, rule: contribution_436, facts: {purpose: accruals, actuarial_assets: 7540000, prefunding_balance: 420000, funding_target: 14100000, nhce_annuity_purchases: 400000, contribution_date: 2026-04-01, effective_interest_rate: 4.85%}}
      - {name: late, rule: contribution_436, facts: {purpose: accruals, actuarial_assets: 7540000, prefunding_balance: 0, funding_target: 14100000, nhce_annuity_purchases: 400000, contribution_date: 2026-10-01, effective_interest_rate: 4.85%}}
    answer: "early.result - late.result"
deemed-reduction-at-certification:
  - blind: 328000
    rule: deemed_balance_reduction
    facts: {actuarial_assets: 5860000, funding_target: 9300000, carryover_balance: 280000, prefunding_balance: 930000, nhce_annuity_purchases: 120000, offers_lump_sums: true}
    answer: "steps.prefunding_balance_left"
  - blind: 276000
    rule: deemed_balance_reduction
    facts: {actuarial_assets: 3200000, funding_target: 5000000, carryover_balance: 100000, prefunding_balance: 550000, nhce_annuity_purchases: 190000, offers_lump_sums: true}
    answer: "steps.prefunding_balance_left"
deemed-reduction-under-presumptions:
  - blind: 536594.912
    chain:
      - {name: january, rule: deemed_balance_reduction, facts: {actuarial_assets: 7400000, prefunding_balance: 1920000, presumed_aftap: 73%, offers_lump_sums: true}}
      - {name: april, rule: deemed_balance_reduction, facts: {actuarial_assets: 7400000, prefunding_balance: '{{ january.balances_left }}', presumed_aftap: 70%, offers_lump_sums: true}}
    answer: "april.balances_left"
  - blind: 528952.381
    chain:
      - {name: january, rule: deemed_balance_reduction, facts: {actuarial_assets: 6100000, prefunding_balance: 1530000, presumed_aftap: 75%, offers_lump_sums: true}}
      - {name: april, rule: deemed_balance_reduction, facts: {actuarial_assets: 6100000, prefunding_balance: '{{ january.balances_left }}', presumed_aftap: 70%, offers_lump_sums: true}}
    answer: "april.balances_left"
partial-lump-sum-before-65:
  - blind: 808110.74
    rule: limited_lump_sum
    facts: {aftap: 68%, monthly_benefit: 11400, annuity_factor: 13.3, pbgc_age_factor: 0.65}
    answer: "steps.lump_sum_payable"
  - blind: 1016550
    rule: limited_lump_sum
    facts: {aftap: 65%, monthly_benefit: 13500, annuity_factor: 12.55, pbgc_age_factor: 0.93}
    answer: "steps.lump_sum_payable"
presumed-aftap-after-late-certification:
  - blind: 0.82
    rule: aftap_in_force
    facts: {ratio_only: true, as_of: 2026-03-15, certifications: [{plan_year: 2024, issued: 2024-03-15, aftap: 76%}, {plan_year: 2025, issued: 2025-11-15, aftap: 82%}, {plan_year: 2026, issued: 2026-09-01, aftap: 76%}]}
  - blind: 0.65
    rule: aftap_in_force
    facts: {ratio_only: true, as_of: 2026-03-15, certifications: [{plan_year: 2024, issued: 2024-03-15, aftap: 85%}, {plan_year: 2025, issued: 2026-02-01, aftap: 65%}, {plan_year: 2026, issued: 2026-09-01, aftap: 70%}]}
prior-year-contribution-for-lump-sums:
  - blind: 426990.778
    rule: contribution_to_reach_aftap
    facts: {actuarial_assets: 5110000, prefunding_balance: 175000, funding_target: 6950000, nhce_annuity_purchases: 200000, gives_up_balances: true, contribution_date: 2026-09-15, prior_year_effective_rate: 5.9%}
  - blind: 360437.96
    rule: contribution_to_reach_aftap
    facts: {actuarial_assets: 2730000, prefunding_balance: 100000, funding_target: 3900000, nhce_annuity_purchases: 190000, gives_up_balances: true, contribution_date: 2026-06-01, prior_year_effective_rate: 5.85%}
recharacterized-436-contribution:
  - blind: 290944.105
    rule: recharacterized_contribution
    facts: {actuarial_assets: 4700000, funding_target: 5370000, funding_target_increase: 750000, contribution_date: 2026-02-01, contribution_paid: 487805, effective_interest_rate: 5.4%, highest_segment_rate: 6.2%}
  - blind: 278568.474
    rule: recharacterized_contribution
    facts: {actuarial_assets: 4750000, funding_target: 5520000, funding_target_increase: 810000, contribution_date: 2026-03-01, contribution_paid: 595483, effective_interest_rate: 5.7%, highest_segment_rate: 6.4%}
restrictions-on-a-date:
  - blind: barred_frozen
    rule: aftap_in_force
    facts: {as_of: 2026-08-01, plan_effective_date: 2014-01-01, certifications: [{plan_year: 2025, issued: 2025-03-15, aftap: 61%}, {plan_year: 2026, issued: 2026-06-15, aftap: 54%}]}
    answer: "steps.prohibited_payments ~ (\"_frozen\" if steps.accruals_frozen else \"\")"
  - blind: allowed
    rule: aftap_in_force
    facts: {as_of: 2026-03-01, plan_effective_date: 2006-01-01, certifications: [{plan_year: 2025, issued: 2025-03-15, aftap: 92%}, {plan_year: 2026, issued: 2026-08-15, aftap: 85%}]}
    answer: "steps.prohibited_payments ~ (\"_frozen\" if steps.accruals_frozen else \"\")"
