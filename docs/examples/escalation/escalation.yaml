# Escalation by count (the first two firings are mailed, the third is texted) and by time (the
# manager hears after half an hour, unless somebody has acknowledged).

actions:
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}
  - {name: sms-oncall, command: sms, fields: {to: "+447700900123"}}
  - {name: mail-manager, command: mail, fields: {to: manager@example.org}}

templates:
  - name: disk-full
    condition: {above: 95}
    max_alerts: 3
    recovery: true

alerts:
  - template: disk-full
    agent: "*"
    module: disk
    actions:
      - {action: mail-ops, from: 1, to: 2}
      - {action: sms-oncall, from: 3}
      - {action: mail-manager, after: 30m}
