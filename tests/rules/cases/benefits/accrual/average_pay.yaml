- id: pay-limit-401a17-reg51
  source: 26 CFR 1.401(a)(17)-1(b)(6), example 1
  law_year: 1994
  facts:
    pay: {1992: 135_000, 1993: 155_000, 1994: 160_000}
    years_averaged: 3
    pay_limits: {1994: 150_000}
  expect: 145_000
  steps: {year_1992.capped_pay: 135_000, year_1993.capped_pay: 150_000, year_1994.capped_pay: 150_000}

- id: a-higher-limit-does-not-reach-back
  source: 26 CFR 1.401(a)(17)-1(b)(6), example 2
  law_year: 1997
  facts:
    pay: {1995: 165_000, 1996: 175_000, 1997: 185_000}
    years_averaged: 3
    pay_limits: {1995: 150_000, 1996: 150_000, 1997: 160_000}
  expect: 153_333.33

- id: pay-limit-401a17-01
  source: EA-2A 2009 Q18, whose 1% career-pay benefit of 16,810 rests on 1,681,000 over six years
  law_year: 2010
  facts:
    pay_by_employer:
      first: {2005: 153_000, 2006: 300_000, 2007: 300_000, 2008: 175_000}
      second: {2005: 123_500, 2006: 45_500, 2007: 84_000, 2008: 150_000}
      third: {2009: 300_000, 2010: 300_000}
    pay_limits: {2010: 260_000}
  expect: 280_166.67
  steps: {year_2005.capped_pay: 276_500, year_2006.capped_pay: 265_500}

- id: the-best-years-are-chosen-after-the-limit
  source: "Separate calculation: (305,000 + 330,000 + 320,000) / 3, against 880,000 / 3 for 2020-2022"
  facts:
    pay: {2020: 500_000, 2021: 500_000, 2022: 400_000, 2023: 335_000, 2024: 320_000, 2025: 200_000}
    years_averaged: 3
  expect: 318_333.33

- id: final-years-under-the-limit
  source: "Separate calculation: (70,000 + 50,000) / 2"
  facts: {pay: {2023: 90_000, 2024: 70_000, 2025: 50_000}, years_averaged: 2, period: final}
  expect: 60_000

- id: highest-years-need-not-be-consecutive
  source: "Separate calculation: (90,000 + 80,000) / 2, with 2021 outside the last four years"
  facts:
    pay: {2021: 99_000, 2022: 90_000, 2023: 40_000, 2024: 80_000, 2025: 50_000}
    years_averaged: 2
    period: highest
    within_last_years: 4
  expect: 85_000

- id: a-short-plan-year-prorates-the-limit
  source: "Separate calculation: (345,000 + 350,000 / 2) / 1.5"
  facts: {pay: {2024: 400_000, 2025: 200_000}, short_years: {2025: 6}}
  expect: 346_666.67

- id: a-year-with-no-published-limit-is-refused
  source: The limit for 2040 is not known
  facts: {pay: {2040: 400_000}}
  error: not known for 2040

- id: pay-is-needed
  source: There is nothing to average
  facts: {years_averaged: 3}
  error: give either pay or pay by employer
- id: high-36-months
  source: 26 CFR 1.401(a)(17)-1(b)(6) Ex. 3
  law_year: 1998
  facts: {pay_by_month: [{since: 1995-09-01, amount: 50000}], last_month: 1998-08-31, months_averaged: 36, pay_limits: {1995: 150000, 1996: 150000, 1997: 160000}}
  expect: 153333
- id: best-months-before-a-cut
  source: "Separate calculation: (12 × 5,000 + 24 × 6,000) / 3, from 7/2021 to 6/2024"
  facts:
    pay_by_month: [{since: 2020-01-01, amount: 5000}, {since: 2022-07-01, amount: 6000}, {since: 2024-07-01, amount: 4000}]
    last_month: 2025-12-31
    months_averaged: 36
  expect: 68000
- id: eighteen-months-in-all
  source: "Separate calculation: (345,000 + 6/12 × 350,000) / 1.5"
  facts: {pay_by_month: [{since: 2024-07-01, amount: 40000}], last_month: 2025-12-31, months_averaged: 36}
  expect: 346667
- id: annualized-part-year
  source: "Separate calculation: (30,000 × 12/6 + 66,000) / 2"
  facts: {pay: {2024: 30000, 2025: 66000}, years_averaged: 3, part_years: {2024: 6}, part_year_pay: annualized}
  expect: 63000
