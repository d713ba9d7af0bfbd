# While the router is down, the servers behind it raise no alerts: one message instead of a storm.

agents:
  - name: router
    modules: &reachable
      - {name: ping, type: boolean}
  - {name: web, parent: router, cascade_protection: true, modules: *reachable}
  - {name: database, parent: router, cascade_protection: true, modules: *reachable}

actions:
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}

templates:
  - {name: down, priority: critical, condition: critical, recovery: true}

alerts:
  - {template: down, agent: "*", module: ping, actions: [mail-ops]}
