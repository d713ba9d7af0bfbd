tests:
  - name: a power cut is recorded and texted, and goes no further
    timeline:
      - event: {source: ups, text: "mains lost, on battery", severity: critical}
    expect:
      - {fired: keep-record}
      - {fired: sms-oncall}

  - name: anything else reaches the last rule
    timeline:
      - event: {source: ups, text: battery test is due}
    expect:
      - {fired: keep-record}
      - {fired: mail-ops}
