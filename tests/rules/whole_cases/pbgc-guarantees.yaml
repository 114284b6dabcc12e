- id: pbgc-guarantee-01
  source: EA-2B study guide 2011, section 4022 example
  case:
    figures: {pbgc_max_guarantee_monthly_65: {1996: 2761.36}}
    termination: {date: 12/31/1996}
    plan:
      effective: 1/1/1960
      early_retirement: {unreduced_age: 62, unreduced_service: 30}
      formula: {monthly_amount: 55}
      amendments:
        - {effective: 1/1/1993, adopted: 7/1/1993, formula: {monthly_amount: 60}}
        - {effective: 1/1/1995, adopted: 7/1/1993, formula: {monthly_amount: 70}}
    people:
      A: {born: 1/1/1935, hired: 1/1/1965, starts: 1/1/1997, pay: {1992: 29000, 1993: 30000, 1994: 31000, 1995: 32000, 1996: 33000}}
  expect: {A.pbgc_guarantee: 1904.33, A.maximum_guarantee: 2040.83}

- id: pbgc-guarantee-03
  source: EA-2B study guide 2011, 6-9
  case:
    termination: {date: 12/31/1998}
    plan: {effective: 1/1/1990}
    people:
      A: {born: 1/1/1939, starts: 1/1/1997, spouse_born: 1/1/1939, form: {survivor_percent: 100%}, benefit_by_terms: {1/1/1990: 1200, 3/1/1995: 1600}}
  expect: {A.pbgc_guarantee: 1378.77, A.maximum_guarantee: 1497.95}

- id: pbgc-guarantee-04
  source: EA-2B study guide 2011, 6-10
  case:
    termination: {date: 12/31/1999}
    plan:
      effective: 1/1/1965
      early_retirement: {unreduced_age: 62, unreduced_service: 15}
      amendments:
        - {effective: 1/1/1992, adopted: 2/1/1993, formula: {monthly_amount: 60}}
        - {effective: 1/1/1995, adopted: 2/1/1996, formula: {monthly_amount: 80}}
        - {effective: 1/1/1998, adopted: 2/1/1999, formula: {monthly_amount: 90}}
    people:
      A:
        born: 1/1/1937
        hired: 1/1/1965
        starts: 12/31/1999
        pay: {1992: 30000, 1993: 31000, 1994: 32000, 1995: 33000, 1996: 34000, 1997: 35000, 1998: 36000, 1999: 37000}
  expect: {A.pbgc_guarantee: 2345, A.maximum_guarantee: 2508.33}

- id: pbgc-guarantee-06
  source: EA-2B study guide 2011, 6-13
  case:
    termination: {date: 12/31/2000}
    plan: {effective: 1/1/1970, formula: {rate: 4%, average_years: 3}, normal_form: {survivor_percent: 100%}}
    people:
      A: {born: 1/1/1955, hired: 1/1/1976, start_age: 65, spouse_born: 1/1/1955, pay: {1996: 32000, 1997: 34000, 1998: 36000, 1999: 38000, 2000: 40000}}
  expect: {A.pbgc_guarantee: 2400}

- id: pbgc-guarantee-07
  source: EA-2B study guide 2011, 6-14, corrected
  note: The source gets 138.50 by counting 12 plan years. Former 29 CFR 4022.26(b) counts A's 9 years of active participation.
  case:
    termination: {date: 12/31/2001}
    plan:
      effective: 1/1/1990
      vesting: {percent_by_years: {3: 100%}}
      formula: {monthly_amount: 15}
      amendments: [{effective: 1/1/1999, formula: {monthly_amount: 20}}, {effective: 4/1/2001, formula: {monthly_amount: 25}}]
    people:
      A: {born: 1/1/1950, hired: 1/1/1993, start_age: 65, ownership: 50%}
      B: {born: 1/1/1950, hired: 1/1/1998, start_age: 65, ownership: 5%}
  expect: {pbgc_guarantee: 125, A.pbgc_guarantee: 45}

- id: pbgc-guarantee-09
  source: EA-2B study guide 2011, 6-18
  case:
    termination: {date: 10/1/2004}
    plan: {effective: 1/1/1980, formula: {monthly_amount: 110}, early_retirement: {unreduced_age: 62}}
    people: {A: {born: 10/1/1942, hired: 1/1/1976, starts: 10/1/2004, ownership: 100%}}
  expect: {A.pbgc_guarantee: 2337.68}

