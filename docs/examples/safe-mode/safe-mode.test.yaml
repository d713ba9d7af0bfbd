tests:
  - name: the pressure counts again once the link is back
    timeline:
      - samples:
          pump-station/link:     1 0 0 1 1
          pump-station/pressure: 5 _ 0 _ 0
        allow_rejected: true # the pressure at 2m is discarded
    expect:
      - {at: 1m, fired: mail-ops, module: link}
      - {at: 3m, recovered: mail-ops, module: link}
      - {at: 4m, fired: mail-ops, module: pressure}
