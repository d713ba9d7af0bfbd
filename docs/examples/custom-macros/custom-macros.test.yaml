tests:
  - name: each module fills in its own
    timeline:
      - samples:
          db-1: {replication_lag: 75, connections: 100 640}
    expect:
      - fired: mail-dba
        fields: {message: "replication_lag is 75. Runbook: (https://wiki.example.org/replication)"}
      - fired: mail-dba
        fields: {message: "connections is 640. Runbook: ()"}
