# Thresholds give a module its status, and a template on that status serves every module.
# A range includes min and excludes max, so warning ends exactly where critical starts.

agents:
  - name: web-1
    modules:
      - name: CPU Load
        warning: {min: 70, max: 90}
        critical: {min: 90}

actions:
  - {name: mail-operator, command: mail, fields: {to: operator@example.org}}

templates:
  - name: any-critical
    condition: critical
    time_threshold: 1d
    default_action: mail-operator
    fields: {subject: _module_ of _agent_ is critical at _data_}

alerts:
  - {template: any-critical, agent: web-1, module: CPU Load}
