final-average-against-career-average:
  - blind: 682.5
    chain:
      - {name: career, rule: accrued_benefit, facts: {formula: {kind: career_average, rate: 1.75%}, pay_history: {pay: {2020: 75000, 2021: 82000, 2022: 87000, 2023: 93000, 2024: 101000, 2025: 111000}}}}
      - {name: final, rule: accrued_benefit, facts: {formula: {rate: 1.75%}, years_of_service: 6, pay_history: {pay: {2020: 75000, 2021: 82000, 2022: 87000, 2023: 93000, 2024: 101000, 2025: 111000}, years_averaged: 4, period: final}}}
    answer: "final.result - career.result"
  - blind: 652.5
    chain:
      - {name: career, rule: accrued_benefit, facts: {formula: {kind: career_average, rate: 1.5%}, pay_history: {pay: {2020: 71000, 2021: 79000, 2022: 85000, 2023: 91000, 2024: 100000, 2025: 111000}}}}
      - {name: final, rule: accrued_benefit, facts: {formula: {rate: 1.5%}, years_of_service: 6, pay_history: {pay: {2020: 71000, 2021: 79000, 2022: 85000, 2023: 91000, 2024: 100000, 2025: 111000}, years_averaged: 4, period: final}}}
    answer: "final.result - career.result"
pension-with-capped-index:
  - blind: 4606.67088
    chain:
      - {name: initial, rule: accrued_benefit, facts: {formula: {rate: 2%, service_cap: 30}, years_of_service: 24, average_pay: 108000, period: monthly}}
      - {name: increased, rule: cost_of_living, facts: {initial_benefit: '{{ initial.result }}', index_changes: [5.5%, 1.5%, 2%], share_of_index: 100%, yearly_cap: 3%}}
  - blind: 1493.73569
    chain:
      - {name: initial, rule: accrued_benefit, facts: {formula: {rate: 1.25%, service_cap: 30}, years_of_service: 22, average_pay: 61200, period: monthly}}
      - {name: increased, rule: cost_of_living, facts: {initial_benefit: '{{ initial.result }}', index_changes: [5.5%, 2%, 2.5%], share_of_index: 75%, yearly_cap: 3%}}
pension-with-fixed-increases:
  - blind: 2056.25
    rule: cost_of_living
    facts: {initial_benefit: 1750, increase_rate: 2.5%, payment_year: 8, compounding: false}
  - blind: 5062.5
    rule: cost_of_living
    facts: {initial_benefit: 3750, increase_rate: 3.5%, payment_year: 11, compounding: false}
