# One command, a file from the action, and a different sentence for firing and for recovery.

agents:
  - name: gateway
    modules:
      - {name: Host Alive, type: boolean}

commands:
  - name: append-line
    run: echo _timestamp_ tocsin _field2_ >> _field1_

actions:
  - name: alert-log
    command: append-line
    fields: {field1: /var/log/tocsin/alerts.log}

templates:
  - name: down
    condition: critical
    recovery: true
    fields: {field2: "[CRITICAL] _module_ of _agent_ is _data_"}
    recovery_fields: {field2: "[RECOVERED] _module_ of _agent_ is _data_"}

alerts:
  - {template: down, agent: gateway, module: Host Alive, actions: [alert-log]}
