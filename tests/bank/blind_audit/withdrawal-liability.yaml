is-there-a-contribution-decline:
  - blind: true
    rule: contribution_decline
    facts: {base_units: {2018: 60000, 2019: 56000, 2020: 60000, 2021: 50000, 2022: 56000, 2023: 9000, 2024: 10000, 2025: 15000}, plan_year: 2025}
  - blind: false
    rule: contribution_decline
    facts: {base_units: {2018: 46000, 2019: 60000, 2020: 60000, 2021: 42000, 2022: 56000, 2023: 14000, 2024: 13000, 2025: 18500}, plan_year: 2025}
partial-withdrawal-annual-payment:
  - blind: 142135
    rule: withdrawal_payments
    facts: {partial: cessation, withdrawal_year: 2024, base_units: {2014: 75000, 2015: 91000, 2016: 72000, 2017: 77000, 2018: 84000, 2019: 60000, 2020: 78000, 2021: 77000, 2022: 93000, 2023: 92000, 2024: 50000, 2025: 38000}, contribution_rates: {2014: 2, 2015: 2.1, 2016: 2.25, 2017: 2.35, 2018: 2.5, 2019: 2.65, 2020: 2.7, 2021: 2.8, 2022: 2.9, 2023: 2.95, 2024: 3.1, 2025: 3.2}}
  - blind: 204320.453
    rule: withdrawal_payments
    facts: {partial: cessation, withdrawal_year: 2024, base_units: {2014: 92000, 2015: 82000, 2016: 66000, 2017: 60000, 2018: 91000, 2019: 89000, 2020: 62000, 2021: 63000, 2022: 90000, 2023: 79000, 2024: 52000, 2025: 33000}, contribution_rates: {2014: 3, 2015: 3.1, 2016: 3.15, 2017: 3.35, 2018: 3.55, 2019: 3.6, 2020: 3.75, 2021: 4, 2022: 4.15, 2023: 4.35, 2024: 4.45, 2025: 4.75}}
partial-withdrawal-by-cessation:
  - blind: 84380.0905
    rule: partial_withdrawal
    facts: {cause: cessation, withdrawal_year: 2024, allocated_share: 168000, unfunded_vested_benefits: {2023: 5100000}, base_units: {2019: 41000, 2020: 45000, 2021: 42000, 2022: 47000, 2023: 46000, 2024: 35000, 2025: 22000}}
  - blind: 44908.2569
    rule: partial_withdrawal
    facts: {cause: cessation, withdrawal_year: 2024, allocated_share: 127000, unfunded_vested_benefits: {2023: 5700000}, base_units: {2019: 40000, 2020: 50000, 2021: 45000, 2022: 41000, 2023: 42000, 2024: 34000, 2025: 26000}}
partial-withdrawal-by-decline:
  - blind: 1210736.84
    rule: partial_withdrawal
    facts: {method: rolling_five, base_units: {2017: 101000, 2018: 120000, 2019: 97000, 2020: 118000, 2021: 105000, 2022: 24000, 2023: 26000, 2024: 20000, 2025: 23000}, contribution_rates: {2017: 2.25, 2018: 2.25, 2019: 2.25, 2020: 2.25, 2021: 2.25, 2022: 2.25, 2023: 2.25, 2024: 2.25, 2025: 2.25}, all_contributions: {2017: 5500000, 2018: 5600000, 2019: 5600000, 2020: 5800000, 2021: 6000000, 2022: 6200000, 2023: 6400000, 2024: 6500000, 2025: 6500000}, unfunded_vested_benefits: {2021: 36000000, 2022: 39000000, 2023: 43500000, 2024: 49500000}}
  - blind: 621000
    rule: partial_withdrawal
    facts: {method: rolling_five, base_units: {2017: 117000, 2018: 119000, 2019: 91000, 2020: 102000, 2021: 116000, 2022: 20000, 2023: 22000, 2024: 22000, 2025: 17000}, contribution_rates: {2017: 2.25, 2018: 2.25, 2019: 2.25, 2020: 2.25, 2021: 2.25, 2022: 2.25, 2023: 2.25, 2024: 2.25, 2025: 2.25}, all_contributions: {2017: 6800000, 2018: 7000000, 2019: 7000000, 2020: 7000000, 2021: 7200000, 2022: 7200000, 2023: 7300000, 2024: 7500000, 2025: 7600000}, unfunded_vested_benefits: {2021: 21000000, 2022: 23000000, 2023: 26100000, 2024: 27600000}}
