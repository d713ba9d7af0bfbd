tests:
  - name: only the router alerts, though all three are critical
    timeline:
      - samples:
          web/ping:      1 0 0
          database/ping: 1 0 0
          router/ping:   1 0 0
      - status: {web/ping: critical, database/ping: critical}
    expect:
      - {at: 1m, fired: mail-ops, agent: router}

  - name: a server that stays down alerts once the router is back
    timeline:
      - samples:
          router/ping: 0 1
          web/ping:    0 0
    expect:
      - {at: 0m, fired: mail-ops, agent: router}
      - {at: 1m, recovered: mail-ops, agent: router}
      - {at: 1m, fired: mail-ops, agent: web}
