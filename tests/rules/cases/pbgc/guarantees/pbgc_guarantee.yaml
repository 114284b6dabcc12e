- id: pbgc-guarantee-01
  source: EA-2B study guide 2011, section 4022 example
  law_year: 1996
  facts:
    plan_effective_date: 1960-01-01
    termination_date: 1996-12-31
    maximum_at_65: 2_761.36
    provisions:
      - {effective: 1980-01-01, monthly_per_year: 55, unreduced_age: 62, unreduced_service: 30}
      - {effective: 1993-01-01, adopted: 1993-07-01, monthly_per_year: 60}
      - {effective: 1995-01-01, adopted: 1993-07-01, monthly_per_year: 70}
    participants:
      - name: A
        birth_date: 1935-01-01
        hire_date: 1965-01-01
        commencement_date: 1997-01-01
        pay: {1992: 29_000, 1993: 30_000, 1994: 31_000, 1995: 32_000, 1996: 33_000}
  expect: 1_904.33
  steps: {person_a.adjusted_maximum: 2_040.83, person_a.layer_1.phased_in: 1_760, person_a.layer_2.phased_in: 96, person_a.layer_3.phased_in: 48.33}

- id: pbgc-guarantee-03
  source: EA-2B study guide 2011, 6-9
  law_year: 1998
  facts:
    termination_date: 1998-12-31
    provisions:
      - {effective: 1990-01-01, monthly_benefit: 1_200}
      - {effective: 1995-03-01, monthly_benefit: 1_600}
    participants:
      - {name: A, birth_date: 1939-01-01, commencement_date: 1997-01-01, form: joint_contingent, survivor_percent: 100%}
  expect: 1_378.77
  steps: {person_a.adjusted_maximum: 1_497.95, person_a.layer_1.phased_in: 1_200, person_a.layer_2.phased_in: 178.77}

- id: pbgc-guarantee-04
  source: EA-2B study guide 2011, 6-10
  law_year: 1999
  facts:
    plan_effective_date: 1965-01-01
    termination_date: 1999-12-31
    provisions:
      - {effective: 1992-01-01, adopted: 1993-02-01, monthly_per_year: 60, unreduced_age: 62, unreduced_service: 15}
      - {effective: 1995-01-01, adopted: 1996-02-01, monthly_per_year: 80}
      - {effective: 1998-01-01, adopted: 1999-02-01, monthly_per_year: 90}
    participants:
      - name: A
        birth_date: 1937-01-01
        hire_date: 1965-01-01
        commencement_date: 1999-12-31
        pay: {1992: 30_000, 1993: 31_000, 1994: 32_000, 1995: 33_000, 1996: 34_000, 1997: 35_000, 1998: 36_000, 1999: 37_000}
  expect: 2_345
  steps: {person_a.adjusted_maximum: 2_508.33, person_a.layer_1.phased_in: 2_100, person_a.layer_2.phased_in: 245, person_a.layer_3.phased_in: 0}

- id: pbgc-guarantee-06
  source: EA-2B study guide 2011, 6-13
  law_year: 2000
  facts:
    termination_date: 2000-12-31
    years_averaged: 3
    provisions: [{effective: 1970-01-01, pay_rate_per_year: 4%}]
    participants:
      - name: A
        birth_date: 1955-01-01
        hire_date: 1976-01-01
        form: joint_contingent
        survivor_percent: 100%
        pay: {1996: 32_000, 1997: 34_000, 1998: 36_000, 1999: 38_000, 2000: 40_000}
  expect: 2_400
  steps: {person_a.adjusted_maximum: 2_400, person_a.layer_1.phased_in: 2_400}

- id: pbgc-guarantee-07
  source: EA-2B study guide 2011, 6-14, corrected
  note: The source gets 138.50 by counting 12 plan years. Former 29 CFR 4022.26(b) counts A's 9 years of active participation.
  law_year: 2001
  facts: &two_owners
    termination_date: 2001-12-31
    provisions: &three_formulas
      - {effective: 1990-01-01, monthly_per_year: 15, vesting: {3: 100%}}
      - {effective: 1999-01-01, monthly_per_year: 20}
      - {effective: 2001-04-01, monthly_per_year: 25}
    participants:
      - {name: A, birth_date: 1950-01-01, hire_date: 1993-01-01, ownership: 50%}
      - {name: B, birth_date: 1950-01-01, hire_date: 1998-01-01, ownership: 5%}
  expect: 125
  steps: {person_a.adjusted_maximum: 3_392.05, person_a.guaranteed: 45, person_b.guaranteed: 80}

