- id: pbgc-priority-category-01
  source: EA-2B study guide 2011, 6-5, whose yearly 10,580, 23,296, 27,916.83 and 29,072.04 are monthly here
  law_year: 2006
  facts:
    measure: annual
    termination_date: 2006-01-01
    years_averaged: 3
    provisions:
      - {effective: 1980-01-01, pay_rate_per_year: 2%, early_retirement_age: 55, early_retirement_service: 5, early_reduction_per_year: 6%}
      - {effective: 2002-01-01, early_reduction_per_year: 2%}
    participants:
      - name: A
        birth_date: 1947-01-01
        hire_date: 1980-01-01
        commencement_date: 2005-12-31
        pay: {1997: 30_000, 1998: 35_000, 1999: 40_000, 2000: 45_000, 2001: 50_000, 2002: 55_000, 2003: 65_000, 2004: 70_000, 2005: 75_000}
  expect: 17_336.83
  steps:
    person_a.category_3: 881.67
    person_a.guarantee.layer_1.phased_in: 1_941.33
    person_a.guarantee.guaranteed: 2_326.40
    person_a.guarantee.adjusted_maximum: 2_422.67

- id: pbgc-priority-category-03
  source: EA-2B 2007 Q32
  law_year: 2006
  facts:
    termination_date: 2006-12-31
    provisions:
      - {effective: 1986-12-31, pay_rate_per_year: 2.25%, service_cap: 20, early_retirement_age: 55, early_retirement_service: 5, early_reduction_per_year: 3%}
      - {effective: 2004-07-01, pay_rate_per_year: 2.5%}
    participants:
      - name: A
        birth_date: 1946-12-31
        hire_date: 1986-12-31
        commencement_date: 2006-12-31
        average_pay_by_date: {2002-12-31: 60_000, 2003-12-31: 65_000, 2004-12-31: 70_000, 2005-12-31: 75_000, 2006-12-31: 80_000}
  expect: 1_006.91
  steps: {person_a.category_3: 1_574.63, person_a.guarantee.layer_1.phased_in: 2_550, person_a.guarantee.guaranteed: 2_581.53}

- id: pbgc-priority-category-04
  source: EA-2B study guide 2011, 6-15
  note: The source starts from 285.60 and phases in the 1996 increase at 100%. That increase is five years old, so the first layer here is their sum.
  law_year: 2001
  facts:
    measure: present_value
    termination_date: 2001-01-01
    provisions:
      - {effective: 1991-01-01, monthly_per_year: 24, early_retirement_age: 55, early_retirement_service: 15, early_reduction_per_year: 5%}
      - {effective: 1996-01-01, monthly_per_year: 28, early_retirement_service: 10}
      - {effective: 1999-01-01, monthly_per_year: 38, early_reduction_per_year: 3%}
    participants: [{name: A, birth_date: 1941-01-01, hire_date: 1987-01-01, commencement_age: 62, annuity_factor: 8.52}]
  expect: 21_344.44
  steps: {person_a.category_3: 184.8, person_a.guarantee.layer_1.phased_in: 333.2, person_a.guarantee.guaranteed: 393.57, person_a.category_4: 208.77}

- id: pbgc-priority-category-reg51
  source: 29 CFR 4044.13(c)(4)
  law_year: 2010
  facts:
    category: 3
    bankruptcy_filing_date: 2008-06-01
    termination_date: 2010-09-01
    provisions: &since_1990 [{effective: 1990-01-01, early_retirement_age: 60, early_retirement_service: 20}]
    participants: &retiree [{name: A, birth_date: 1947-07-01, hire_date: 1987-07-01, commencement_date: 2007-07-01, monthly_benefit: 1_000}]
  expect: 0
  steps: {person_a.third.age_then: 57, person_a.third.service: 17.917, person_a.third.could_have_retired: false}

- id: the-same-retiree-without-the-bankruptcy
  source: 29 CFR 4044.13(a)
  law_year: 2010
  facts: {category: 3, termination_date: 2010-09-01, provisions: *since_1990, participants: *retiree}
  expect: 1_000

- id: all-six-categories
  source: "Separate calculation: vested 60% x 80 x 5 = 240; guaranteed 150 + 2 x 20 = 190; accrued 400"
  facts:
    category: 6
    termination_date: 2026-12-31
    provisions: [{monthly_per_year: 50, vesting: {3: 20%, 4: 40%, 5: 60%, 6: 80%, 7: 100%}}, {effective: 2025-01-01, monthly_per_year: 80}]
    participants: [{name: A, birth_date: 1985-01-01, hire_date: 2022-01-01, mandatory_benefit: 40}]
  expect: 160
  steps: {person_a.category_2: 40, person_a.category_3: 0, person_a.category_4: 150, person_a.category_5: 50}

- id: category-3-may-exceed-the-guarantee
  source: "Separate calculation: 9,000 is all in category 3, which leaves none of the 7,789.77 x 0.79"
  facts:
    termination_date: 2026-12-31
    participants: [{name: A, birth_date: 1965-01-01, commencement_date: 2021-01-01, monthly_benefit: 9_000}]
  expect: 0
  steps: {person_a.category_3: 9_000}

- id: category-4-ignores-the-owner-limit-and-a-new-plan-has-no-category-3
  source: "Separate calculation: 80% x 2,000"
  facts:
    termination_date: 2026-12-31
    plan_effective_date: 2023-01-01
    participants: [{birth_date: 1955-01-01, commencement_date: 2023-06-01, monthly_benefit: 2_000, ownership: 100%}]
  expect: 1_600

- id: voluntary-accounts
  source: 29 CFR 4044.11(b)
  facts: {category: 1, termination_date: 2026-12-31, participants: [{name: A, voluntary_account: 700}, {name: B, voluntary_account: 500}]}
  expect: 1_200

- id: there-are-six-categories
  source: ERISA 4044(a)
  facts: {category: 7, termination_date: 2026-12-31, participants: [{}]}
  error: must be from 1 to 6
