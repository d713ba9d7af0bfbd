# A module can bring macros of its own. In a module that lacks one, it is empty.

agents:
  - name: db-1
    modules:
      - name: replication_lag
        critical: {min: 60}
        macros: {_runbook_: "https://wiki.example.org/replication"}
      - name: connections
        critical: {min: 500}

actions:
  - name: mail-dba
    command: mail
    fields: {to: dba@example.org, message: "_module_ is _data_. Runbook: (_runbook_)", content_type: text/plain}

templates:
  - {name: database-trouble, condition: critical}

alerts:
  - {template: database-trouble, agent: db-1, module: "*", actions: [mail-dba]}
