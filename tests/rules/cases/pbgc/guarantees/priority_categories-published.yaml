- id: category-3-under-the-formula-of-five-years-before
  source: 29 CFR 4022.63(e)(1), example 1
  note: >-
    The example estimates category 3 as 1.5/2 of the pension. The estimate is exact when service
    three years before termination is the 20 years, so that is how it is entered.
  law_year: 2012
  facts:
    category: 3
    termination_date: 2012-12-31
    provisions:
      - {pay_rate_per_year: 1.5%, unreduced_age: 60}
      - {effective: 2009-07-01, pay_rate_per_year: 2%}
    participants: [{birth_date: 1949-07-01, service: 20, average_pay: 45_000, separation_date: 2009-12-31, commencement_date: 2010-12-31}]
  expect: 1_125

- id: majority-owner-in-category-3
  source: 29 CFR 4022.63(e)(2), example 2
  law_year: 2012
  facts:
    category: 3
    termination_date: 2012-10-31
    provisions:
      - {effective: 2005-10-01, monthly_benefit: 500, early_retirement_age: 55}
      - {effective: 2009-10-01, monthly_benefit: 1_000}
    participants: [{birth_date: 1947-10-31, commencement_date: 2012-10-31, ownership: 100%}]
  expect: 500

# The next four put the dates of the regulation's examples to a $1,000 pension raised to $1,200.
- id: in-pay-on-the-last-day-that-counts
  source: 29 CFR 4044.13(a), in pay status on 9/1/2009
  law_year: 2012
  facts:
    category: 3
    termination_date: 2012-09-01
    participants: [{birth_date: 1944-09-01, commencement_date: 2009-09-01, monthly_benefit: 1_000}]
  expect: 1_000

- id: increase-in-effect-for-exactly-five-years
  source: 29 CFR 4044.13(a), in effect from 9/2/2007
  law_year: 2012
  facts:
    category: 3
    termination_date: 2012-09-01
    provisions: [{monthly_benefit: 1_000}, {effective: 2007-09-02, monthly_benefit: 1_200}]
    participants: &retiree [{birth_date: 1938-01-01, commencement_date: 2003-01-01}]
  expect: 1_200

- id: increase-on-the-first-day-of-the-bankruptcy-period
  source: 29 CFR 4044.13(c)(1), a period that begins on 1/16/2003
  law_year: 2009
  facts:
    category: 3
    bankruptcy_filing_date: 2008-01-15
    termination_date: 2009-03-22
    provisions: [{monthly_benefit: 1_000}, {effective: 2003-01-16, monthly_benefit: 1_200}]
    participants: *retiree
  expect: 1_200

- id: increase-a-day-into-the-bankruptcy-period
  source: 29 CFR 4044.13(c)(1), a period that begins on 1/16/2003
  law_year: 2009
  facts:
    category: 3
    bankruptcy_filing_date: 2008-01-15
    termination_date: 2009-03-22
    provisions: [{monthly_benefit: 1_000}, {effective: 2003-01-17, monthly_benefit: 1_200}]
    participants: *retiree
  expect: 1_000
