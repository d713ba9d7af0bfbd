agents:
  - {name: web, group: servers, modules: [{name: cpu, critical: {min: 90}}]}
commands:
  - name: note
    run: note _field1_ _field2_
    fields: [{name: text, required: true}, {name: key, secret: true}]
actions:
  - {name: note, command: note, fields: {key: s3cret}}
templates:
  - {name: hot, condition: critical, max_alerts: 9, recovery: true, fields: &words {text: _module_ is _data_}}
  - {name: silent, condition: unknown, fields: *words}
  - {name: logged, condition: always, max_alerts: 20000, fields: *words}
  - {name: patient, condition: {above: 1}, min_alerts: 2, fields: *words}
  - {name: wordless, condition: always}
alerts:
  - {template: hot, agent: web, module: cpu, actions: note}
  - {template: silent, agent: web, module: cpu, actions: note}
  - {template: logged, agent: web, module: log, actions: note}
  - {template: patient, agent: web, module: load, actions: note}
  - {template: wordless, agent: web, module: mute, actions: note}
correlations:
  - {name: guessing, rule: log.source = "sshd" count 3, group_by: agent, fields: *words, actions: note}
  - {name: power, rule: event.tag = "power", fields: {text: _event_cfroom_}, actions: note}
traps:
  - {name: link, oid: .1.3.6.1.4.1.9$, bindings: {1: eth0}, fields: {text: _snmp_f1_}, actions: note}
