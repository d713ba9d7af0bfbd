tests:
  - name: the uplink holds the branch back
    timeline:
      - samples: {router/uplink: 0, branch/ping: 0}
    expect:
      - {fired: mail-ops, module: uplink}

  - name: the fan does not
    timeline:
      - samples: {router/uplink: 1, router/fan: 0, branch/ping: 0}
    expect:
      - {fired: mail-ops, module: fan}
      - {fired: mail-ops, agent: branch}