withdrawal-after-earlier-withdrawal:
  - blind: 138984.314
    rule: withdrawal_liability
    facts: {method: rolling_five, unfunded_vested_benefits: {2025: 9700000}, employer_contributions: {2021: 23000, 2022: 24000, 2023: 25000, 2024: 26000, 2025: 26500}, all_contributions: {2021: 1580000, 2022: 1680000, 2023: 1530000, 2024: 1640000, 2025: 1640000}, withdrawn_employers: [{withdrawal_year: 2023, contributions: {2021: 240000, 2022: 210000, 2023: 210000}}], collectible_claims: 1160000, late_collections: 240000}
    answer: "steps.allocated_share"
  - blind: 145350.728
    rule: withdrawal_liability
    facts: {method: rolling_five, unfunded_vested_benefits: {2025: 11600000}, employer_contributions: {2021: 21000, 2022: 21500, 2023: 22000, 2024: 22500, 2025: 24000}, all_contributions: {2021: 1760000, 2022: 1900000, 2023: 1820000, 2024: 1640000, 2025: 1670000}, withdrawn_employers: [{withdrawal_year: 2023, contributions: {2021: 230000, 2022: 250000, 2023: 270000}}], collectible_claims: 810000, late_collections: 200000}
    answer: "steps.allocated_share"
withdrawal-after-sale-or-insolvency:
  - blind: 2484117.65
    chain:
      - {name: full, rule: withdrawal_liability, facts: {method: rolling_five, unfunded_vested_benefits: {2025: 103000000}, employer_total: 820000, all_employers_total: 34000000}}
      - {name: limited, rule: withdrawal_liability_limit, facts: {event: asset_sale, liability: '{{ full.result }}', liquidation_value: 8800000}}
  - blind: 1400000
    chain:
      - {name: full, rule: withdrawal_liability, facts: {method: rolling_five, unfunded_vested_benefits: {2025: 78000000}, employer_total: 1100000, all_employers_total: 50000000}}
      - {name: limited, rule: withdrawal_liability_limit, facts: {event: insolvent_liquidation, liability: '{{ full.result }}', liquidation_value: 1400000}}
withdrawal-annual-payment:
  - blind: 269750
    rule: withdrawal_payments
    facts: {base_units: {2015: 88000, 2016: 81000, 2017: 80000, 2018: 88000, 2019: 58000, 2020: 67000, 2021: 88000, 2022: 57000, 2023: 57000, 2024: 54000, 2025: 78000, 2026: 26000}, contribution_rates: {2015: 2.5, 2016: 2.6, 2017: 2.65, 2018: 2.7, 2019: 2.75, 2020: 2.8, 2021: 2.9, 2022: 2.95, 2023: 3.05, 2024: 3.1, 2025: 3.25, 2026: 2.95}}
  - blind: 351850
    rule: withdrawal_payments
    facts: {base_units: {2015: 95000, 2016: 72000, 2017: 59000, 2018: 88000, 2019: 73000, 2020: 66000, 2021: 53000, 2022: 51000, 2023: 56000, 2024: 54000, 2025: 55000, 2026: 29000}, contribution_rates: {2015: 3.25, 2016: 3.3, 2017: 3.5, 2018: 3.65, 2019: 3.85, 2020: 4, 2021: 4.2, 2022: 4.25, 2023: 4.3, 2024: 4.5, 2025: 4.65, 2026: 4.35}}
