accumulated-benefits-rolled-forward:
  - blind: 1493500
    rule: accumulated_plan_benefits
    facts: {value_at_start: 1490000, benefits_accumulated: 180000, benefits_paid: 240000, interest_rate: 7%, experience_loss: -45000}
  - blind: 956250
    rule: accumulated_plan_benefits
    facts: {value_at_start: 940000, benefits_accumulated: 95000, benefits_paid: 100000, interest_rate: 5%, experience_loss: -28000}
asc-715-funded-status:
  - blind: -921750
    rule: projected_benefit_obligation
    facts: {pbo_at_start: 3300000, service_cost: 295000, benefits_paid: 130000, discount_rate: 5%, amendments: 170000, actuarial_loss: 65000, assets_at_end: 2940000}
  - blind: -1194375
    rule: projected_benefit_obligation
    facts: {pbo_at_start: 3350000, service_cost: 270000, benefits_paid: 200000, discount_rate: 4.75%, amendments: 130000, actuarial_loss: 100000, assets_at_end: 2610000}
net-periodic-pension-cost:
  - blind: 477379.167
    rule: pension_cost
    facts: {pbo_at_start: 6300000, service_cost: 505000, benefits_paid: 250000, discount_rate: 4.75%, assets_at_start: 7400000, expected_return_rate: 5.25%, contributions: 730000, prior_service_amortization: 16000, net_loss: 1510000, average_future_service: 12}
  - blind: 458547.727
    rule: pension_cost
    facts: {pbo_at_start: 6900000, service_cost: 485000, benefits_paid: 350000, discount_rate: 5.5%, assets_at_start: 7900000, expected_return_rate: 6%, contributions: 570000, prior_service_amortization: 37000, net_loss: 1310000, average_future_service: 11}
pbo-gain-for-the-year:
  - blind: 161112.5
    rule: projected_benefit_obligation
    facts: {pbo_at_start: 3450000, service_cost: 240000, service_cost_as_of: end, benefits_paid: 210000, discount_rate: 4.75%, pbo_at_end: 3800000}
  - blind: 77900
    rule: projected_benefit_obligation
    facts: {pbo_at_start: 1850000, service_cost: 165000, service_cost_as_of: end, benefits_paid: 130000, discount_rate: 6%, pbo_at_end: 2070000}