- id: pbgc-guarantee-07-as-published
  source: EA-2B study guide 2011, 6-14, with its count of years
  law_year: 2001
  facts:
    termination_date: 2001-12-31
    provisions: *three_formulas
    participants: [{name: A, birth_date: 1950-01-01, hire_date: 1993-01-01, ownership: 50%, owner_years: 12}]
  expect: 58.5

- id: pbgc-guarantee-07-under-todays-law
  source: "Separate calculation: 135 + 45 for A, and 80 for B"
  facts: *two_owners
  expect: 260

- id: pbgc-guarantee-09
  source: EA-2B study guide 2011, 6-18
  law_year: 2004
  facts:
    termination_date: 2004-10-01
    provisions: [{effective: 1980-01-01, monthly_per_year: 110, unreduced_age: 62}]
    participants: [{name: A, birth_date: 1942-10-01, hire_date: 1976-01-01, commencement_date: 2004-10-01, ownership: 100%}]
  expect: 2_337.68
  steps: {person_a.adjusted_maximum: 2_922.10}

- id: pbgc-guarantee-10
  source: EA-2B study guide 2011, 6-23
  law_year: 2004
  facts:
    termination_date: 2004-12-31
    provisions:
      - {effective: 1985-01-01, adopted: 1985-02-01, pay_rate_per_year: 2.5%, early_reduction_per_year: 5%}
      - {effective: 1990-01-01, adopted: 2000-07-01, pay_rate_per_year: 3%}
    participants:
      - {name: A, birth_date: 1945-01-01, hire_date: 1980-01-01, commencement_date: 2004-12-31, average_pay: 40_000,
         high_five_average_pay: 40_000, ownership: 8%, form_factor: 0.8}
      - {name: B, birth_date: 1942-01-01, hire_date: 1975-01-01, commencement_date: 2004-12-31, average_pay: 80_000,
         high_five_average_pay: 80_000, ownership: 92%, form_factor: 0.8}
  expect: 3_310.88
  steps: {person_a.adjusted_maximum: 1_733.33, person_b.adjusted_maximum: 2_544.82, person_a.guaranteed: 1_699.17, person_b.guaranteed: 1_611.72}

- id: pbgc-guarantee-reg51
  source: 29 CFR 4022.22(d), with the exact limit for 2014
  law_year: 2014
  facts:
    period: annual
    termination_date: 2014-12-01
    participants: [{name: A, monthly_benefit: 6_666.67, rollover_benefit: 1_250}]
  expect: 74_318.16
  steps: {person_a.adjusted_maximum: 4_943.18, person_a.layer_1.subject_to_maximum: 5_416.67}

- id: pbgc-guarantee-reg56
  source: 29 CFR 4022.62(f)(3), example 3
  law_year: 2012
  facts:
    termination_date: 2012-04-30
    provisions: [{effective: 2005-01-01, monthly_benefit: 2_000}]
    participants: [{name: A, ownership: 100%}]
  expect: 1_400
  steps: {person_a.after_phase_in: 2_000, person_a.owner_fraction: 0.7}

- id: pbgc-guarantee-reg57
  source: Computed from ERISA 4022(b)(5) (model-labelled)
  facts:
    termination_date: 2026-07-01
    provisions: [{effective: 2019-01-01, adopted: 2019-09-15, monthly_benefit: 9_000}]
    participants:
      - name: A
        birth_date: 1964-07-01
        commencement_date: 2026-07-01
        high_five_average_pay: 280_000
        ownership: 20%
        earlier_ownership: [{share: 80%, until: 2023-06-30}]
  expect: 3_692.35
  steps: {person_a.adjusted_maximum: 6_153.92, person_a.after_phase_in: 6_153.92, person_a.owner_fraction: 0.6}

- id: a-majority-stake-sold-over-five-years-ago
  source: ERISA 4022(b)(5)(A)
  facts:
    termination_date: 2026-07-01
    provisions: [{effective: 2019-01-01, monthly_benefit: 3_000}]
    participants: [{ownership: 49%, earlier_ownership: [{share: 80%, until: 2021-06-30}]}]
  expect: 3_000

