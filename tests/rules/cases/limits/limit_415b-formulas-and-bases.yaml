- id: formula-on-high-three-pay
  source: "Separate calculation: 8% × 9 × 200,000 against 290,000 × 4/10"
  facts: {formula: {rate: 8%}, years_of_service: 9, years_of_participation: 4, high_three_pay: 200_000}
  expect: 116_000
  steps: {plan_benefit: 144_000}
- id: formula-with-its-own-average
  source: EA-2A 2009 Q37
  law_year: 2009
  facts:
    formula: {rate: 10%, average_years: 5, service_basis: participation}
    years_of_service: 6
    years_of_participation: 5
    pay: {2005: 170_000, 2006: 200_000, 2007: 190_000, 2008: 200_000, 2009: 300_000}
  expect: 97_500
  steps: {plan_benefit: 100_500, compensation_limit: 127_000}
- id: formula-reduced-and-converted
  source: 26 CFR 1.415(b)-1(d)(7) Ex. 5
  law_year: 2007
  facts:
    formula: {kind: flat, monthly_amount: 100000/12}
    commencement_age: 60
    years_of_service: 30
    high_three_pay: 120_000
    early_reduction_per_year: 4%
    form: certain_and_life
    plan_form_factor: 0.97
    statutory_basis: {annuity_at_start: 13.250819, annuity_at_limit_age: 12.679776, form_annuity: 13.560992}
  expect: 77_600
- id: formula-with-no-early-factor
  source: The benefit at 63 does not follow from the formula alone
  facts: {formula: {monthly_amount: 100}, commencement_age: 63, years_of_service: 10}
  error: is needed with a formula
- id: factors-derived-from-yearly-annuities-and-death-rates
  source: "Separate calculation: 290,000 × (13 − 11/24) × 0.99 / 1.05 / (1 + 0.99 × 13 / 1.05 − 11/24)"
  facts:
    commencement_age: 61
    years_of_service: 10
    forfeited_on_death: true
    statutory_basis: {annual_annuity_factors: {62: 13}, qx: {61: 1%}}
  expect: 267_935.08
- id: earlier-lump-sum-uses-the-limit
  source: "Separate calculation: 290,000 − 400,000 × 1.05^10 / 12.5"
  facts:
    years_of_service: 20
    earlier_payments: [{age: 55, lump_sum: 400_000}]
    statutory_basis: {annuity_at_start: 12.5}
  expect: 237_875.37
- id: earlier-lump-sum-forfeits-the-floor
  source: "IRC 415(b)(4)(A), and 8,000 − 12,000 × 1.05^10 / 12.5"
  facts:
    years_of_service: 20
    high_three_pay: 8_000
    earlier_payments: [{age: 55, lump_sum: 12_000}]
    statutory_basis: {annuity_at_start: 12.5}
  expect: 6_436.26
