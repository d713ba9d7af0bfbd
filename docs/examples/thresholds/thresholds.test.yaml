tests:
  - name: 70 is a warning, and 90 is critical
    timeline:
      - samples: {web-1/CPU Load: 69.9}
      - status: {web-1/CPU Load: normal}
      - samples: {web-1/CPU Load: 70}
      - status: {web-1/CPU Load: warning}
      - samples: {web-1/CPU Load: 90 100}
      - status: {web-1/CPU Load: critical}
    expect:
      - at: 2m
        fired: mail-operator
        fields: {subject: CPU Load of web-1 is critical at 90}

  - name: a lasting problem is mailed once a day
    every: 5m
    timeline:
      - samples: {web-1/CPU Load: 95x400}
    expect:
      - {at: 0s, fired: mail-operator}
      - {at: 1d 5m, fired: mail-operator}
