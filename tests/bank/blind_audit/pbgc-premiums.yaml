premium-after-distress-termination:
  - blind: 3176250
    chain:
      - {name: counted, rule: premium_participant_count, facts: {active_vested: 452, terminated_vested: 166, retired: 229, alternate_payees: 15}}
      - {name: premium, rule: termination_premium, facts: {participants: '{{ counted.result }}', termination: involuntary}}
  - blind: 2047500
    chain:
      - {name: counted, rule: premium_participant_count, facts: {active_vested: 151, terminated_vested: 262, retired: 133, alternate_payees: 21}}
      - {name: premium, rule: termination_premium, facts: {participants: '{{ counted.result }}', termination: distress_reorganization}}
premium-at-risk-plan:
  - blind: 962988
    rule: pbgc_premium
    facts: {find: variable_rate, participants: 1800, premium_funding_target: 55100000, at_risk_funding_target: 59500000, years_at_risk: 3, at_risk_load_participants: 1800, market_assets: 41300000}
  - blind: 813020
    rule: pbgc_premium
    facts: {find: variable_rate, participants: 1760, premium_funding_target: 49800000, at_risk_funding_target: 56800000, years_at_risk: 3, at_risk_load_participants: 1760, market_assets: 40300000}
premium-few-days-late:
  - blind: false
    rule: late_premium_charge
    facts: {unpaid_premium: 78000, due_date: 2026-10-15, paid: 2026-10-25}
    answer: "steps.within_seven_days"
  - blind: true
    rule: late_premium_charge
    facts: {unpaid_premium: 52500, due_date: 2026-10-15, paid: 2026-10-21}
    answer: "steps.within_seven_days"
premium-first-due-date:
  - blind: '2027-01-15'
    rule: premium_due_date
    facts: {plan_year_begins: 2026-04-01, new_plan_adopted: 2026-05-28, skip_weekends: false}
  - blind: '2027-03-15'
    rule: premium_due_date
    facts: {plan_year_begins: 2026-05-16, new_plan_adopted: 2026-10-09, skip_weekends: false}
premium-from-accrued-benefits:
  - blind: 32038
    rule: pbgc_premium
    facts: {participants: 38, controlled_group_employees: 38, market_assets: 1460000, vested_benefits: [{name: Group 1, monthly_benefit: 17680, annuity_factor: 8.61}, {name: Group 2, monthly_benefit: 4080, vested: 40%, annuity_factor: 5.38}, {name: Group 3, monthly_benefit: 4420, vested: 40%, annuity_factor: 2.94}]}
  - blind: 29308
    rule: pbgc_premium
    facts: {participants: 34, controlled_group_employees: 34, market_assets: 1540000, vested_benefits: [{name: Group 1, monthly_benefit: 17820, annuity_factor: 7.66}, {name: Group 2, monthly_benefit: 9240, vested: 80%, annuity_factor: 5.36}, {name: Group 3, monthly_benefit: 1210, vested: 0%, annuity_factor: 3.41}]}
premium-late-payment-penalty:
  - blind: 3412.5
    rule: late_premium_charge
    facts: {unpaid_premium: 97500, due_date: 2024-10-15, paid: 2025-04-20, good_compliance_record: true}
  - blind: 6750
    rule: late_premium_charge
    facts: {unpaid_premium: 135000, due_date: 2024-10-15, paid: 2025-07-26, pbgc_notice_date: 2025-07-11, good_compliance_record: true}
premium-saved-by-annuity-purchase:
  - blind: 370660
    chain:
      - {name: without, rule: pbgc_premium, facts: {participants: 2030, premium_funding_target: 187000000, market_assets: 148600000}}
      - {name: after, rule: pbgc_premium, facts: {participants: 1600, premium_funding_target: 170530000, market_assets: 130980000}}
    answer: "without.result - after.result"
  - blind: 474100
    chain:
      - {name: without, rule: pbgc_premium, facts: {participants: 1900, premium_funding_target: 189800000, market_assets: 156000000}}
      - {name: after, rule: pbgc_premium, facts: {participants: 1350, premium_funding_target: 168350000, market_assets: 132620000}}
    answer: "without.result - after.result"
premium-saved-by-contribution:
  - blind: 115908
    chain:
      - {name: without, rule: pbgc_premium, facts: {find: variable_rate, participants: 385, premium_funding_target: 38380000, alternative_funding_target: 37880000, alternative_elected: false, market_assets: 33040000}}
      - {name: after, rule: pbgc_premium, facts: {find: variable_rate, participants: 385, premium_funding_target: 38380000, alternative_funding_target: 37880000, alternative_elected: false, market_assets: 33040000, prior_effective_rate: 4.8%, contributions: [{amount: 2300000, paid: 2026-09-01}]}}
    answer: "without.result - after.result"
  - blind: 215644
    chain:
      - {name: without, rule: pbgc_premium, facts: {find: variable_rate, participants: 530, premium_funding_target: 43200000, alternative_funding_target: 42030000, alternative_elected: true, market_assets: 34610000}}
      - {name: after, rule: pbgc_premium, facts: {find: variable_rate, participants: 530, premium_funding_target: 43200000, alternative_funding_target: 42030000, alternative_elected: true, market_assets: 34610000, prior_effective_rate: 5.55%, contributions: [{amount: 4300000, paid: 2026-09-01}]}}
    answer: "without.result - after.result"
