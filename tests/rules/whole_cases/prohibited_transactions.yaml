- id: prohibited-transaction-tax-01
  source: EA-2L 2021 Q32
  case:
    law_year: 2020
    transaction: {transaction_date: 7/1/2018, amount: 150000, interest_rate: 5%, interest_payment_dates: [6/30/2019, 6/30/2020], tax_year: 2020}
  expect: {prohibited_transaction_tax: 2812.50}
  assumes: [transaction_party, transaction.adds_unpaid_interest]
- id: prohibited-transaction-tax-02
  source: EA-2L 2021 Q32, second solution
  note: The source compounds within the half year. Rev. Rul. 2002-43 prorates, which gives this.
  case:
    law_year: 2020
    transaction:
      transaction_date: 7/1/2018
      amount: 150000
      interest_rate: 5%
      interest_payment_dates: [6/30/2019, 6/30/2020]
      tax_year: 2020
      adds_unpaid_interest: true
  expect: {prohibited_transaction_tax: 2868.75}
- id: a-sale-to-a-relative
  source: "IRC 4975(e)(2) and (6): the owner's son-in-law is disqualified, but not the brother. 15% of 100,000"
  case:
    employer:
      relatives: [{name: Jones, relation: child_in_law, of: Smith}, {name: Brown, relation: sibling, of: Smith}]
    people: {Smith: {ownership: 50%}, Green: {director: true}, White: {ownership: 9%}}
    transaction: {kind: sale, transaction_date: 3/1/2026, end_date: 9/1/2026, amount: 90000, fair_value: 100000}
    transaction_party: Jones
    versions: {brother: {transaction_party: Brown}}
  expect:
    prohibited_transaction_tax: 15000
    brother.prohibited_transaction_tax: 0
    Green.disqualified_person: true
    White.disqualified_person: false
