# Only the router's uplink stands between Tocsin and the branch. A broken fan hides nothing.

agents:
  - name: router
    modules:
      - {name: uplink, type: boolean}
      - {name: fan, type: boolean}
  - name: branch
    parent: router
    cascade_protection: true
    parent_module: uplink
    modules:
      - {name: ping, type: boolean}

actions:
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}

templates:
  - {name: down, priority: critical, condition: critical}

alerts:
  - {template: down, agent: "*", module: "*", actions: [mail-ops]}
