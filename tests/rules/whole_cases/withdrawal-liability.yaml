- id: withdrawal-liability-01
  source: EA-2B 2007 Q27
  note: The source does not date its three best years of base units, which average 55,000.
  case:
    as_of: 12/31/2007
    assumptions: {interest: 8%}
    withdrawal:
      method: rolling_five
      unfunded_vested_benefits: {2006: 6_150_000}
      employer_contributions: {2002: 15_120, 2003: 7_260, 2004: 7_200, 2005: 6_800, 2006: 6_930}
      all_contributions: {2002: 507_600, 2003: 475_200, 2004: 459_000, 2005: 510_000, 2006: 480_150}
      highest_rate: 0.37
      base_units: {2004: 50_000, 2005: 60_000, 2006: 55_000}
  expect: {withdrawal_payments.total_payments: 81_575.17, withdrawal_liability: 72_922.68, withdrawal_payment: 20_350}
  assumes: [withdrawal.de_minimis_rule]
- id: withdrawal-liability-03
  source: EA-2L 2021 Q31
  case:
    withdrawal: {method: rolling_five, withdrawal_year: 2020, unfunded_vested_benefits: {2019: 5_510_000}, employer_total: 250_000, all_employers_total: 10_000_000}
  expect: {withdrawal_liability: 134_175}
- id: partial-withdrawal-reg51
  source: Computed from ERISA 4205(b)(1) (model-labelled)
  case:
    as_of: 12/31/2023
    withdrawal:
      base_units: {2014: 95_000, 2015: 100_000, 2016: 120_000, 2017: 104_000, 2018: 116_000, 2019: 90_000, 2020: 60_000, 2021: 36_000, 2022: 33_000, 2023: 30_000, 2024: 24_000, 2025: 20_300}
    given: {withdrawal_liability: 1_000_000}
  note: The partial liability is a separate calculation, 1,000,000 x (1 - 20,300 / 81,200).
  expect: {contribution_decline: 2024, has_contribution_decline: false, partial_withdrawal: 750_000}
- id: withdrawal-liability-reg51
  source: Computed from ERISA 4219(c)(1) (model-labelled)
  note: The rest is a separate calculation. A mass withdrawal brings back what the cap removed, and a quarter of 8,000,000.
  case:
    withdrawal:
      method: rolling_five
      withdrawal_year: 2026
      unfunded_vested_benefits: {2025: 150_000_000}
      all_employers_total: 40_000_000
      base_units: {2015: 70_000, 2016: 50_000, 2017: 54_000, 2018: 52_000, 2019: 47_000, 2020: 40_000, 2021: 44_000, 2022: 45_000, 2023: 43_000, 2024: 41_000, 2025: 38_000, 2026: 15_000}
      contribution_rates: {2015: 3, 2016: 3, 2017: 3.25, 2018: 3.25, 2019: 3.5, 2020: 3.5, 2021: 3.75, 2022: 3.75, 2023: 4, 2024: 4, 2025: 4, 2026: 4.25}
      interest_rate: 7%
    versions:
      mass:
        withdrawal:
          mass_withdrawal: true
          reallocation: {unfunded_vested_benefits: 8_000_000, employers: [{name: A, average_units: 1}, {name: B, average_units: 3}]}
      insolvent: {withdrawal: {event: insolvent_liquidation, liquidation_value: 0}}
  expect:
    withdrawal_payments: 2_505_166.55
    withdrawal_liability: 3_081_562.50
    mass.mass_withdrawal_liability: 2_576_395.95
    insolvent.withdrawal_liability_limit: 1_252_583.28
- id: missing-year
  source: The unfunded vested benefits are those of the year before
  case:
    withdrawal: {method: rolling_five, withdrawal_year: 2020, unfunded_vested_benefits: {2020: 1}}
    ask: [withdrawal_liability]
  error: withdrawal.unfunded_vested_benefits.2019
