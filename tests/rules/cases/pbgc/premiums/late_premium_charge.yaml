- id: seven-days-late
  source: 29 CFR 4007.8(f)
  facts: {unpaid_premium: 40_000, due_date: 2026-10-15, paid: 2026-10-22}
  expect: 0

- id: eight-days-late
  source: "Separate calculation: 0.5% x 40,000"
  facts: {unpaid_premium: 40_000, due_date: 2026-10-15, paid: 2026-10-23}
  expect: 200

- id: exactly-three-months-with-interest
  source: "Separate calculation: 1.5% x 40,000 + 40,000 x ((1 + 0.073/365)^92 - 1)"
  facts: {unpaid_premium: 40_000, due_date: 2026-10-15, paid: 2027-01-15, interest_rate: 7.3%}
  expect: 1_342.74

- id: the-self-corrected-ceiling
  source: "Separate calculation: 60 months would be 30%, held to 25%"
  facts: {unpaid_premium: 40_000, due_date: 2021-10-15, paid: 2026-10-15}
  expect: 10_000

- id: the-ceiling-after-a-notice
  source: "Separate calculation: 24 months would be 60%, held to 50%; paid too late for the waiver"
  facts: {unpaid_premium: 40_000, due_date: 2024-10-15, paid: 2026-10-15, pbgc_notice_date: 2026-09-14, good_compliance_record: true}
  expect: 20_000

- id: a-bill-paid-promptly-by-a-plan-with-a-good-record
  source: "Separate calculation: 3 months to the bill x 2.5% x 40,000 x 20%"
  facts: {unpaid_premium: 40_000, due_date: 2026-10-15, paid: 2027-02-04, pbgc_notice_date: 2027-01-05, notice_was_a_bill: true, good_compliance_record: true}
  expect: 600

- id: the-rate-before-2016
  source: "Separate calculation: 2 x 5% x 40,000"
  law_year: 2012
  facts: {unpaid_premium: 40_000, due_date: 2012-10-15, paid: 2012-12-01, pbgc_notice_date: 2012-11-20}
  expect: 4_000

- id: no-notice-before-the-due-date
  source: Nothing is delinquent yet
  facts: {unpaid_premium: 1, due_date: 2026-10-15, paid: 2026-12-01, pbgc_notice_date: 2026-09-01}
  error: is before the due date

- id: payment-on-the-next-business-day-is-on-time
  source: "29 CFR 4007.6 and 4000.43: 11/15/2025 is a Saturday"
  facts: {unpaid_premium: 365_000, due_date: 2025-11-15, paid: 2025-11-17, interest_rate: 7%}
  expect: 0

- id: a-day-later-interest-runs-from-the-saturday
  source: "29 CFR 4007.6: 365,000 x ((1 + 0.07 / 365)^3 - 1)"
  facts: {unpaid_premium: 365_000, due_date: 2025-11-15, paid: 2025-11-18, interest_rate: 7%}
  expect: 210.04