- id: the-phase-in-stops-at-the-bankruptcy-filing
  source: 29 CFR 4022.25(f), whose increase of 300 is guaranteed at 120
  law_year: 2010
  facts:
    bankruptcy_filing_date: 2009-03-15
    termination_date: 2010-04-15
    provisions: [{monthly_benefit: 1_000}, {effective: 2007-02-15, monthly_benefit: 1_300}]
    participants: [{}]
  expect: 1_120

- id: vesting-after-the-bankruptcy-filing-is-not-guaranteed
  source: 29 CFR 4022.3(b)(3)(i)
  law_year: 2007
  facts:
    bankruptcy_filing_date: 2006-11-15
    termination_date: 2007-12-04
    provisions: [{monthly_per_year: 50, vesting: {5: 100%}}]
    participants: [{hire_date: 2002-05-15}]
  expect: 0

- id: increases-in-one-year-share-one-twenty-dollar-floor
  source: "Separate calculation: 500 + 2 x max(20% x 70, 20)"
  facts:
    termination_date: 2026-06-30
    provisions: [{monthly_benefit: 500}, {effective: 2023-09-01, monthly_benefit: 530}, {effective: 2024-03-01, monthly_benefit: 570}]
    participants: [{}]
  expect: 540

- id: a-new-plan-and-its-owner-are-phased-in-twice
  source: "Separate calculation: 2,000 x 60% x 3/10"
  facts:
    termination_date: 2026-06-30
    plan_effective_date: 2023-01-01
    participants: [{monthly_benefit: 2_000, ownership: 50%}]
  expect: 360

- id: a-shutdown-benefit-dates-from-the-shutdown
  source: "Separate calculation: 1,000 + 20% x 500"
  facts:
    termination_date: 2026-06-30
    provisions: [{monthly_benefit: 1_000}, {effective: 2000-01-01, event_date: 2025-02-01, monthly_benefit: 1_500}]
    participants: [{}]
  expect: 1_100

- id: automatic-increases-are-phased-in
  source: "Separate calculation: 1,000 + 20 for the raise of 30 a year ago + nothing for the latest"
  facts:
    termination_date: 2026-06-30
    annual_cola: 3%
    provisions: [{monthly_per_year: 50}]
    participants: [{birth_date: 1959-01-01, hire_date: 2004-01-01, commencement_date: 2024-01-01}]
  expect: 1_020

- id: a-former-owners-increases-at-most-double-the-guarantee
  source: "Separate calculation: 300 x 20/30 = 200, and 1,500 x 10/30 = 500 is held to 200"
  law_year: 2004
  facts:
    termination_date: 2004-12-31
    provisions: [{effective: 1985-01-01, monthly_benefit: 300}, {effective: 1995-01-01, monthly_benefit: 1_800}]
    participants: [{ownership: 11%}]
  expect: 400

- id: an-integrated-formula
  source: "Separate calculation: 20 x (1% x 90,000 + 0.5% x 30,000) / 12 = 1,750; + 40% x 300"
  facts:
    termination_date: 2026-12-31
    provisions:
      - {formula: {rate: 1%, excess_rate: 0.5%, integration_level: 60_000}}
      - {effective: 2025-01-01, formula: {rate: 1.2%, excess_rate: 0.5%, integration_level: 60_000}}
    participants: [{hire_date: 2007-01-01, average_pay: 90_000}]
  expect: 1_870

- id: the-formula-of-five-years-ago-is-needed
  source: An old plan has an earlier benefit
  facts:
    termination_date: 2026-06-30
    plan_effective_date: 1990-01-01
    provisions: [{effective: 2024-01-01, monthly_benefit: 900}]
    participants: [{}]
  error: must go back five years

- id: hired-before-birth
  source: The dates are impossible
  facts:
    termination_date: 2026-06-30
    participants: [{birth_date: 1970-01-01, hire_date: 1960-01-01}]
  error: is before the birth date

- id: rollover-larger-than-the-benefit
  source: A guarantee never exceeds the benefit
  facts: {termination_date: 2026-06-30, participants: [{monthly_benefit: 500, rollover_benefit: 800}]}
  error: is more than the benefit
