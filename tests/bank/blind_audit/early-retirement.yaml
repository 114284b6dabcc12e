early-benefit-in-tiers:
  - blind: 1020.3
    rule: early_retirement
    facts: {monthly_benefit: 1140, commencement_age: 61, commencement_months: 6, reductions: [{per_year: 3%, years: 5}, {per_year: 5%, years: 5}]}
  - blind: 2988.5
    rule: early_retirement
    facts: {monthly_benefit: 4170, commencement_age: 60, commencement_months: 9, reductions: [{per_year: 1/15, years: 5}, {per_year: 1/30, years: 5}]}
early-benefit-service-condition:
  - blind: 735.417811
    rule: early_retirement
    facts: {monthly_benefit: 1410, commencement_age: 56, reduction_per_year: 3%, unreduced_age: 62, years_of_service: 14, service_for_subsidy: 20, basis: {interest: 5.5%, annuity_factors: {56: 14.21, 65: 12}}}
  - blind: 1238.05279
    rule: early_retirement
    facts: {monthly_benefit: 1970, commencement_age: 59, reduction_per_year: 4%, unreduced_age: 62, years_of_service: 17, service_for_subsidy: 20, basis: {interest: 6%, annuity_factors: {59: 12.9, 65: 11.5}}}
largest-incidental-policy:
  - blind: 890000
    rule: incidental_death_benefit
    facts: {monthly_projected_benefit: 6100, theoretical_contribution: 26700, insurance: whole_life, premium_per_thousand: 20, find: maximum_face_amount}
  - blind: 650000
    rule: incidental_death_benefit
    facts: {monthly_projected_benefit: 6500, theoretical_contribution: 14400, insurance: whole_life, premium_per_thousand: 28, find: maximum_face_amount}
policy-within-hundred-times:
  - blind: false
    rule: incidental_death_benefit
    facts: {monthly_projected_benefit: 4300, face_amount: 500000}
  - blind: false
    rule: incidental_death_benefit
    facts: {monthly_projected_benefit: 5000, face_amount: 550000}
qpsa-after-election-and-charge:
  - blind: 1755.62964
    rule: qpsa
    facts: {monthly_benefit: 2850, age_at_death: 59, early_retirement_age: 55, reduction_per_year: 4%, elected_survivor_percent: 100%, charge_per_year: 0.4%, years_charged: 13, joint_factors: [{survivor_percent: 50%, factor: 0.922}, {survivor_percent: 100%, factor: 0.855}]}
  - blind: 3402.81396
    rule: qpsa
    facts: {monthly_benefit: 4500, age_at_death: 62, early_retirement_age: 55, reduction_per_year: 3%, elected_survivor_percent: 100%, charge_per_year: 0.4%, years_charged: 9, joint_factors: [{survivor_percent: 50%, factor: 0.926}, {survivor_percent: 100%, factor: 0.862}]}
qpsa-monthly-amount:
  - blind: 402.96
    rule: qpsa
    facts: {monthly_benefit: 1460, age_at_death: 47, years_of_service: 19, early_retirement_age: 55, early_retirement_service: 10, reduction_per_year: 4%, qjsa_survivor_percent: 50%, joint_factors: [{survivor_percent: 50%, factor: 0.92}, {survivor_percent: 75%, factor: 0.88}, {survivor_percent: 100%, factor: 0.85}]}
  - blind: 593.4
    rule: qpsa
    facts: {monthly_benefit: 690, age_at_death: 47, years_of_service: 9, early_retirement_age: 55, early_retirement_service: 10, reduction_per_year: 5%, qjsa_survivor_percent: 100%, joint_factors: [{survivor_percent: 50%, factor: 0.93}, {survivor_percent: 75%, factor: 0.89}, {survivor_percent: 100%, factor: 0.86}]}
qpsa-value-at-death:
  - blind: 22976.7464
    chain:
      - {name: vested, rule: vesting, facts: {years_of_service: 5, schedule: seven_year_graded, benefit: {formula: {rate: 2.5%}, years_of_service: 5, average_pay: 111600}}}
      - {name: death, rule: qpsa, facts: {annual_benefit: '{{ vested.result }}', age_at_death: 47, years_of_service: 5, early_retirement_age: 55, early_retirement_service: 5, reduction_per_year: 4%, joint_factors: [{survivor_percent: 50%, factor: 0.93}], find: present_value, spouse_age: 43, spouse_basis: {dx: {43: 99073, 51: 64177, 55: 51553, 61: 36786, 65: 29049}, nx: {43: 1619485, 51: 974797, 55: 743636, 61: 480111, 65: 348566}}}}
  - blind: 23913.1424
    chain:
      - {name: vested, rule: vesting, facts: {years_of_service: 6, schedule: seven_year_graded, benefit: {formula: {rate: 2.5%}, years_of_service: 6, average_pay: 117600}}}
      - {name: death, rule: qpsa, facts: {annual_benefit: '{{ vested.result }}', age_at_death: 45, years_of_service: 6, early_retirement_age: 55, early_retirement_service: 10, reduction_per_year: 5%, joint_factors: [{survivor_percent: 50%, factor: 0.94}], find: present_value, spouse_age: 43, spouse_basis: {dx: {43: 80846, 53: 44782, 55: 39748, 63: 24305, 65: 21363}, nx: {43: 1241099, 53: 628652, 55: 543984, 63: 291480, 65: 245730}}}}
value-of-early-subsidy:
  - blind: 102563.608
    chain:
      - {name: accrued, rule: accrued_benefit, facts: {formula: {rate: 2%}, years_of_service: 20, average_pay: 86400}}
      - {name: extra, rule: early_retirement_subsidy, facts: {annual_benefit: '{{ accrued.result }}', commencement_age: 58, reduction_per_year: 3%, unreduced_age: 65, basis: {annuity_factors: {58: 13.59, 65: 11.53}, dx: {58: 55673, 65: 37510}}, find: present_value}}
  - blind: 381933.003
    chain:
      - {name: accrued, rule: accrued_benefit, facts: {formula: {rate: 1.75%}, years_of_service: 31, average_pay: 130800}}
      - {name: extra, rule: early_retirement_subsidy, facts: {annual_benefit: '{{ accrued.result }}', commencement_age: 56, reduction_per_year: 2%, unreduced_age: 62, basis: {annuity_factors: {56: 13.41, 65: 11.07}, dx: {56: 47508, 65: 27545}}, find: present_value}}
