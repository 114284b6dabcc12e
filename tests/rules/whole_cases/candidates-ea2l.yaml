- id: early-subsidy-cut
  source: "IRC 411(d)(6): 23 x 100 x 0.85 is more than 25 x 100 x 0.70"
  case:
    plan: {formula: {monthly_amount: 100}, early_retirement: {from_age: 55, reduction_per_year: 3%}, amendments: [{effective: 1/1/2024, early_retirement: {reduction_per_year: 6%}}]}
    people: {Smith: {born: 1/1/1966, hired: 1/1/2001, starts: 1/1/2026, level_pay: 90000}}
  expect: {early_retirement: 1955, retirement_benefit: 1955, early_retirement_factor: 0.782}
- id: early-subsidy-cut-twice
  source: "IRC 411(d)(6): 22 x 100 x 0.90 is more than 24 x 100 x 0.75 and 25 x 100 x 0.70"
  case:
    plan:
      formula: {monthly_amount: 100}
      early_retirement: {from_age: 55, reduction_per_year: 2%}
      amendments:
        - {effective: 1/1/2023, early_retirement: {reduction_per_year: 5%}}
        - {effective: 1/1/2025, early_retirement: {reduction_per_year: 6%}}
    people: {Smith: {born: 1/1/1966, hired: 1/1/2001, starts: 1/1/2026}}
  expect: {retirement_benefit: 1980}
- id: early-retirement-age-raised
  source: "IRC 411(d)(6): 23 x 100 x 0.85 may still begin at 60"
  case:
    plan: {formula: {monthly_amount: 100}, early_retirement: {from_age: 55, reduction_per_year: 3%}, amendments: [{effective: 1/1/2024, early_retirement: {from_age: 62}}]}
    people: {Smith: {born: 1/1/1966, hired: 1/1/2001, starts: 1/1/2026}}
  expect: {early_retirement: 1955}
- id: old-early-terms-not-met
  source: "Separate calculation: 25 years miss the old terms' 30, so 25 x 100 x 0.70"
  case:
    plan: {formula: {monthly_amount: 100}, early_retirement: {from_age: 55, service: 30, reduction_per_year: 1%}, amendments: [{effective: 1/1/2024, early_retirement: {service: 10, reduction_per_year: 6%}}]}
    people: {Smith: {born: 1/1/1966, hired: 1/1/2001, starts: 1/1/2026}}
  expect: {retirement_benefit: 1750}
- id: pay-credits-end-at-termination
  source: "Separate calculation: 2,500 x (1.04 + 1.04^2), with no credit for 2025"
  case:
    as_of: 1/1/2026
    plan: {effective: 1/1/2023, cash_balance: {pay_credit_rate: 5%, interest_credit_rate: 4%}}
    termination: {date: 12/31/2024, kind: standard}
    people: {Smith: {born: 1/1/1980, hired: 1/1/2023, level_pay: 50000}}
  expect: {cash_balance: 5304}
- id: section-inside-the-plan
  source: The format of a case
  case: {plan: {termination: {date: 1/1/2025}}, ask: [guarantee_date]}
  error: "plan.termination: is not a known key here. It belongs at the top of the case"
- id: plan-term-at-the-top
  source: The format of a case
  case: {formula: {rate: 1%}, ask: [meets_133_percent_rule]}
  error: "formula: is not a known key here. It belongs under plan"
- id: vested-on-termination
  source: "IRC 411(d)(3): 3 x 1,200 vests in full, and accruals end, at the termination"
  case:
    plan: {effective: 1/1/2000, formula: {monthly_amount: 100}, vesting: {schedule: five_year_cliff}}
    termination: {date: 1/1/2025, kind: standard}
    as_of: 1/1/2026
    people: {Smith: {born: 1/1/1980, hired: 1/1/2022}}
  expect: {accrued_benefit: 3600, vesting: 3600}
- id: accruals-end-at-distress
  source: "Separate calculation: 15 years to the termination at $100"
  case:
    as_of: 1/1/2026
    plan: {effective: 1/1/2000, formula: {monthly_amount: 100}}
    termination: {date: 1/1/2025, kind: distress_liquidation}
    people: {Jones: {born: 1/1/1970, hired: 1/1/2010}}
  expect: {monthly_accrued_benefit: 1500}