withdrawal-direct-attribution:
  - blind: 2810800
    rule: withdrawal_liability
    facts: {method: direct_attribution, collectible_claims: 5400000, employer_total: 1440000, all_employers_total: 16000000, attribution: {plan_vested_benefits: 150000000, plan_assets: 98000000, active_vested_benefits: 101000000, employer_vested_benefits: 5100000, unattributable_by: contributions}}
  - blind: 888888.889
    rule: withdrawal_liability
    facts: {method: direct_attribution, collectible_claims: 1600000, employer_total: 1200000, all_employers_total: 30000000, attribution: {plan_vested_benefits: 75000000, plan_assets: 51000000, active_vested_benefits: 63000000, employer_vested_benefits: 2500000, unattributable_by: attributable_liability}}
withdrawal-number-of-payments:
  - blind: 11
    rule: withdrawal_payments
    facts: {liability: 2690000, highest_average_units: 68000, highest_rate: 5, interest_rate: 7%, mass_withdrawal: false}
    answer: "steps.payments"
  - blind: 12
    rule: withdrawal_payments
    facts: {liability: 2390000, highest_average_units: 75000, highest_rate: 3.75, interest_rate: 6.5%, mass_withdrawal: true}
    answer: "steps.payments"
withdrawal-optional-de-minimis-saving:
  - blind: 60240
    chain:
      - {name: mandatory, rule: withdrawal_liability, facts: {method: rolling_five, unfunded_vested_benefits: {2025: 15600000}, employer_total: 159000, all_employers_total: 22500000}}
      - {name: optional, rule: withdrawal_liability, facts: {allocated_share: '{{ mandatory.allocated_share }}', unfunded_vested_benefits: {2025: 15600000}, de_minimis_rule: optional}}
    answer: "mandatory.result - optional.result"
  - blind: 43533.3333
    chain:
      - {name: mandatory, rule: withdrawal_liability, facts: {method: rolling_five, unfunded_vested_benefits: {2025: 16300000}, employer_total: 190000, all_employers_total: 15000000}}
      - {name: optional, rule: withdrawal_liability, facts: {allocated_share: '{{ mandatory.allocated_share }}', unfunded_vested_benefits: {2025: 16300000}, de_minimis_rule: optional}}
    answer: "mandatory.result - optional.result"
withdrawal-presumptive-from-uvb:
  - blind: 559972.509
    rule: withdrawal_liability
    facts: {unfunded_vested_benefits: {2023: 13500000, 2024: 18800000, 2025: 24100000}, employer_contributions: {2019: 75000, 2020: 77000, 2021: 74000, 2022: 73000, 2023: 75000, 2024: 80000, 2025: 81000}, all_contributions: {2019: 3000000, 2020: 3100000, 2021: 3150000, 2022: 3250000, 2023: 3400000, 2024: 3450000, 2025: 3600000}}
  - blind: 448480.756
    rule: withdrawal_liability
    facts: {unfunded_vested_benefits: {2023: 10500000, 2024: 15900000, 2025: 12600000}, employer_contributions: {2019: 85000, 2020: 82000, 2021: 80000, 2022: 81000, 2023: 89000, 2024: 89000, 2025: 95000}, all_contributions: {2019: 2200000, 2020: 2300000, 2021: 2350000, 2022: 2350000, 2023: 2450000, 2024: 2450000, 2025: 2500000}}
withdrawal-presumptive-with-reallocation:
  - blind: 176400
    rule: withdrawal_liability
    facts: {changes: {2015: 8800000, 2019: 1000000, 2025: 1900000}, unfunded_vested_benefits: {2025: 7000000}, fractions: {2015: 2.4%, 2019: 2%, 2025: 2.4%}, reallocated: {2019: 800000}}
  - blind: 53402.5
    rule: withdrawal_liability
    facts: {changes: {2014: 7100000, 2020: -1000000, 2025: 2200000}, unfunded_vested_benefits: {2025: 4645000}, fractions: {2014: 1.7%, 2020: 2.1%, 2025: 1.9%}, reallocated: {2020: 500000}}
