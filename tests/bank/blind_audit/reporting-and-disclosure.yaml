advance-reporting-applies:
  - blind: true
    rule: advance_reporting
    facts: {plans: [{premium_funding_target: 630000000, assets: 517000000}, {premium_funding_target: 100000000, assets: 115000000}]}
  - blind: false
    rule: advance_reporting
    facts: {plans: [{premium_funding_target: 340000000, assets: 303000000}, {premium_funding_target: 100000000, assets: 112000000}]}
attrition-notice-required:
  - blind: false
    rule: active_participant_reduction
    facts: {actives_at_start: 51, actives_at_end: 43, prior_year_participants: 61, owed_variable_premium: false}
  - blind: true
    rule: active_participant_reduction
    facts: {actives_at_start: 490, actives_at_end: 343, prior_year_participants: 517, owed_variable_premium: true}
attrition-year-end-count:
  - blind: 550
    rule: active_participant_reduction
    facts: {find: fewest_at_year_end, actives_at_start: 950, departures: [{day: 2026-03-01, people: 135, cause: the plant closing}, {day: 2026-05-15, people: 55, cause: the retirement window}, {day: 2026-07-01, people: 75, cause: the plant closing}, {day: 2026-11-01, people: 20, cause: the plant closing}]}
  - blind: 1000
    rule: active_participant_reduction
    facts: {find: fewest_at_year_end, actives_at_start: 1700, departures: [{day: 2026-03-01, people: 240, cause: the plant closing}, {day: 2026-05-15, people: 155, cause: the retirement window}, {day: 2026-07-01, people: 85, cause: the plant closing}, {day: 2026-11-01, people: 35, cause: the plant closing}]}
filing-4010-contribution-to-avoid:
  - blind: 1234017.83
    rule: filing_4010
    facts: {find: assets_to_avoid_filing, plans: [{name: Plan A, funding_target: 57000000, assets: 45600000, prefunding_balance: 3400000, participants: 540}, {name: Plan B, funding_target: 34000000, assets: 29200000, participants: 220}]}
    answer: "accumulate(steps.result, percent(5.75), years_between(date(2026, 1, 1), date(2026, 7, 1)))"
  - blind: 1965931.3
    rule: filing_4010
    facts: {find: assets_to_avoid_filing, plans: [{name: Plan A, funding_target: 62500000, assets: 45600000, prefunding_balance: 3800000, participants: 1200}, {name: Plan B, funding_target: 29500000, assets: 31600000, participants: 410}]}
    answer: "accumulate(steps.result, percent(5.25), years_between(date(2026, 1, 1), date(2026, 9, 1)))"
filing-4010-percentage:
  - blind: 0.807329843
    rule: filing_4010
    facts: {plans: [{funding_target: 95500000, assets: 81000000, prefunding_balance: 2900000, carryover_balance: 1000000}]}
    answer: "steps.plan_plan_a.ftap_4010"
  - blind: 0.830769231
    rule: filing_4010
    facts: {plans: [{funding_target: 97500000, assets: 84000000, prefunding_balance: 2000000, carryover_balance: 1000000}]}
    answer: "steps.plan_plan_a.ftap_4010"
filing-4010-required-for-one-plan:
  - blind: true
    rule: filing_4010
    facts: {plans: [{funding_target: 91000000, assets: 73000000, prefunding_balance: 3500000, participants: 760}]}
  - blind: true
    rule: filing_4010
    facts: {plans: [{funding_target: 92000000, assets: 75500000, prefunding_balance: 4500000, participants: 1270}]}
funding-notice-copies-to-pbgc:
  - blind: 2
    rule: funding_notice
    facts: {plans: [{name: Plan A, funding_target: 930000000, assets: 922000000}, {name: Plan B, funding_target: 880000000, assets: 828000000}, {name: Plan C, funding_target: 230000000, assets: 122000000}, {name: Plan D, funding_target: 260000000, assets: 280000000}]}
  - blind: 4
    rule: funding_notice
    facts: {plans: [{name: Plan A, funding_target: 510000000, assets: 402000000}, {name: Plan B, funding_target: 880000000, assets: 812000000}, {name: Plan C, funding_target: 450000000, assets: 362000000}, {name: Plan D, funding_target: 280000000, assets: 228000000}]}