premium-short-plan-year:
  - blind: 58463
    rule: pbgc_premium
    facts: {participants: 380, unfunded_vested_benefits: 3686000, short_year: {begins: 2026-01-01, ends: 2026-03-31, reason: plan_year_change}}
  - blind: 80529.5833
    rule: pbgc_premium
    facts: {participants: 325, unfunded_vested_benefits: 3023000, short_year: {begins: 2026-01-01, ends: 2026-05-31, reason: plan_year_change}}
premium-small-controlled-group:
  - blind: 7424
    rule: pbgc_premium
    facts: {headcount: {active_vested: 11, terminated_vested: 11, retired: 7}, controlled_group_employees: 25, premium_funding_target: 2065000, market_assets: 1737000}
  - blind: 20802
    rule: pbgc_premium
    facts: {headcount: {active_vested: 15, terminated_vested: 6, retired: 9}, controlled_group_employees: 27, premium_funding_target: 1698000, market_assets: 1362000}
premium-small-employer-test:
  - blind: true
    rule: pbgc_premium
    facts: {find: variable_cap, participants: 17, controlled_group_employees: 23}
    answer: "steps.small_employer"
  - blind: false
    rule: pbgc_premium
    facts: {find: variable_cap, participants: 25, controlled_group_employees: 26}
    answer: "steps.small_employer"
premium-total-from-headcount:
  - blind: 388692
    rule: pbgc_premium
    facts: {headcount: {active_vested: 287, active_nonvested: 23, terminated_vested: 60, retired: 82, alternate_payees: 11}, premium_funding_target: 38510000, market_assets: 32000000}
  - blind: 258505
    rule: pbgc_premium
    facts: {headcount: {active_vested: 208, active_nonvested: 69, terminated_vested: 75, retired: 103, alternate_payees: 7}, premium_funding_target: 54150000, market_assets: 50150000}
premium-which-valuation-year:
  - blind: 86788
    rule: pbgc_premium
    facts: {headcount: {active_vested: 60, terminated_vested: 26, retired: 18, alternate_payees: 2}, premium_funding_target: 7847000, market_assets: 6245000, prior_effective_rate: 5.4%, contributions: [{amount: 160000, paid: 2026-07-01}], prior_year: {premium_funding_target: 7134000, market_assets: 6498000, prior_effective_rate: 4.9%, contributions: [{amount: 125000, paid: 2025-07-01}]}}
  - blind: 48973
    rule: pbgc_premium
    facts: {headcount: {active_vested: 54, terminated_vested: 28, retired: 13, alternate_payees: 6}, premium_funding_target: 7004000, market_assets: 5482000, prior_effective_rate: 5.8%, contributions: [{amount: 110000, paid: 2026-07-01}], prior_year: {premium_funding_target: 6546000, market_assets: 5622000, prior_effective_rate: 5.4%, contributions: [{amount: 190000, paid: 2025-07-01}]}}
premium-who-is-counted:
  - blind: 185
    rule: premium_participant_count
    facts: {active_vested: 79, active_nonvested: 18, active_without_benefit: 12, terminated_vested: 15, nonvested_before_break: 3, nonvested_after_break: 12, retired: 65, deceased_with_beneficiary: 5, beneficiaries: 8, alternate_payees: 5, settled: 13, deemed_cash_out: false}
  - blind: 296
    rule: premium_participant_count
    facts: {active_vested: 173, active_nonvested: 19, active_without_benefit: 9, terminated_vested: 59, nonvested_before_break: 6, nonvested_after_break: 8, retired: 34, deceased_with_beneficiary: 5, beneficiaries: 6, alternate_payees: 2, settled: 14, deemed_cash_out: false}
premium-with-receivables:
  - blind: 95784
    rule: pbgc_premium
    facts: {find: variable_rate, participants: 690, premium_funding_target: 57820000, market_assets: 54370000, prior_effective_rate: 5.45%, filing_date: 2026-09-14, contributions: [{amount: 760000, paid: 2026-07-01}, {amount: 380000, paid: 2026-07-15, for_year: current}, {amount: 900000, paid: 2026-09-01}]}
  - blind: 49608
    rule: pbgc_premium
    facts: {find: variable_rate, participants: 339, premium_funding_target: 33490000, market_assets: 31660000, prior_effective_rate: 5.7%, filing_date: 2026-09-14, contributions: [{amount: 330000, paid: 2026-03-01}, {amount: 130000, paid: 2026-07-15, for_year: current}, {amount: 570000, paid: 2026-09-01}]}
