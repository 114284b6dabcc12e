# The shutdown examples give only the share phased in. Here the pension is $2,000 unreduced and
# $1,500 reduced, so each 20% of the shutdown benefit is $100.
- id: phase-in-runs-from-the-closing
  source: 29 CFR 4022.27(e), example 1 (0%)
  law_year: 2015
  facts:
    termination_date: 2015-12-01
    provisions:
      - {effective: 2006-01-01, monthly_benefit: 1_500}
      - {adopted: 2006-01-01, effective: 2007-01-01, event_date: 2014-12-31, monthly_benefit: 2_000}
    participants: [{separation_date: 2014-12-31}]
  expect: 1_500

- id: laid-off-in-october
  source: 29 CFR 4022.27(e), example 2, first group (20%)
  law_year: 2015
  facts:
    termination_date: 2015-12-01
    provisions:
      - {effective: 2006-01-01, monthly_benefit: 1_500}
      - {adopted: 2006-01-01, effective: 2007-01-01, event_date: 2014-10-31, monthly_benefit: 2_000}
    participants: [{separation_date: 2014-10-31}]
  expect: 1_600

- id: laid-off-a-year-and-a-day-before-termination
  source: 29 CFR 4022.27(e), example 2, second group ($20, if more than 20%)
  law_year: 2015
  facts:
    termination_date: 2015-12-01
    provisions:
      - {effective: 2006-01-01, monthly_benefit: 1_500}
      - {adopted: 2006-01-01, effective: 2007-01-01, event_date: 2014-11-30, monthly_benefit: 1_560}
    participants: [{separation_date: 2014-11-30}]
  expect: 1_520

- id: skeleton-crew-leaves-after-termination
  source: 29 CFR 4022.27(e), example 3 (no shutdown benefit)
  law_year: 2015
  facts:
    termination_date: 2015-01-01
    provisions:
      - {effective: 2006-01-01, monthly_benefit: 1_500}
      - {adopted: 2006-01-01, effective: 2007-01-01, event_date: 2015-03-31, monthly_benefit: 2_000}
    participants: [{separation_date: 2015-03-31}]
  expect: 1_500

- id: layoff-becomes-permanent-before-a-bankruptcy
  source: 29 CFR 4022.27(e), example 4 (20%)
  law_year: 2018
  facts:
    bankruptcy_filing_date: 2017-09-01
    termination_date: 2018-10-01
    provisions:
      - {effective: 1990-01-01, monthly_per_year: 80, early_retirement_age: 55, early_factors: {58: 75%}}
      - {effective: 1990-01-01, event_date: 2016-05-15, unreduced_age: 55}
    participants: [{birth_date: 1958-05-01, service: 25, separation_date: 2014-05-15, commencement_date: 2016-06-01}]
  expect: 1_600

- id: return-to-work-declared-unlikely
  source: 29 CFR 4022.27(e), example 5 (40%)
  law_year: 2017
  facts:
    bankruptcy_filing_date: 2016-09-01
    termination_date: 2017-09-01
    provisions:
      - {effective: 1990-01-01, monthly_per_year: 100, early_retirement_age: 55, early_reduction_per_year: 5%}
      - {effective: 1990-01-01, event_date: 2014-06-15, unreduced_age: 60, unreduced_service: 20}
    participants: [{birth_date: 1954-03-01, service: 20, separation_date: 2014-03-01, commencement_date: 2014-07-01}]
  note: At 60 and 4 months the reduced pension is 1,533.33, and 40% of the other 466.67 is 186.67.
  expect: 1_720

- id: reaching-the-age-later-is-not-an-event
  source: 29 CFR 4022.27(e), example 6 (20%)
  law_year: 2015
  facts:
    termination_date: 2015-09-01
    provisions:
      - {effective: 1990-01-01, monthly_per_year: 100, early_retirement_age: 55, early_reduction_per_year: 5%}
      - {effective: 1990-01-01, event_date: 2014-01-01, unreduced_age: 60, unreduced_service: 20}
    participants: [{birth_date: 1955-06-01, service: 20, separation_date: 2014-01-01, commencement_date: 2015-06-01}]
  expect: 1_600

- id: shutdown-benefit-granted-after-the-layoff
  source: 29 CFR 4022.27(e), example 7 (20%)
  law_year: 2017
  facts:
    termination_date: 2017-02-01
    provisions:
      - {effective: 1990-01-01, monthly_per_year: 100, early_retirement_age: 55, early_reduction_per_year: 5%}
      - {adopted: 2014-09-01, effective: 2015-03-01, event_date: 2014-01-01, unreduced_age: 55}
    participants: [{birth_date: 1955-03-01, service: 20, separation_date: 2014-01-01, commencement_date: 2015-03-01}]
  expect: 1_600

- id: a-436-restriction-does-not-delay-the-phase-in
  source: 29 CFR 4022.27(e), example 8 (40%)
  law_year: 2016
  facts:
    termination_date: 2016-09-01
    provisions:
      - {effective: 1980-01-01, monthly_per_year: 100, early_retirement_age: 55, early_reduction_per_year: 5%}
      - {adopted: 1989-09-01, effective: 1990-01-01, event_date: 2014-04-15, unreduced_age: 55}
    participants: [{birth_date: 1954-05-01, service: 20, separation_date: 2014-04-15, commencement_date: 2014-05-01}]
  expect: 1_700

- id: thirty-years-reached-after-the-bankruptcy-filing
  source: 29 CFR 4022.3(b)(3)(ii)
  note: The example gives no formula. At $50 a year, 29.5 years earn 1,475, less 3% for each of 3.5 years.
  law_year: 2007
  facts:
    bankruptcy_filing_date: 2006-11-15
    termination_date: 2007-12-04
    provisions:
      - {monthly_per_year: 50, early_retirement_age: 60, early_retirement_service: 20,
         early_reduction_per_year: 3%, unreduced_age: 45, unreduced_service: 30}
    participants: [{name: A, birth_date: 1945-11-15, hire_date: 1977-05-15, commencement_date: 2007-06-01}]
  expect: 1_320.13
  steps: {person_a.service: 29.5}

- id: accruals-after-the-bankruptcy-filing
  source: 29 CFR 4022.3(b)(3)(iii)
  note: At $12 a year, the benefit is $500 at the filing and $512 at termination.
  law_year: 2007
  facts:
    bankruptcy_filing_date: 2006-11-15
    termination_date: 2007-12-04
    provisions: [{monthly_per_year: 12}]
    participants: [{service: 128/3}]
  expect: 500

- id: owner-of-a-twelve-year-old-plan
  source: 29 CFR 4022.62(f)(4), example 4
  law_year: 2012
  facts:
    termination_date: 2012-04-30
    provisions: [{effective: 2000-01-01, monthly_benefit: 2_000}]
    participants: [{ownership: 100%}]
  expect: 2_000

- id: retired-before-the-shutdown
  source: "Separate calculation: 100 x 20 x 75%, with no shutdown benefit (29 CFR 4022.27(d)(1))"
  law_year: 2016
  facts:
    termination_date: 2016-09-01
    provisions:
      - {effective: 1980-01-01, monthly_per_year: 100, early_retirement_age: 55, early_reduction_per_year: 5%}
      - {effective: 1990-01-01, event_date: 2014-04-15, unreduced_age: 55}
    participants: [{birth_date: 1952-05-01, service: 20, commencement_date: 2012-05-01}]
  expect: 1_500
