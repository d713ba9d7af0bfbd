# A text message at most once a day, or again after a recovery. To try it without a real problem:
#   tocsin force web-1 cpu

agents:
  - name: web-1
    modules:
      - {name: cpu, critical: {min: 90}}

actions:
  - name: sms-oncall
    command: sms
    fields: {to: "+447700900123"}

templates:
  - name: cpu-critical
    condition: critical
    time_threshold: 1d
    recovery: true
    fields: {message: "_agent_: _module_ is _data_"}

alerts:
  - {template: cpu-critical, agent: web-1, module: cpu, actions: [sms-oncall]}
