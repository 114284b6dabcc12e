- id: pbgc-priority-category-01
  source: EA-2B study guide 2011, 6-5
  case:
    termination: {date: 1/1/2006}
    plan:
      effective: 1/1/1980
      formula: {rate: 2%, average_years: 3}
      early_retirement: {from_age: 55, service: 5, reduction_per_year: 6%}
      amendments: [{effective: 1/1/2002, early_retirement: {reduction_per_year: 2%}}]
    people:
      A:
        born: 1/1/1947
        hired: 1/1/1980
        starts: 12/31/2005
        pay: {1997: 30000, 1998: 35000, 1999: 40000, 2000: 45000, 2001: 50000, 2002: 55000, 2003: 65000, 2004: 70000, 2005: 75000}
  expect: {A.annual_category_4_benefit: 17336.83, A.annual_category_3_benefit: 10580}

- id: pbgc-priority-category-03
  source: EA-2B 2007 Q32; EA-2B study guide 2011, 6-8
  case:
    termination: {date: 12/31/2006}
    plan:
      effective: 12/31/1986
      formula: {rate: 2.25%, service_cap: 20}
      early_retirement: {from_age: 55, service: 5, reduction_per_year: 3%}
      amendments: [{effective: 7/1/2004, formula: {rate: 2.5%}}]
    people: {A: {born: 12/31/1946, hired: 12/31/1986, starts: 12/31/2006}}
    given: {12/31/2002.A.average_pay: 60000, 12/31/2003.A.average_pay: 65000, 12/31/2004.A.average_pay: 70000, 12/31/2005.A.average_pay: 75000, A.average_pay: 80000}
  expect: {A.category_4_benefit: 1006.91, A.category_3_benefit: 1574.63}

- id: pbgc-priority-category-04
  source: EA-2B study guide 2011, 6-15
  case:
    termination: {date: 1/1/2001}
    plan:
      effective: 1/1/1991
      formula: {monthly_amount: 24}
      early_retirement: {from_age: 55, service: 15, reduction_per_year: 5%}
      amendments:
        - {effective: 1/1/1996, formula: {monthly_amount: 28}, early_retirement: {service: 10}}
        - {effective: 1/1/1999, formula: {monthly_amount: 38}, early_retirement: {reduction_per_year: 3%}}
    people: {A: {born: 1/1/1941, hired: 1/1/1987, start_age: 62, termination_factor: 8.52}}
  expect: {A.category_4_value: 21344.44, A.category_3_benefit: 184.8}

- id: pbgc-priority-category-reg51
  source: 29 CFR 4044.13(c)(4) Ex.
  case:
    termination: {date: 9/1/2010, bankruptcy_filed: 6/1/2008}
    plan: {early_retirement: {from_age: 60, service: 20}}
    people: {A: {born: 7/1/1947, hired: 7/1/1987, starts: 7/1/2007, benefit_by_terms: {1/1/1990: 1000}}}
    versions: {solvent: {termination: {bankruptcy_filed: null}}}
  expect: {A.category_3_benefit: 0, solvent.A.category_3_benefit: 1000}

- id: asset-allocation-4044-01
  source: EA-2B study guide 2011, 6-17
  case:
    termination: {date: 12/31/2003, assets: 300000, basis: {annuity_factors: {62: 12.1, 65: 10.81, 68: 9.88}}}
    plan:
      effective: 1/1/1980
      formula: {monthly_amount: 50}
      early_retirement: {from_age: 60, service: 25, reduction_per_year: 0}
      cost_of_living: 3%
      amendments: [{effective: 1/1/2000, formula: {monthly_amount: 55}}]
    people:
      A: {born: 1/1/1936, hired: 1/1/1973, starts: 1/1/1998, increasing_termination_factor: 12.61}
      B: {born: 1/1/1939, hired: 1/1/1974, increasing_termination_factor: 14.61}
  expect: {A.asset_allocation: 141922.63, A.category_3_value: 157225.38, B.category_3_value: 175122}