- id: lump-sum-under-436
  source: "Separate calculation: half of 24,000 x 12"
  case:
    as_of: 7/1/2026
    plan: {effective: 1/1/2000, formula: {monthly_amount: 100}, lump_sums: {minimum_only: true}, applicable_basis: {annuity_factors: {65: 12}}, basis_at_5_5: {annuity_factors: {65: 11.5}}}
    people: {Smith: {born: 7/1/1961, hired: 7/1/2006, starts: 7/1/2026, level_pay: 90000, pbgc_maximum_value: 1100000}}
    years: {2025: {certified: 5/1/2025, aftap: 85%}}
  expect: {aftap_in_force: 0.75, limited_lump_sum: 144000, lump_sum_paid: 144000}
- id: lump-sum-paid-over-415
  source: "Separate calculation: the pay limit of 120,000 x 11.5 at 5.5%"
  case:
    plan: {effective: 1/1/2010, formula: {kind: flat, rate: 100%, average_years: 3}, basis: {annuity_factors: {65: 12}}, applicable_basis: {annuity_factors: {65: 10.5}}, basis_at_5_5: {annuity_factors: {65: 11.5}}}
    employer: {employees: 20}
    people: {Smith: {born: 1/1/1961, hired: 1/1/2010, starts: 1/1/2026, level_pay: 120000}}
  expect: {lump_sum_paid: 1380000, rollover_withholding: 276000}
- id: accruals-frozen-by-436
  source: "Separate calculation: accruals stop on 3/1/2025, after 182 months at $120 a year of service; 192 months without the freeze"
  case:
    as_of: 1/1/2026
    plan: {effective: 1/1/2000, formula: {monthly_amount: 120}, restores_accruals: false}
    people: {Smith: {born: 1/1/1970, hired: 1/1/2010}}
    years:
      2024: {certified: 3/1/2024, aftap: 75%}
      2025: {certified: 3/1/2025, aftap: 55%}
  expect: {monthly_frozen_accruals: 1820, monthly_accrued_benefit: 1920}
  assumes: [plan.frozen]
- id: guarantee-after-436-freeze
  source: "Separate calculation: 15 years at $100, with the freeze of 1/1/2023 set aside"
  case:
    plan: {effective: 1/1/2000, formula: {monthly_amount: 100}, restores_accruals: false}
    termination: {date: 1/1/2025}
    years: {2022: {certified: 1/1/2022, aftap: 65%}, 2023: {certified: 1/1/2023, aftap: 50%}, 2024: {certified: 1/1/2024, aftap: 50%}}
    people: {Jones: {born: 1/1/1970, hired: 1/1/2010, level_pay: 60000}}
  expect: {pbgc_guarantee: 1500}
  assumes: [plan.frozen]
- id: amendment-in-a-restricted-year
  source: "Separate calculation: 2% x 10 x 60,000, if IRC 436(c) is met"
  case:
    as_of: 12/31/2026
    plan: {effective: 1/1/2000, formula: {rate: 1%, average_years: 3}, amendments: [{effective: 7/1/2026, formula: {rate: 2%}}]}
    valuation: {date: 1/1/2026, certified: 2/1/2026, aftap: 70%}
    people: {Jones: {born: 1/1/1970, hired: 1/1/2017, level_pay: 60000}}
  expect: {accrued_benefit: 12000}
  assumes: [plan.amendments.0.effective]
- id: rehire-parity
  source: "Separate calculation: 2 nonvested years are lost after 6 breaks; 4 years at $600, 40% vested"
  case:
    plan: {effective: 1/1/2000, formula: {monthly_amount: 50}, vesting: {schedule: seven_year_graded, rule_of_parity: true}, eligibility: {rule_of_parity: true}}
    people: {Smith: {born: 1/1/1980, hired: 1/1/2014, rehires: [{left: 12/31/2015, rehired: 1/1/2022}], hours: {2014: 2000, 2015: 2000, 2022: 2000, 2023: 2000, 2024: 2000, 2025: 2000}}}
  expect: {vesting_service: 4, accrued_benefit: 2400, vesting: 960}
- id: top-heavy-early-joint
  source: "Separate calculation: 2% x 10 x 60,000 x 0.75 x 0.9"
  case:
    plan: {effective: 1/1/2011, formula: {rate: 1%, average_years: 5}, top_heavy_since: 2011, early_retirement: {from_age: 55, reduction_per_year: 5%}, joint_factors: [{survivor_percent: 50%, factor: 0.9}]}
    people: {Jones: {born: 1/1/1966, hired: 1/1/2011, starts: 1/1/2026, level_pay: 60000}}
  expect: {annual_early_retirement: 9000, annual_qjsa: 8100}
