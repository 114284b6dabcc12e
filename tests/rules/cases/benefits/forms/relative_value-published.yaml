- id: lump-sum-without-the-subsidy
  source: "26 CFR 1.417(a)(3)-1(e), Example 1(iii)"
  facts: {qjsa_monthly: 2699, equivalent_qjsa: 1215}
  expect: 0.45

- id: lump-sum-against-a-subsidized-qjsa
  source: "26 CFR 1.417(a)(3)-1(e), Example 4(v)"
  note: The factor is the QJSA's published value of $525,091 over its payment.
  facts: {lump_sum: 497_876, qjsa_monthly: 2856.30, qjsa_factor: 183.8361, factors_per: month}
  expect: 0.948
