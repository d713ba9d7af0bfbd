tests:
  - name: an exact date holds in its own year only
    start: 2026-04-03 10:00
    timeline:
      - samples: {printer/paper: 3}
      - {at: 2028-04-03 10:00, samples: {printer/paper: 3}}
    expect:
      - {at: 2028-04-03 10:00, fired: mail-helpdesk}

  - name: a yearly date holds in every year
    start: 2026-05-01 10:00
    timeline:
      - samples: {printer/paper: 3}
      - {at: 2028-05-01 10:00, samples: {printer/paper: 3}}
    expect: []

  - name: a Wednesday that counts as Saturday waits for Thursday morning
    start: 2029-08-15 08:00
    timeline:
      - {samples: {printer/paper: 3x26}, every: 1h}
    expect:
      - {at: 2029-08-16 08:00, fired: mail-helpdesk}