- id: pbgc-guarantee-10
  source: EA-2B study guide 2011, 6-23
  case:
    termination: {date: 12/31/2004}
    plan:
      effective: 1/1/1985
      adopted: 2/1/1985
      formula: {rate: 2.5%}
      normal_form: {survivor_percent: 100%}
      early_retirement: {from_age: 55, service: 15, reduction_per_year: 5%}
      amendments: [{effective: 1/1/1990, adopted: 7/1/2000, formula: {rate: 3%}}]
    people:
      A: {born: 1/1/1945, hired: 1/1/1980, starts: 12/31/2004, spouse_born: 1/1/1945, average_pay: 40000, high_five_average_pay: 40000, ownership: 8%}
      B: {born: 1/1/1942, hired: 1/1/1975, starts: 12/31/2004, spouse_born: 1/1/1942, average_pay: 80000, high_five_average_pay: 80000, ownership: 92%}
  expect: {pbgc_guarantee: 3310.88, A.pbgc_guarantee: 1699.17}

- id: pbgc-guarantee-reg51
  source: 29 CFR 4022.22(d) Ex.
  note: The source gives the benefits by the year.
  case:
    termination: {date: 12/1/2014}
    people: {A: {start_age: 65, accrued_benefit: 80000, annual_rollover_benefit: 15000}}
  expect: {A.annual_pbgc_guarantee: 74318.16}

- id: pbgc-guarantee-reg53
  source: 29 CFR 4022.23(g)(2) Ex., participant B
  case:
    termination: {date: 7/1/2008, bankruptcy_filed: 7/1/2007}
    people: {A: {born: 1/1/1947, starts: 1/1/2008, spouse_born: 1/1/1947, form: {survivor_percent: 50%}}}
  expect: {A.maximum_guarantee: 2673}

- id: pbgc-guarantee-reg54
  source: 29 CFR 4022.23(g)(2) Ex., participant C's spouse
  case:
    law_year: 2008
    as_of: 7/1/2007
    termination: {date: 7/1/2008, bankruptcy_filed: 7/1/2007}
    people: {A: {age: 58, status: retired, life_annuity: 1500}}
  expect: {A.maximum_guarantee: 2351.25, A.pbgc_guarantee: 1500}

- id: pbgc-guarantee-reg56
  source: 29 CFR 4022.62(f)(3) Ex. 3
  case:
    termination: {date: 4/30/2012}
    plan: {effective: 1/1/2005}
    people: {A: {start_age: 65, ownership: 100%, monthly_accrued_benefit: 2000}}
  expect: {A.pbgc_guarantee: 1400}

- id: pbgc-guarantee-reg57
  source: Computed from ERISA 4022(b)(5) (model-labelled)
  case:
    termination: {date: 7/1/2026}
    plan: {effective: 1/1/2019, adopted: 9/15/2019}
    people:
      A:
        born: 7/1/1964
        starts: 7/1/2026
        benefit_by_terms: {1/1/2019: 9000}
        high_five_average_pay: 280000
        ownership: 20%
        earlier_ownership: [{share: 80%, until: 6/30/2023}]
  expect: {A.pbgc_guarantee: 3692.35}

- id: multiemployer-guarantee-01
  source: EA-2B 2007 Q28
  case:
    termination: {date: 1/1/2007}
    plan:
      kind: multiemployer
      effective: 1/1/2000
      formula: {monthly_amount: 30}
      amendments: [{effective: 1/1/2002, adopted: 1/1/2003, formula: {monthly_amount: 35}}]
    people: {Long: {lives: 10, service: 30}, Short: {lives: 40, service: 10}}
  expect: {multiemployer_guarantee: 17675, pbgc_guarantee: 17675}

- id: new-normal-form
  source: "Separate calculation: 2,000 × 0.8 is guaranteed in the new form, and 2 × 20% of the other 400"
  case:
    termination: {date: 12/31/2026}
    plan:
      formula: {monthly_amount: 100}
      amendments: [{effective: 1/1/2025, normal_form: {survivor_percent: 100%}}]
    people: {Smith: {born: 1/1/1970, hired: 1/1/2007}}
  expect: {Smith.pbgc_guarantee: 1760}