- id: top-heavy-gap-years
  source: "Separate calculation: 2% x 3 top-heavy years x the 2019-2023 average of 44,000"
  case:
    plan: {effective: 1/1/2019, formula: {monthly_amount: 20}, top_heavy_years: [2020, 2022, 2023]}
    people: {Jones: {born: 1/1/1985, hired: 1/1/2019, pay: {2019: 40000, 2020: 42000, 2021: 44000, 2022: 46000, 2023: 48000, 2024: 70000, 2025: 80000}}}
  expect: {accrued_benefit: 2640}
- id: qpsa-short-service
  source: "Separate calculation: 6 years never reach early retirement; 600 x 80% x 0.85 x 50% at 65"
  case:
    plan: {formula: {monthly_amount: 100}, vesting: {schedule: seven_year_graded}, early_retirement: {from_age: 55, service: 10, reduction_per_year: 4%}, joint_factors: [{survivor_percent: 50%, factor: 0.88, age: 58}, {survivor_percent: 50%, factor: 0.85, age: 65}]}
    people: {Smith: {born: 1/1/1968, hired: 1/1/2020, died: 1/1/2026}}
  expect: {monthly_qpsa: 204}
- id: 415-short-participation-early
  source: "Separate calculation: 290,000 x 0.7 x min(0.8/0.88, 12.5/13/1.05^2)"
  case:
    plan: {effective: 1/1/2019, formula: {rate: 8%, average_years: 3}, early_retirement: {from_age: 55, reduction_per_year: 4%}, forfeited_on_death: false, statutory_basis: {annuity_factors: {60: 13, 62: 12.5}}}
    people: {Smith: {born: 1/1/1966, hired: 1/1/2014, starts: 1/1/2026, level_pay: 400000}}
  expect: {high_three_pay: 341666.67, limit_415b: 177045.18, annual_annuity_payable: 177045.18}
- id: 415-lump-sum-small-employer
  source: "Separate calculation: the pay limit of 120,000 x 11.5 at 5.5%"
  case:
    plan: {effective: 1/1/2010, formula: {kind: flat, rate: 100%, average_years: 3}, basis: {annuity_factors: {65: 12}}, applicable_basis: {annuity_factors: {65: 10.5}}, basis_at_5_5: {annuity_factors: {65: 11.5}}}
    employer: {employees: 20}
    people: {Smith: {born: 1/1/1961, hired: 1/1/2010, starts: 1/1/2026, level_pay: 120000}}
    versions: {large: {employer: {employees: 500}}}
  expect: {lump_sum_payable: 1380000, change.large.lump_sum_payable: -57000}
- id: ratio-with-classes
  source: "Separate calculation: (30/60) / (8/10); 70% needs 39 salaried NHCEs, with 30 hourly"
  case:
    plan: {eligibility: {minimum_age: 21, months_of_service: 12, entry_dates: semiannual}, excluded_groups: [hourly], formula: {rate: 1%}}
    people:
      H1: {lives: 8, hce: true, born: 1/1/1970, hired: 1/1/2010}
      H2: {lives: 2, hce: true, group: hourly, born: 1/1/1970, hired: 1/1/2010}
      N1: {lives: 30, hce: false, born: 1/1/1980, hired: 1/1/2015}
      N2: {lives: 30, hce: false, group: hourly, born: 1/1/1980, hired: 1/1/2015}
      New: {lives: 9, hce: false, born: 1/1/1980, hired: 9/1/2025}
      Union: {lives: 40, hce: false, excludable_as: bargained}
  expect: {ratio_percentage: 0.625, minimum_participation: 28, find people.N1.lives so that ratio_percentage is 75%: 45}
- id: premium-small-employer-cap
  source: "Separate calculation: 22 x 111 + 5 x 22 x 22; with 30 employees, 52 x 301 is under 751 x 22"
  case:
    plan: {effective: 1/1/2010}
    employer: {employees: 20}
    valuation: {date: 1/1/2026, market_value: 1000000, premium_funding_target: 1300400, premium: {opted_out_of_lookback: true}, headcount: {active_vested: 12, active_nonvested: 4, terminated_vested: 3, retired: 3, alternate_payees: 1}}
    versions: {big: {employer: {employees: 30}}}
  expect: {pbgc_premium: 4862, big.pbgc_premium: 18094}