- id: assets-run-out-in-an-amendment
  source: >-
    Separate calculation. Smith has 1,400 guaranteed, and layers of 300 and 200 a month; Jones has 700, 150 and 100, and is valued at 4.
    After 117,600 in category 4 and 25,200 for the first amendment, half of the last layer's 16,800 is funded.
  case:
    termination: {date: 12/31/2026, assets: 151200}
    plan:
      formula: {monthly_amount: 60}
      amendments: [{effective: 1/1/2025, formula: {monthly_amount: 85}}, {effective: 7/1/2026, formula: {monthly_amount: 95}}]
    people:
      Smith: {age: 50, service: 20, termination_factor: 5}
      Jones: {age: 45, service: 10, termination_factor: 4}
  expect: {Smith.asset_allocation: 108000, Jones.asset_allocation: 43200, benefit_liabilities: 159600, priority_categories: 159600, termination_liability: 8400}

- id: majority-owner-ranks-last-in-category-4
  source: "Separate calculation: 72,000 of the owner's 120,000 ranks with the others' 96,000, and 12,000 is left for the rest"
  case:
    termination: {date: 12/31/2026, assets: 180000}
    plan: {effective: 1/1/2021, formula: {monthly_amount: 100}}
    people:
      Smith: {age: 50, service: 20, ownership: 100%, termination_factor: 5}
      Others: {lives: 2, age: 45, service: 10, termination_factor: 4}
  expect: {Smith.asset_allocation: 84000, Others.asset_allocation: 48000, total.asset_allocation: 180000}

- id: values-given-by-category
  source: "Separate calculation: 150,000 + 100,000 × 350,000 / 500,000"
  case:
    termination: {assets: 500000}
    people: {Smith: {category_3_value: 150000, category_4_value: 100000}, Jones: {category_4_value: 400000, category_5_value: 60000}}
  expect: {Smith.asset_allocation: 220000}

- id: deferred-factor-from-a-basis
  source: "Separate calculation: 24,000 × 12 / 1.05^10, less 100,000 of assets; 30% of the net worth is due at once"
  case:
    termination: {date: 1/1/2026, assets: 100000, basis: {interest: 5%, annuity_factors: {65: 12}}, net_worths: {A: 200000, B: -50000}}
    plan: {formula: {monthly_amount: 100}}
    people: {Smith: {born: 1/1/1971, hired: 1/1/2006}}
  expect: {termination_liability: 76807.02, liability_due_at_once: 60000, liability_payable_on_terms: 16807.02}

- id: missing-participant-01
  source: EA-2B study guide 2011, section 4050 example, corrected
  note: The source leaves out the $300 load of former 29 CFR 4050.5.
  case:
    termination: {date: 1/1/1999, missing_participants: {joint_annuity_reduction: 20%, elective_lump_sum_limit: 0}}
    plan: {early_retirement: {reduction_per_year: 6%}}
    people:
      A: {born: 1/1/1949, monthly_accrued_benefit: 1200, missing: {pbgc_factors: {60: 95.4, 61: 88.6, 62: 82.1, 63: 76.0, 64: 70.2, 65: 64.7}}}
  expect: {A.missing_participant: 64942.56}

- id: missing-participant-02
  source: EA-2B study guide 2011, section 4050 example, first variant, corrected
  note: The source leaves out the $300 load of former 29 CFR 4050.5.
  case:
    termination: {date: 1/1/1999, missing_participants: {joint_annuity_reduction: 20%, elective_lump_sum_limit: 50000}}
    plan: {early_retirement: {reduction_per_year: 6%}}
    people:
      A: {born: 1/1/1949, monthly_accrued_benefit: 1200, missing: {pbgc_factors: {60: 95.4, 61: 88.6, 62: 82.1, 63: 76.0, 64: 70.2, 65: 64.7}}}
  expect: {A.missing_participant: 64942.56}

- id: missing-participant-03
  source: EA-2B study guide 2011, section 4050 example, second variant, corrected
  note: The source scales by a ratio of factors. ERISA 4050(b)(2)(C) takes the higher single sum.
  case:
    termination: {date: 1/1/1999, missing_participants: {joint_annuity_reduction: 20%, elective_lump_sum_limit: 100000}}
    plan: {early_retirement: {reduction_per_year: 6%}}
    people:
      A: {born: 1/1/1949, monthly_accrued_benefit: 1200, missing: {pbgc_factors: {60: 95.4, 61: 88.6, 62: 82.1, 63: 76.0, 64: 70.2, 65: 64.7}, plan_factors: {61: 87.1}}}
  expect: {A.missing_participant: 79435.2}

