tests:
  - name: three in a row fire both
    timeline:
      - samples: {web-1/cpu: 10 95x3}
    expect:
      - {at: 3m, fired: mail-ops, template: three-in-a-row}
      - {at: 3m, fired: mail-ops, template: any-three}

  - name: good samples in between restart only the one that resets
    timeline:
      - samples: {web-1/cpu: 10 95 10 95 10 95}
    expect:
      - {at: 5m, fired: mail-ops, template: any-three}
