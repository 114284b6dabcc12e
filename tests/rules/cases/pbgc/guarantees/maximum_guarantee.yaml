- id: pbgc-guarantee-reg53
  source: 29 CFR 4022.23(g)(2), participant B
  law_year: 2008
  facts:
    bankruptcy_filing_date: 2007-07-01
    termination_date: 2008-07-01
    birth_date: 1947-01-01
    commencement_date: 2008-01-01
    beneficiary_birth_date: 1947-01-01
    form: joint_contingent
  expect: 2_673
  steps: {age_factor: 0.72, form_factor: 0.9}

- id: pbgc-guarantee-reg54
  source: 29 CFR 4022.23(g)(2), participant C's spouse
  law_year: 2008
  facts: {bankruptcy_filing_date: 2007-07-01, termination_date: 2008-07-01, birth_date: 1949-07-01, commencement_date: 2006-01-01}
  expect: 2_351.25
  steps: {age_factor: 0.57}

- id: only-the-remaining-certain-period
  source: 29 CFR 4022.23(g)(2), participant A
  law_year: 2008
  facts: {bankruptcy_filing_date: 2007-07-01, termination_date: 2008-07-01, birth_date: 1943-07-01, commencement_date: 2001-07-01, form: certain_and_life}
  expect: 3_759.53
  steps: {age_factor: 0.93, form_factor: 0.98}

- id: a-later-start-takes-the-later-age
  source: 29 CFR 4022.23(g)(2), participant D
  law_year: 2008
  facts: {bankruptcy_filing_date: 2007-07-01, termination_date: 2008-07-01, birth_date: 1948-07-01, commencement_age: 62}
  expect: 3_258.75

- id: whole-months-below-65
  source: "Separate calculation: 7,789.77 x (1 - 60 x 7/1200 - 18 x 4/1200)"
  facts: {termination_date: 2026-07-01, birth_date: 1968-01-01, commencement_date: 2026-07-01}
  expect: 4_595.96

- id: the-reduction-halves-below-45
  source: "Separate calculation: 7,789.77 x (0.25 - 120/1200 - 60/2400)"
  facts: {termination_date: 2026-07-01, commencement_age: 30}
  expect: 973.72

- id: years-over-65-make-no-age-difference
  source: "Separate calculation: 7,789.77 x 1.34 x 0.85 x 0.95"
  facts:
    termination_date: 2026-07-01
    birth_date: 1958-07-01
    beneficiary_birth_date: 1966-07-01
    form: joint_contingent
    survivor_percent: 75%
  expect: 8_428.92

- id: joint-basis-with-an-older-beneficiary
  source: "Separate calculation: 7,789.77 x 0.65 x 0.9 x 1.02"
  facts:
    termination_date: 2026-07-01
    birth_date: 1966-07-01
    commencement_age: 60
    beneficiary_birth_date: 1962-07-01
    form: joint_basis
    survivor_percent: 75%
  expect: 4_648.16

- id: pay-after-a-bankruptcy-filing-is-left-out
  source: "Separate calculation: (40,000 + 50,000 + 60,000) / 36"
  facts: {termination_date: 2026-07-01, bankruptcy_filing_date: 2025-06-01, pay: {2022: 40_000, 2023: 50_000, 2024: 60_000, 2025: 90_000}}
  expect: 4_166.67

- id: the-pbgc-supplies-unusual-factors
  source: 29 CFR 4022.23(d)(2)
  facts: {termination_date: 2026-07-01, form: joint_contingent, survivor_percent: 25%}
  error: is needed when the survivor gets less than 50%

- id: the-filing-comes-first
  source: A later bankruptcy has no bearing
  facts: {termination_date: 2026-07-01, bankruptcy_filing_date: 2026-08-01}
  error: is after the termination date
