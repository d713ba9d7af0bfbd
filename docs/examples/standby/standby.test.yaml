tests:
  - name: on standby it fires in silence
    timeline:
      - samples: {shop/latency: 450}
      - state: {template: slow, is: fired}
    expect: []

  - name: disabled, it does not fire at all
    timeline:
      - samples: {shop/latency: 20}
      - set: {agent: shop, module: latency, template: slow, disabled: true}
      - samples: {shop/latency: 450}
      - state: {template: slow, is: ok}
    expect: []

  - name: off standby it sends
    timeline:
      - samples: {shop/latency: 20}
      - set: {agent: shop, module: latency, template: slow, standby: false}
      - samples: {shop/latency: 450}
    expect:
      - {at: 1m, fired: mail-ops}
