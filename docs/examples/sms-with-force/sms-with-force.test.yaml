tests:
  - name: a forced alert has no data
    timeline:
      - force: {agent: web-1, module: cpu}
    expect:
      - fired: sms-oncall
        fields: {to: "+447700900123", message: "web-1: cpu is N/A"}

  - name: a recovery re-arms it within the day
    timeline:
      - samples: {web-1/cpu: 95 97 20 96}
    expect:
      - {at: 0m, fired: sms-oncall, value: 95}
      - {at: 2m, recovered: sms-oncall, fields: {message: "[RECOVER]web-1: cpu is 20"}}
      - {at: 3m, fired: sms-oncall, value: 96}
