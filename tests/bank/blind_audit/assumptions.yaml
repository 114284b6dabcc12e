change-in-assumed-retirement-age:
  - blind: 4359.55763
    chain:
      - {name: old, rule: funding_target, facts: {participants: [{name: Smith, age: 49, service: 16}], monthly_per_year_of_service: 60, early_retirement_reduction: 3%, segment_rates: [5.1%, 5.6%, 6.15%], commutation: {first: {d: {62: 43937, 65: 37184, 69: 29420}, n: {62: 583751, 65: 461979, 69: 328862}}, second: {d: {62: 32737, 65: 27314, 69: 21204}, n: {62: 415082, 65: 324955, 69: 228036}}, third: {d: {62: 23722, 65: 19487, 69: 14817}, n: {62: 286218, 65: 221382, 69: 152901}}}}}
      - {name: new, rule: funding_target, facts: {participants: [{name: Smith, age: 49, service: 16}], monthly_per_year_of_service: 60, early_retirement_reduction: 3%, segment_rates: [5.1%, 5.6%, 6.15%], commutation: {first: {d: {62: 43937, 65: 37184, 69: 29420}, n: {62: 583751, 65: 461979, 69: 328862}}, second: {d: {62: 32737, 65: 27314, 69: 21204}, n: {62: 415082, 65: 324955, 69: 228036}}, third: {d: {62: 23722, 65: 19487, 69: 14817}, n: {62: 286218, 65: 221382, 69: 152901}}}, retirement_age: 65, retirement_rates: {62: 50%}}}
    answer: "new.result - old.result"
  - blind: 22643.6585
    chain:
      - {name: old, rule: funding_target, facts: {participants: [{name: Smith, age: 47, service: 20}], monthly_per_year_of_service: 110, early_retirement_reduction: 4%, segment_rates: [5.1%, 5.35%, 5.95%], commutation: {first: {d: {60: 48929, 65: 37184, 67: 33136}, n: {60: 676771, 65: 461979, 67: 391532}}, second: {d: {60: 42429, 65: 31863, 67: 28260}, n: {60: 572545, 65: 387320, 67: 327087}}, third: {d: {60: 30177, 65: 22028, 67: 19316}, n: {60: 384453, 65: 254441, 67: 213019}}}}}
      - {name: new, rule: funding_target, facts: {participants: [{name: Smith, age: 47, service: 20}], monthly_per_year_of_service: 110, early_retirement_reduction: 4%, segment_rates: [5.1%, 5.35%, 5.95%], commutation: {first: {d: {60: 48929, 65: 37184, 67: 33136}, n: {60: 676771, 65: 461979, 67: 391532}}, second: {d: {60: 42429, 65: 31863, 67: 28260}, n: {60: 572545, 65: 387320, 67: 327087}}, third: {d: {60: 30177, 65: 22028, 67: 19316}, n: {60: 384453, 65: 254441, 67: 213019}}}, retirement_age: 60}}
    answer: "new.result - old.result"
change-in-salary-scale:
  - blind: 790.308272
    chain:
      - {name: old, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 43, service: 8, pay: {2023: 89000, 2024: 91000, 2025: 93000}}], percent_of_pay: 2%, years_averaged: 1, salary_scale: 3%, segment_rates: [4.8%, 5.6%, 6.05%], annuity_factors: {65: 11.46}}}
      - {name: new, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 43, service: 8, pay: {2023: 89000, 2024: 91000, 2025: 93000}}], percent_of_pay: 2%, years_averaged: 1, salary_scale: 4.5%, segment_rates: [4.8%, 5.6%, 6.05%], annuity_factors: {65: 11.46}}}
    answer: "new.result - old.result"
  - blind: 2356.39276
    chain:
      - {name: old, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 40, service: 14, pay: {2023: 114000, 2024: 116000, 2025: 121000}}], percent_of_pay: 2%, years_averaged: 1, salary_scale: 2%, segment_rates: [5%, 5.3%, 6.1%], annuity_factors: {65: 11.41}}}
      - {name: new, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 40, service: 14, pay: {2023: 114000, 2024: 116000, 2025: 121000}}], percent_of_pay: 2%, years_averaged: 1, salary_scale: 4.5%, segment_rates: [5%, 5.3%, 6.1%], annuity_factors: {65: 11.41}}}
    answer: "new.result - old.result"
