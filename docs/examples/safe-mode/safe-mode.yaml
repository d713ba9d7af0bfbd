# While the link to a site is critical, its other modules are disabled.

agents:
  - name: pump-station
    safe_mode: link
    modules:
      - {name: link, type: boolean}
      - {name: pressure, critical: {max: 2}}

actions:
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}

templates:
  - {name: trouble, condition: critical, recovery: true}

alerts:
  - {template: trouble, agent: pump-station, module: "*", actions: [mail-ops]}
