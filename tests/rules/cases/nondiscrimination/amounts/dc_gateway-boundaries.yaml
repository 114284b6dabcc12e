- id: one-third-costs-less-than-five-percent-of-415-pay
  source: "Separate calculation: 6% x 50,000 - 1,500, against 5% x 70,000 - 1,500"
  facts:
    employees:
      - {name: Smith, hce: true, pay: 400000, dc_allocation: 64800}
      - {name: Jones, pay: 50000, dc_allocation: 1500}
      - {name: Brown, pay: 50000, dc_allocation: 3000}
    pay_415: {Jones: 70000}
  steps: {cost_of_five_percent: 2000, additional_allocation: 1500}
