# min_alerts: 2 ignores two matches and fires on the third.
# With reset_counter, the three must come in a row.

actions:
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}

templates:
  - {name: three-in-a-row, condition: {above: 90}, min_alerts: 2, reset_counter: true}
  - {name: any-three, condition: {above: 90}, min_alerts: 2}

alerts:
  - {template: three-in-a-row, agent: "*", module: cpu, actions: [mail-ops]}
  - {template: any-three, agent: "*", module: cpu, actions: [mail-ops]}
