# Correlations are tried in order. One that passes lets the next see the same item; one that drops
# keeps it from them.

actions:
  - {name: keep-record, command: file, fields: {path: var/power.log}}
  - {name: sms-oncall, command: sms, fields: {to: "+447700900123"}}
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}

correlations:
  - name: any-power-event
    rule: event.source = "ups"
    mode: pass
    actions: [keep-record]
  - name: site-without-power
    rule: (event.source = "ups" and event.text ~ "mains lost")
    mode: drop
    actions: [sms-oncall]
  - name: ups-complains
    rule: event.source = "ups"
    actions: [mail-ops]