withdrawal-rolling-five:
  - blind: 115854.839
    rule: withdrawal_liability
    facts: {method: rolling_five, withdrawal_year: 2025, unfunded_vested_benefits: {2024: 5800000, 2025: 6580000}, employer_contributions: {2020: 40000, 2021: 39000, 2022: 39500, 2023: 40000, 2024: 42500, 2025: 44500}, all_contributions: {2020: 1650000, 2021: 1750000, 2022: 1810000, 2023: 1850000, 2024: 1930000, 2025: 1980000}}
  - blind: 61498.46
    rule: withdrawal_liability
    facts: {method: rolling_five, withdrawal_year: 2025, unfunded_vested_benefits: {2024: 5100000, 2025: 5880000}, employer_contributions: {2020: 36000, 2021: 36000, 2022: 38000, 2023: 40000, 2024: 40500, 2025: 42500}, all_contributions: {2020: 1850000, 2021: 1910000, 2022: 1930000, 2023: 1990000, 2024: 2060000, 2025: 2150000}}
withdrawal-small-employer-or-mass:
  - blind: 46000
    rule: withdrawal_liability
    facts: {allocated_share: 96000, unfunded_vested_benefits: {2025: 15800000}, de_minimis_rule: mandatory, mass_withdrawal: false}
  - blind: 51750
    rule: withdrawal_liability
    facts: {allocated_share: 141000, unfunded_vested_benefits: {2025: 11900000}, de_minimis_rule: optional, mass_withdrawal: false}
withdrawal-sum-of-payments:
  - blind: 54532.4516
    rule: withdrawal_payments
    facts: {method: rolling_five, unfunded_vested_benefits: {2025: 6700000}, employer_total: 64000, all_employers_total: 4300000, highest_average_units: 8500, highest_rate: 1.8, interest_rate: 7.5%}
    answer: "steps.total_payments"
  - blind: 104512.373
    rule: withdrawal_payments
    facts: {method: rolling_five, unfunded_vested_benefits: {2025: 8500000}, employer_total: 49500, all_employers_total: 3600000, highest_average_units: 5200, highest_rate: 2.4, interest_rate: 6.5%}
    answer: "steps.total_payments"
withdrawal-twenty-year-cap:
  - blind: 2856570
    rule: withdrawal_payments
    facts: {method: rolling_five, unfunded_vested_benefits: {2025: 173000000}, employer_total: 860000, all_employers_total: 46000000, base_units: {2016: 90000, 2017: 84000, 2018: 78000, 2019: 74000, 2020: 69000, 2021: 63000, 2022: 64000, 2023: 65000, 2024: 60000, 2025: 59000}, highest_rate: 3, interest_rate: 7%}
  - blind: 3838988.26
    rule: withdrawal_payments
    facts: {method: rolling_five, unfunded_vested_benefits: {2025: 111000000}, employer_total: 1350000, all_employers_total: 35000000, base_units: {2016: 82000, 2017: 82000, 2018: 83000, 2019: 84000, 2020: 87000, 2021: 82000, 2022: 78000, 2023: 74000, 2024: 68000, 2025: 65000}, highest_rate: 4, interest_rate: 7%}
year-of-seventy-percent-decline:
  - blind: 2025
    rule: contribution_decline
    facts: {base_units: {2014: 80000, 2015: 94000, 2016: 96000, 2017: 83000, 2018: 92000, 2019: 55000, 2020: 32500, 2021: 34500, 2022: 30500, 2023: 14500, 2024: 10000, 2025: 7000}}
  - blind: 2022
    rule: contribution_decline
    facts: {base_units: {2014: 105000, 2015: 112000, 2016: 116000, 2017: 82000, 2018: 119000, 2019: 36000, 2020: 31000, 2021: 33500, 2022: 25500, 2023: 15500, 2024: 12000, 2025: 8500}}
