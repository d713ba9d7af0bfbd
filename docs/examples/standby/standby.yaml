# An alert on standby shows as fired, but tells nobody. A disabled one is not even evaluated.

actions:
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}

templates:
  - {name: slow, condition: {above: 200}, recovery: true}

alerts:
  - {template: slow, agent: "*", module: latency, standby: true, actions: [mail-ops]}
