# When the module cpu of the agent demo reaches 90, a line goes to var/alerts.log, and another when
# it recovers. Edit this file or delete it: the server reloads its definitions when they change.

agents:
  - name: demo
    modules:
      - name: cpu
        async: true # reports only now and then, so silence does not make it unknown
        critical: {min: 90}

actions:
  - name: demo-log
    command: file
    fields: {path: var/alerts.log}

templates:
  - name: demo-cpu-high
    condition: critical
    recovery: true
    fields: {message: "_timestamp_ FIRED _agent_: _module_ is _data_"}
    recovery_fields: {message: "_timestamp_ RECOVERED _agent_: _module_ is back to _data_"}

alerts:
  - template: demo-cpu-high
    agent: demo
    module: cpu
    actions:
      - action: demo-log
