late-notice-tax-two-mailings:
  - blind: 1788000
    rule: late_notice_tax
    facts: {failure_date: 2026-01-01, discovered_on: 2026-02-01, reasonable_diligence: false, groups: [{individuals: 50, notified_on: 2026-02-17}, {individuals: 180, notified_on: 2026-03-27}]}
  - blind: 2350000
    rule: late_notice_tax
    facts: {failure_date: 2026-01-01, discovered_on: 2026-03-01, reasonable_diligence: false, groups: [{individuals: 80, notified_on: 2026-03-12}, {individuals: 180, notified_on: 2026-04-09}]}
missed-distribution-two-payees:
  - blind: 6150
    chain:
      - {name: smith, rule: missed_distribution_tax, facts: {tax_year: 2023, required: 27600, distributed: 12100, made_up_on: 2024-09-01, return_filed_on: 2025-02-01}}
      - {name: jones, rule: missed_distribution_tax, facts: {tax_year: 2023, required: 25200, distributed: 6800, made_up_on: 2025-09-01, return_filed_on: 2026-03-01}}
    answer: "smith.result + jones.result"
  - blind: 4440
    chain:
      - {name: smith, rule: missed_distribution_tax, facts: {tax_year: 2023, required: 62400, distributed: 32400, made_up_on: 2024-09-01, return_filed_on: 2025-02-01}}
      - {name: jones, rule: missed_distribution_tax, facts: {tax_year: 2023, required: 31200, distributed: 16800, made_up_on: 2025-09-01, return_filed_on: 2025-10-01}}
    answer: "smith.result + jones.result"
reversion-gain-from-replacement-plan:
  - blind: 110252.854
    chain:
      - {name: alone, rule: reversion_tax, facts: {assets: 960000, lump_sum_interest: 5.25%, annuity_factor: 12.26, participants: [{name: Smith, age: 59, monthly_benefit: 5600}, {name: Jones, age: 42, monthly_benefit: 950}]}}
      - {name: shared, rule: reversion_tax, facts: {assets: '{{ alone.surplus }}', transfer: 85000}}
    answer: "alone.result - shared.result"
  - blind: 69743.3717
    chain:
      - {name: alone, rule: reversion_tax, facts: {assets: 550000, lump_sum_interest: 6%, annuity_factor: 11.5, participants: [{name: Smith, age: 55, monthly_benefit: 4000}, {name: Jones, age: 43, monthly_benefit: 1200}]}}
      - {name: shared, rule: reversion_tax, facts: {assets: '{{ alone.surplus }}', transfer: 55000}}
    answer: "alone.result - shared.result"
reversion-increase-with-both-caps:
  - blind: 29178.9474
    rule: reversion_benefit_increase
    facts: {assets: 1860000, termination_date: 2026-06-30, increase_for: Jones, participants: [{name: Smith, present_value: 690000, maximum_value: 705000}, {name: Jones, present_value: 120000}, {name: Brown, present_value: 70000}, {name: Green, status: in_pay, present_value: 370000}, {name: White, status: deferred_vested, service_ended: 2020-07-15, present_value: 100000}]}
  - blind: 13818.1818
    rule: reversion_benefit_increase
    facts: {assets: 2710000, termination_date: 2026-06-30, increase_for: Jones, participants: [{name: Smith, present_value: 860000, maximum_value: 935000}, {name: Jones, present_value: 160000}, {name: Brown, present_value: 70000}, {name: Green, status: in_pay, present_value: 670000}, {name: White, status: deferred_vested, service_ended: 2022-01-15, present_value: 190000}]}
reversion-replacement-plan-qualifies:
  - blind: false
    rule: reversion_tax
    facts: {assets: 1200000, transfer: 240000, remaining_actives: 200, actives_in_replacement_plan: 190}
    answer: "steps.qualified_replacement_plan"
  - blind: true
    rule: reversion_tax
    facts: {assets: 700000, transfer: 175000, remaining_actives: 200, actives_in_replacement_plan: 192}
    answer: "steps.qualified_replacement_plan"
reversion-smallest-transfer:
  - blind: 270000
    rule: reversion_tax
    facts: {assets: 10410000, benefit_liabilities: 7950000, benefit_increase: 345000, increase_adopted: 2026-11-13, termination_date: 2026-11-30, transfers_minimum: true, remaining_actives: 120, actives_in_replacement_plan: 120}
    answer: "steps.minimum_transfer"
  - blind: 237500
    rule: reversion_tax
    facts: {assets: 7930000, benefit_liabilities: 6100000, benefit_increase: 220000, increase_adopted: 2026-05-23, termination_date: 2026-06-30, transfers_minimum: true, remaining_actives: 180, actives_in_replacement_plan: 178}
    answer: "steps.minimum_transfer"
reversion-tax-after-increase:
  - blind: 203500
    rule: reversion_tax
    facts: {assets: 3540000, benefit_liabilities: 3050000, benefit_increase: 83000, employer: taxable}
  - blind: 455000
    rule: reversion_tax
    facts: {assets: 11880000, benefit_liabilities: 9000000, benefit_increase: 605000, employer: taxable}
