- id: daughter-thirty-years-younger
  source: 26 CFR 1.401(a)(9)-6, A-2(c)(3), as it stood before 2025
  note: The example finds 64% in the table, and then misprints it as 66%.
  law_year: 2003
  facts: {birth_date: 3/1/1937, beneficiary_birth_date: 2/5/1967, commencement_date: 1/1/2003}
  expect: 0.64
  steps: {age_difference: 30, adjusted_age_difference: 26}
- id: age-70-still-holds-in-2024
  source: "Separate calculation: 30 less the 5 years from 65 to 70 is 25"
  law_year: 2024
  facts: {birth_date: 3/1/1959, beneficiary_birth_date: 12/31/1989, commencement_date: 4/1/2024}
  expect: 0.66
- id: applicable-age-from-2025
  source: "Separate calculation: 30 less the 10 years from 65 to 75 is 20"
  law_year: 2025
  facts: {birth_date: 3/1/1960, beneficiary_birth_date: 12/31/1990, commencement_date: 4/1/2025}
  expect: 0.73
- id: ten-years-is-free
  source: The table's first row
  facts: {birth_date: 1/1/1951, beneficiary_birth_date: 12/31/1961, commencement_date: 1/1/2026}
  expect: 1
- id: eleven-years-by-birthdays-in-the-year
  source: "The table's second row: the births are ten years and a day apart"
  facts: {birth_date: 12/31/1951, beneficiary_birth_date: 1/1/1962, commencement_date: 1/1/2026}
  expect: 0.96
- id: forty-three-years
  source: The table's last row but one
  facts: {birth_date: 1/1/1951, beneficiary_birth_date: 1/1/1994, commencement_date: 1/1/2026}
  expect: 0.53
- id: grandchild
  source: The table's last row
  facts: {birth_date: 1/1/1951, beneficiary_birth_date: 1/1/2020, commencement_date: 1/1/2026}
  expect: 0.52
- id: older-beneficiary
  source: The table's first row
  facts: {birth_date: 1/1/1961, beneficiary_birth_date: 1/1/1940, commencement_date: 1/1/2026}
  expect: 1
- id: not-yet-born
  source: A joint annuity needs two lives
  facts: {birth_date: 1/1/1961, beneficiary_birth_date: 1/1/2027, commencement_date: 1/1/2026}
  error: is after the annuity starting date