- id: guarantee-phase-in-owner
  source: "Separate calculation: 20 years; 1,000 + 40% of 400; the owner has 8/10 of it"
  case:
    plan: {effective: 1/1/2017, formula: {monthly_amount: 50}, amendments: [{effective: 7/1/2022, formula: {monthly_amount: 70}}, {effective: 7/1/2024, formula: {monthly_amount: 80}}]}
    termination: {date: 1/1/2025}
    people:
      Smith: {born: 1/1/1965, hired: 1/1/2005, ownership: 60%, level_pay: 100000}
      Jones: {born: 1/1/1965, hired: 1/1/2005, level_pay: 100000}
  expect: {Jones.pbgc_guarantee: 1160, Smith.pbgc_guarantee: 928, total.pbgc_guarantee: 2088}
- id: find-rate-for-qjsa
  source: "Separate calculation: 21,600 / (25 x 80,000 x 0.8 x 0.9)"
  case:
    plan: {formula: {average_years: 3}, early_retirement: {from_age: 55, reduction_per_year: 4%}, joint_factors: [{survivor_percent: 50%, factor: 0.9}]}
    people: {Smith: {born: 1/1/1966, hired: 1/1/2001, starts: 1/1/2026, level_pay: 80000}}
  expect: {find plan.formula.rate so that Smith.annual_qjsa is 21600: 0.015}
- id: subsidy-after-cut
  source: "Separate calculation: 1,955 protected, less 2,500 x 12 / 13 / 1.05^5"
  case:
    plan: {formula: {monthly_amount: 100}, basis: {interest: 5%, preretirement_mortality: false, annuity_factors: {60: 13, 65: 12}}, early_retirement: {from_age: 55, reduction_per_year: 3%}, amendments: [{effective: 1/1/2024, early_retirement: {reduction_per_year: 6%}}]}
    people: {Smith: {born: 1/1/1966, hired: 1/1/2001, starts: 1/1/2026}}
  expect: {early_retirement_subsidy: 146.86}
- id: qpsa-after-cut
  source: "Separate calculation: 23 x 100 x 0.85 x 0.9 x 50%"
  case:
    plan: {formula: {monthly_amount: 100}, joint_factors: [{survivor_percent: 50%, factor: 0.9}], early_retirement: {from_age: 55, reduction_per_year: 3%}, amendments: [{effective: 1/1/2024, early_retirement: {reduction_per_year: 6%}}]}
    people: {Smith: {born: 1/1/1966, hired: 1/1/2001, died: 1/1/2026}}
  expect: {qpsa: 879.75}
- id: guarantee-after-cut
  source: "Separate calculation: 23 x 100 x 0.85 is more than 25 x 100 x 0.70"
  case:
    plan: {effective: 1/1/1990, formula: {monthly_amount: 100}, early_retirement: {from_age: 55, reduction_per_year: 3%}, amendments: [{effective: 1/1/2023, early_retirement: {reduction_per_year: 6%}}]}
    termination: {date: 1/1/2025}
    people: {Smith: {born: 1/1/1965, hired: 1/1/2000, starts: 1/1/2025, level_pay: 90000}}
  expect: {pbgc_guarantee: 1955}
- id: nra-raised-lump-sum
  source: "Separate calculation: 19 x 1,200 x 13 / 1.05^12 is more than 20 x 1,200 x 12 / 1.05^15"
  case:
    plan: {normal_retirement_age: 62, formula: {monthly_amount: 100}, lump_sums: {minimum_only: true}, applicable_basis: {interest: 5%, preretirement_mortality: false, annuity_factors: {62: 13, 65: 12}}, amendments: [{effective: 1/1/2025, normal_retirement_age: 65}]}
    people: {Smith: {born: 1/1/1976, hired: 1/1/2006, starts: 1/1/2026}}
  expect: {lump_sum_417e: 165046.6}
- id: joint-factor-cut
  source: "Separate calculation: 2,000 x 0.85, with the old factor set aside"
  case:
    plan: {formula: {monthly_amount: 100}, joint_factors: [{survivor_percent: 50%, factor: 0.95}], amendments: [{effective: 1/1/2025, joint_factors: [{survivor_percent: 50%, factor: 0.85}]}]}
    people: {Smith: {born: 1/1/1961, hired: 1/1/2006, starts: 1/1/2026}}
  expect: {qjsa: 1700}
  assumes: [plan.amendments.0.effective]
- id: owner-over-415-premium
  source: "Separate calculation: 290,000 x 3/10 x 10"
  case:
    plan: {effective: 1/1/2023, formula: {rate: 10%, average_years: 3}}
    people: {Smith: {born: 1/1/1961, hired: 1/1/2016, ownership: 100%, level_pay: 300000, premium_factor: 10}}
    valuation: {date: 1/1/2026, market_value: 0, premium: {opted_out_of_lookback: true}}
  expect: {premium_funding_target: 870000}
