- id: years-over-65-are-not-in-the-age-difference
  source: 29 CFR 4022.61(f), example 1
  note: >-
    The example makes no increase for age 66, so its factor of 1 is given. Left to itself, the rule
    uses the PBGC's published factors for ages over 65.
  law_year: 1992
  facts:
    {termination_date: 1992-12-31, maximum_at_65: 2_352.27, birth_date: 1926-12-31, form: joint_contingent,
     beneficiary_birth_date: 1936-12-31, age_factor: 1}
  expect: 1_926.51
  steps: {form_factor: 0.90, beneficiary_factor: 0.91}

- id: retired-at-60-and-61-at-termination
  source: 29 CFR 4022.61(f), example 2
  law_year: 1992
  facts: {termination_date: 1992-06-30, maximum_at_65: 2_352.27, birth_date: 1931-06-30, commencement_age: 60}
  expect: 1_693.63
  steps: {age_factor: 0.72}

- id: life-annuity-at-56
  source: 29 CFR 4022.61(f), example 3
  law_year: 1992
  facts: {termination_date: 1992-11-30, maximum_at_65: 2_352.27, birth_date: 1936-11-30, commencement_age: 55}
  expect: 1_152.61
  steps: {age_factor: 0.49}

- id: joint-annuity-at-56
  source: 29 CFR 4022.61(f), example 4
  law_year: 1992
  facts:
    {termination_date: 1992-12-20, maximum_at_65: 2_352.27, birth_date: 1936-12-20, commencement_age: 55,
     form: joint_contingent, beneficiary_birth_date: 1936-12-20}
  expect: 1_037.35

- id: limit-for-the-year-of-the-bankruptcy-filing
  source: 29 CFR 4022.22(b)(2)
  law_year: 2008
  facts: {bankruptcy_filing_date: 2007-07-01, termination_date: 2008-07-01}
  expect: 4_125