funding-notice-last-day:
  - blind: '2026-08-18'
    rule: disclosure_deadline
    facts: {document: funding_notice, year_ends: 2025-12-31, most_participants_prior_year: 96, form_5500_extended: true, form_5500_filed: 2026-08-18}
  - blind: '2026-04-30'
    rule: disclosure_deadline
    facts: {document: funding_notice, year_ends: 2025-12-31, most_participants_prior_year: 106, form_5500_extended: true, form_5500_filed: 2026-09-24}
missed-contribution-who-is-told:
  - blind: none
    rule: missed_contribution_notice
    facts: {due_date: 2026-07-15, paid: 2026-08-10, kind: quarterly, unpaid_total: 282000, prior_year_participants: 259}
  - blind: post_event
    rule: missed_contribution_notice
    facts: {due_date: 2026-04-15, paid: 2026-05-30, kind: quarterly, unpaid_total: 333000, prior_year_participants: 349}
notice-101j-after-certification:
  - blind: false
    rule: notice_101j
    facts: {aftap: 83%, earlier_aftap: 88%, applies_from: 2026-03-16, offers_accelerated_payments: true}
  - blind: true
    rule: notice_101j
    facts: {aftap: 76%, earlier_aftap: 83%, applies_from: 2026-03-17, offers_accelerated_payments: true}
notice-204h-last-day:
  - blind: '2026-06-16'
    rule: notice_204h
    facts: {effective_date: 2026-07-01, participants_with_benefits: 99, multiemployer: false, acquisition_or_disposition: false}
  - blind: '2026-04-16'
    rule: notice_204h
    facts: {effective_date: 2026-05-01, participants_with_benefits: 940, multiemployer: true, acquisition_or_disposition: false}
owner-distribution-largest-unreported:
  - blind: 98000
    rule: owner_distribution_event
    facts: {find: largest_distribution, ownership: 40%, earlier_distributions: 32000, to_other_owners: 460000, year_end_assets: [11700000, 13000000]}
  - blind: 77000
    rule: owner_distribution_event
    facts: {find: largest_distribution, ownership: 15%, earlier_distributions: 9000, to_other_owners: 325000, year_end_assets: [8000000, 8600000]}
sale-of-subsidiary-which-notice:
  - blind: post_event
    rule: reportable_event
    facts: {event: controlled_group_change, segment: {revenue: 21000000, group_revenue: 280000000, operating_income: 5200000, group_operating_income: 25000000, net_tangible_assets: 7500000, group_net_tangible_assets: 129000000}, reports_in_advance: false}
  - blind: none
    rule: reportable_event
    facts: {event: controlled_group_change, segment: {revenue: 40500000, group_revenue: 540000000, operating_income: 2800000, group_operating_income: 38000000, net_tangible_assets: 22500000, group_net_tangible_assets: 281000000}, reports_in_advance: false}
liability-transfer-is-reported:
  - blind: false
    rule: reportable_event
    facts: {event: liability_transfer, amount: 3600000, earlier_amounts: 1400000, benefit_liabilities: 240000000}
    answer: steps.event_occurs
  - blind: false
    rule: reportable_event
    facts: {event: liability_transfer, amount: 3900000, earlier_amounts: 1400000, benefit_liabilities: 230000000}
    answer: steps.event_occurs
loan-default-is-reported:
  - blind: true
    rule: reportable_event
    facts: {event: loan_default, amount: 10000000, prior_year_participants: 63, concerns_sponsor: true}
    answer: steps.result != "none"
  - blind: false
    rule: reportable_event
    facts: {event: loan_default, amount: 7500000, prior_year_participants: 69, concerns_sponsor: true}
    answer: steps.result != "none"
