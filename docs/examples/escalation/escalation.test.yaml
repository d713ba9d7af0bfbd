tests:
  - name: everyone who was told hears of the recovery
    timeline:
      - samples: {db-1/disk: 96x4 50}
    expect:
      - {at: 0m, fired: mail-ops, times_fired: 1}
      - {at: 1m, fired: mail-ops, times_fired: 2}
      - {at: 2m, fired: sms-oncall, times_fired: 3}
      - {at: 4m, recovered: mail-ops}
      - {at: 4m, recovered: sms-oncall}

  - name: the manager hears after half an hour, with no new sample
    timeline:
      - samples: {db-1/disk: 96}
      - wait: 1h
    expect:
      - {at: 0m, fired: mail-ops}
      - {at: 30m, fired: mail-manager}

  - name: an acknowledgement stops the escalation
    timeline:
      - samples: {db-1/disk: 96x40}
      - at: 30s
        acknowledge: {agent: db-1, reason: adding a disk}
    expect:
      - {at: 0m, fired: mail-ops}