- id: missing-participant-04
  source: EA-2B study guide 2011, 6-12, corrected
  note: The source's ratio method gives 9,103. The law takes the greater of 9,052.50 and 8,809.43 + 300.
  case:
    termination: {date: 1/1/2001, missing_participants: {joint_annuity_reduction: 7%, elective_lump_sum_limit: 10000}}
    people:
      A: {born: 1/1/1936, monthly_accrued_benefit: 75, missing: {pbgc_factors: {65: 126.3}, pbgc_lump_sum_factors: {65: 125.0}, plan_factors: {65: 120.7}}}
  expect: {A.missing_participant: 9109.43}

- id: missing-participant-05
  source: EA-2B study guide 2011, 6-22, corrected
  note: Former 29 CFR 4050.5 gives 11,000 + 26,300 + 24,300.
  case:
    law_year: 2005
    termination: {missing_participants: {elective_lump_sum_limit: 25000, mandatory_cash_out_limit: 5000}}
    people:
      A: {missing: {pbgc_value: 10000, pbgc_lump_sum_value: 12000, plan_lump_sum: 11000}}
      B: {missing: {pbgc_value: 26000, pbgc_lump_sum_value: 28000, plan_lump_sum: 29000}}
      C: {missing: {pbgc_value: 24000, pbgc_lump_sum_value: 20000, plan_lump_sum: 22000}}
  expect: {missing_participant: 61600}

- id: reversion-tax-01
  source: EA-2B 2007 Q26
  case:
    law_year: 2007
    termination: {assets: 40000, basis: {interest: 5.5%, annuity_factors: {62: 10.49}}, reversion: {transfer: 8000}}
    plan: {normal_retirement_age: 62}
    people: {A: {age: 45, monthly_accrued_benefit: 328}, B: {age: 35, monthly_accrued_benefit: 254}}
  expect: {reversion_tax: 1570.08, A.benefit_liabilities: 16616.47}

- id: reversion-benefit-increase-01
  source: EA-2B 2007 Q34
  case:
    law_year: 2007
    termination: {assets: 1300000}
    people:
      A: {benefit_liabilities: 300000, maximum_lump_sum: 325000}
      B: {benefit_liabilities: 80000}
      C: {benefit_liabilities: 10000}
      D: {status: terminated, benefit_liabilities: 400000, maximum_lump_sum: 450000}
  expect: {B.pro_rata_increase: 32177.78, D.pro_rata_increase: 40800, reversion_benefit_increase: 102000}

- id: employer-liability-4062-reg51
  source: 29 CFR 4062.8(b) Ex.
  case:
    law_year: 2006
    cessation: {participants_separated: 5000, unfunded_benefit_liabilities: 80000000}
    people: {Active: {lives: 20000}, Others: {lives: 30000, status: retired}}
  expect: {cessation_liability: 20000000}

- id: closing-met-by-contributions
  source: "Separate calculation: 14,000,000 / 7 × 280 / 1,000, held to 25% × 14,000,000 − 3,000,000"
  case:
    valuation: {date: 1/1/2026, minimum_contribution: 3000000}
    years: {2025: {premium_funding_target: 70000000, market_value: 56000000}}
    people: {Staying: {lives: 720}, Plant: {lives: 280, left: 6/30/2026, left_because_of: the closing}}
  expect: {cessation_liability: 500000}

- id: mandatory-contributions-come-first
  source: "Separate calculation: 250 of the guaranteed 2,000 a month is in category 2; 10,000 + 15,000 + 5,000 of category 4"
  case:
    termination: {date: 1/1/2026, assets: 30000}
    plan: {formula: {monthly_amount: 100}}
    people:
      Smith: {age: 50, service: 20, employee_derived_benefit: 3000, voluntary_account: 10000, termination_factor: 5}
  expect: {Smith.category_2_value: 15000, Smith.category_4_benefit: 1750, Smith.asset_allocation: 30000}
