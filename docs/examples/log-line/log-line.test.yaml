start: 2026-10-13 13:37
tests:
  - name: one line when it goes down, and one when it is back
    timeline:
      - samples: {gateway/Host Alive: 0}
      - at: 13:41:55
        samples: {gateway/Host Alive: 1}
    expect:
      - fired: alert-log
        run: echo '2026-10-13 13:37:00' tocsin '[CRITICAL] Host Alive of gateway is 0' >> /var/log/tocsin/alerts.log
      - recovered: alert-log
        run: echo '2026-10-13 13:41:55' tocsin '[RECOVERED] Host Alive of gateway is 1' >> /var/log/tocsin/alerts.log