- id: cost-of-living-increase-added
  source: "Separate calculation: of 2,000 × 1.03³, the raises of 60, 61.80 and 63.65 have 2, 1 and 0 full years at $20"
  case:
    termination: {date: 6/30/2026}
    plan:
      formula: {monthly_amount: 100}
      amendments: [{effective: 7/1/2023, cost_of_living: 3%, applies_to_former_employees: true}]
    people: {Smith: {born: 1/1/1955, hired: 1/1/2000, starts: 1/1/2020}}
  expect: {Smith.pbgc_guarantee: 2060, Smith.category_3_benefit: 2000, Smith.category_5_benefit: 125.45}

- id: tiered-formula-in-bankruptcy
  source: "Separate calculation: on the filing date, 20 years and pay of 90,000 give 1,875 and then 2,250, of which 2 × 20% is phased in"
  case:
    termination: {date: 6/30/2026, bankruptcy_filed: 12/31/2024}
    plan:
      formula: {tiers: [{years: 10, rate: 1%}, {rate: 1.5%}], average_years: 3}
      amendments: [{effective: 1/1/2023, formula: {rate: 1.5%}}]
    people:
      Smith: {born: 1/1/1970, hired: 1/1/2005, pay: {2020: 70000, 2021: 75000, 2022: 85000, 2023: 90000, 2024: 95000, 2025: 120000, 2026: 65000}}
  expect: {Smith.pbgc_guarantee: 2025}

- id: joint-annuity-elected-early
  source: "Separate calculation: 3,000 × (1 − 5 × 4%) × 0.88, under a maximum of 7,789.77 × 0.65 × 0.85 × 0.97"
  case:
    termination: {date: 1/1/2026}
    plan: {formula: {monthly_amount: 100}, early_retirement: {from_age: 55, reduction_per_year: 4%}}
    people:
      Smith: {born: 1/1/1966, hired: 1/1/1996, starts: 1/1/2026, spouse_born: 1/1/1969, form: {survivor_percent: 75%, conversion_factor: 0.88}}
  expect: {Smith.pbgc_guarantee: 2112, Smith.maximum_guarantee: 4174.73}

- id: owner-through-a-spouse
  source: "Separate calculation: 30% and a spouse's 30% make a majority owner, so 2,000 × 6 / 10"
  case:
    termination: {date: 12/31/2026}
    plan: {effective: 1/1/2021, formula: {monthly_amount: 100}}
    employer: {relatives: [{name: Jones, relation: spouse, of: Smith}]}
    people: {Smith: {service: 20, ownership: 30%}, Jones: {service: 5, ownership: 30%}}
  expect: {Smith.pbgc_guarantee: 1200}

- id: early-start-with-no-reduction
  source: An early pension cannot be worked without the plan's reduction
  case:
    termination: {date: 1/1/2026}
    plan: {formula: {monthly_amount: 100}}
    people: {Smith: {born: 1/1/1966, hired: 1/1/1996, starts: 1/1/2026}}
    ask: Smith.pbgc_guarantee
  error: plan.early_retirement.reduction_per_year

- id: filing-after-the-termination
  source: The bankruptcy must be pending on the termination date
  case: {termination: {date: 1/1/2026, bankruptcy_filed: 2/1/2026}, people: {Smith: {}}, ask: Smith.maximum_guarantee}
  error: "termination.bankruptcy_filed: is after the termination date"

- id: supplement-up-to-the-accrued-benefit
  source: "Separate calculation: 1,500 × 90% leaves room for 150 of the 400"
  case:
    termination: {date: 7/1/2026}
    plan: {early_retirement: {from_age: 55, reduction_per_year: 2%}, supplement: {annual_amount: 4800, until_age: 62}}
    people: {Smith: {born: 1/1/1966, starts: 1/1/2026, monthly_accrued_benefit: 1500}}
  expect: {Smith.supplement_guarantee: 1500, Smith.pbgc_guarantee: 1350}

- id: plan-factor-for-the-qjsa
  source: "Separate calculation: 2,000 × 0.92, after a late increase of 2 × 6%"
  case:
    termination: {date: 7/1/2026}
    plan: {formula: {monthly_amount: 100}, joint_factors: [{survivor_percent: 50%, factor: 0.92}], late_retirement: {increase_per_year: 6%, compounding: false}}
    people: {Smith: {born: 1/1/1959, hired: 1/1/2000, left: 12/31/2019, starts: 1/1/2026, form: qjsa}}
  expect: {Smith.pbgc_guarantee: 2060.80}
