tests:
  - name: the shop speaks for the server that is down
    timeline:
      - samples:
          web-1/http: 1 1
          web-2/http: 1 0
    expect:
      - at: 1m
        fired: mail-ops
        template: service-trouble
        fields:
          subject: shop is Warning [shop -> web-farm -> web-2]
