- id: later-terms-give-the-lowest-benefit
  source: >-
    Separate calculation: the lesser of 1,200 and 1,000, both in effect in the five years
  law_year: 2009
  facts:
    category: 3
    bankruptcy_filing_date: 2008-01-15
    termination_date: 2009-03-22
    provisions: [{monthly_benefit: 1200}, {effective: 2003-01-17, monthly_benefit: 1000}]
    participants: [{birth_date: 1938-01-01, commencement_date: 2003-02-01}]
  expect: 1000
