questions:
  - id: prohibited-loan-total-tax
    exams: [ea2l]
    points: 3
    draw:
      lent: date(year - any_whole(2, 3), any_of(4, 7, 10), 1)
      repaid: month_end(date(year, any_of(3, 6, 9), 1))
      principal: any_dollars(100_000, 600_000, 10_000)
      market: any_percent(6, 8, 0.5)
      rate: market + any_of(percent(-3), percent(-2), percent(1))
    rule: prohibited_transaction_tax
    facts: {transaction_date: "{{ lent }}", end_date: "{{ repaid }}", amount: "{{ principal }}", interest_rate: "{{ rate }}", market_rate: "{{ market }}"}
    text: |
      On {{ lent }} a plan lent {{ principal }} to its sponsor. No exemption applies.

      - The loan charged {{ rate }} simple interest, which was paid in full at the end of each month.
      - The fair market rate for such a loan was {{ market }} throughout.
      - On {{ repaid }} the sponsor repaid the principal and fully corrected the transaction.

      Measure part years in months.

      $X is the total initial excise tax under IRC 4975 for all years.

      In what range is $X?
    traps: [taxed-prohibited-transaction-once, used-loan-rate-below-market]

  - id: prohibited-loan-unpaid-interest
    exams: [ea2l]
    points: 4
    draw:
      lent: date(year - any_whole(3, 4), any_of(1, 4, 7, 10), 1)
      principal: any_dollars(150_000, 800_000, 10_000)
      rate: any_percent(6, 10, 0.5)
      repayment: rounded(principal * any_percent(20, 40), 10_000)
      repaid: date(year - 2, 12, 31)
    rule: prohibited_transaction_tax
    facts:
      transaction_date: "{{ lent }}"
      tax_year: "{{ year - 1 }}"
      amount: "{{ principal }}"
      interest_rate: "{{ rate }}"
      adds_unpaid_interest: true
      principal_repayments: "{{ dict([[repaid, repayment]]) }}"
    text: |
      On {{ lent }} a plan lent {{ principal }} to a disqualified person in a prohibited transaction.
      The rate is {{ rate }}, which has always been the fair market rate. Interest is due each
      December 31, is simple within a year, and is added to the loan if unpaid.

      The borrower has paid no interest. The only payment was {{ repayment }} of principal on {{ repaid }}.
      The transaction was still uncorrected on 12/31/{{ year - 1 }}. Measure part years in months.
      A repayment does not change the amount involved in a transaction that began before it.

      $X is the initial excise tax under IRC 4975 for the {{ year - 1 }} tax year alone.

      In what range is $X?
    traps:
      - taxed-only-this-years-loan
      - left-out-unpaid-interest
      - {id: ignored-principal-repaid, fact: principal_repayments, value: none}

  - id: prohibited-sale-both-tiers
    exams: [ea2l]
    points: 3
    draw:
      sold: date(year - any_whole(1, 3), any_whole(8, 12), 1)
      ended: date(year, any_whole(2, 6), 15)
      worth: any_dollars(200_000, 700_000, 10_000)
      price: rounded(worth * any_of(any_percent(70, 90), any_percent(106, 112)), 5_000)
      highest: rounded(worth * any_percent(120, 140), 5_000)
      last: rounded(highest * any_percent(85, 95), 5_000)
      corrected: chance(40)
    rule: prohibited_transaction_tax
    facts:
      kind: sale
      transaction_date: "{{ sold }}"
      end_date: "{{ ended }}"
      corrected: "{{ corrected }}"
      amount: "{{ price }}"
      fair_value: "{{ worth }}"
      highest_value: "{{ highest }}"
    text: |
      On {{ sold }} a plan sold land for {{ price }} to the sole owner of its sponsor. No exemption applies.
      {% if corrected %}
      The transaction was corrected on {{ ended }}, before the IRS took any action.
      {% else %}
      The IRS mailed a notice of deficiency on {{ ended }}. The transaction has never been corrected.
      {% endif %}

      | Fair market value of the land | |
      |---|---|
      | On {{ sold }} | {{ worth }} |
      | Highest between the two dates | {{ highest }} |
      | On {{ ended }} | {{ last }} |

      $X is the total of all excise taxes under IRC 4975 for all years.

      In what range is $X?
    traps: [taxed-prohibited-transaction-once, used-lesser-of-price-and-value, skipped-second-tier-tax, used-sale-date-value-for-second-tier]

  - id: prohibited-lease-cost-of-delay
    exams: [ea2l]
    points: 4
    draw:
      began: date(year - 2, any_of(4, 7, 10), 1)
      fair: any_dollars(36_000, 120_000, 6_000)
      rent: rounded(fair * any_of(any_percent(60, 85), any_percent(110, 120)), 1_200)
      prompt: date(year - 1, 12, 31)
      late: month_end(date(year, any_whole(1, 4), 1))
    case:
      transaction: {kind: lease, transaction_date: "{{ began }}", amount: "{{ rent }}", fair_value: "{{ fair }}"}
      versions:
        corrected_at_year_end: {transaction: {end_date: "{{ prompt }}"}}
        corrected_later: {transaction: {end_date: "{{ late }}"}}
    ask: change.corrected_at_year_end.corrected_later.prohibited_transaction_tax
    conclusion: Running into a new tax year taxes every earlier amount once more.
    text: |
      On {{ began }} a plan began leasing equipment to its sponsor for {{ rent }} a year, paid monthly
      when due. The fair rent has always been {{ fair }} a year. No exemption applies.

      The sponsor could have ended the lease and corrected the transaction on {{ prompt }}. It did
      so on {{ late }} instead. Measure part years in months.

      $X is the amount by which the delay increases the total initial excise tax under IRC 4975.

      In what range is $X?
    traps:
      - taxed-prohibited-transaction-once
      - {id: used-lesser-rent, step: yearly_rent, value: "least(rent, fair)"}
