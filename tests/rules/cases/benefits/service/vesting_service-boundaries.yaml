- id: parental-hours-under-the-cap-prevent-a-fifth-break
  source: "Separate calculation: 300 + min(201, 501) = 501 hours is no break in 2016, so four
    breaks follow and both 2015 and 2021 count"
  facts:
    parental_leave_hours: {2016: 201}
    hours: {2015: 2_000, 2016: 300, 2017: 0, 2018: 0, 2019: 0, 2020: 0, 2021: 2_000}
  expect: 2
