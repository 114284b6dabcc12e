cash-out-without-consent:
  - blind: false
    rule: cash_out
    facts: {present_value: 17400, rollover_value: 9500, age: 55}
    answer: "steps.treatment != \"consent_required\""
  - blind: true
    rule: cash_out
    facts: {present_value: 6600, rollover_value: 0, age: 44}
    answer: "steps.treatment != \"consent_required\""
check-after-minimum-and-rollover:
  - blind: 31720.5951
    chain:
      - {name: cash, rule: present_value, facts: {monthly_benefit: 5700, age: 74, basis: {annuity_factors: {74: 9.53}}}}
      - {name: required, rule: required_minimum_distribution, facts: {participant: {birth_date: 1951-09-09, retirement_date: 2026-01-31}, distribution_date: 2026-03-01, lump_sum: '{{ cash.result }}'}}
      - {name: tax, rule: rollover_withholding, facts: {lump_sum: '{{ cash.result }}', required_minimum: '{{ required.result }}', direct_rollover: 480000, declines_optional_withholding: false}}
  - blind: 27064.9756
    chain:
      - {name: cash, rule: present_value, facts: {monthly_benefit: 8000, age: 74, basis: {annuity_factors: {74: 9.07}}}}
      - {name: required, rule: required_minimum_distribution, facts: {participant: {birth_date: 1951-06-19, retirement_date: 2026-01-31}, distribution_date: 2026-03-01, lump_sum: '{{ cash.result }}'}}
      - {name: tax, rule: rollover_withholding, facts: {lump_sum: '{{ cash.result }}', required_minimum: '{{ required.result }}', direct_rollover: 700000, declines_optional_withholding: true}}
exclusion-after-partial-lump-sum:
  - blind: 115.633915
    chain:
      - {name: annuity, rule: present_value, facts: {monthly_benefit: 1850, age: 62, commencement_age: 62, basis: {annuity_factors: {62: 12.8}}}}
      - {name: tax, rule: basis_recovery, facts: {after_tax_contributions: 38000, monthly_payment: 1850, age: 62, lump_sum: 75000, total_value: '{{ annuity.result + dollars(75000) }}', find: monthly_exclusion}}
  - blind: 119.381215
    chain:
      - {name: annuity, rule: present_value, facts: {monthly_benefit: 2250, age: 66, commencement_age: 66, basis: {annuity_factors: {66: 11.97}}}}
      - {name: tax, rule: basis_recovery, facts: {after_tax_contributions: 30500, monthly_payment: 2250, age: 66, lump_sum: 70000, total_value: '{{ annuity.result + dollars(70000) }}', find: monthly_exclusion}}
find-required-beginning-date:
  - blind: '2038-04-01'
    rule: required_beginning_date
    facts: {birth_date: 1962-06-07, retirement_date: 2030-03-30, ownership: 25%}
  - blind: '2041-04-01'
    rule: required_beginning_date
    facts: {birth_date: 1963-11-10, retirement_date: 2040-03-30, ownership: 5%}
fixed-increase-meets-minimum-rules:
  - blind: true
    rule: increasing_annuity
    facts: {fixed_annual_increase: 4%}
  - blind: false
    rule: increasing_annuity
    facts: {fixed_annual_increase: 6%}
income-after-sixty-day-rollover:
  - blind: 12240
    chain:
      - {name: tax, rule: rollover_withholding, facts: {lump_sum: 130000, after_tax_contributions: 0, sixty_day_rollover: 79000, age: 56, separation_age: 55, find: additional_tax}}
    answer: "tax.taxable_income * percent(24) + tax.additional_tax if tax.additional_tax else tax.taxable_income * percent(24)"
  - blind: 21840
    chain:
      - {name: tax, rule: rollover_withholding, facts: {lump_sum: 240000, after_tax_contributions: 0, sixty_day_rollover: 149000, age: 58, separation_age: 56, find: additional_tax}}
    answer: "tax.taxable_income * percent(24) + tax.additional_tax if tax.additional_tax else tax.taxable_income * percent(24)"
minimum-within-lump-sum:
  - blind: 33842.7948
    rule: required_minimum_distribution
    facts: {participant: {birth_date: 1949-05-07, retirement_date: 2026-01-31}, distribution_date: 2026-03-01, lump_sum: 775000}
  - blind: 102176.036
    rule: required_minimum_distribution
    facts: {participant: {birth_date: 1949-05-08, retirement_date: 2025-10-31}, distribution_date: 2026-03-01, lump_sum: 1190000}
taxable-annuity-first-year:
  - blind: 9173.07692
    rule: basis_recovery
    facts: {after_tax_contributions: 51000, monthly_payment: 1725, age: 63, payments_this_year: 6}
  - blind: 21115.3846
    rule: basis_recovery
    facts: {after_tax_contributions: 36500, monthly_payment: 1900, age: 63, payments_this_year: 12}
withholding-on-split-lump-sum:
  - blind: 21000
    rule: rollover_withholding
    facts: {lump_sum: 265000, after_tax_contributions: 0, direct_rollover: 160000, sixty_day_rollover: 36000}
  - blind: 12300
    rule: rollover_withholding
    facts: {lump_sum: 245000, after_tax_contributions: 23500, direct_rollover: 160000, sixty_day_rollover: 31000}
