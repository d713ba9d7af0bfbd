# Uses every kind of step and of expectation, on site.yaml.
definitions: site.yaml
start: 2026-03-04 10:00
every: 10s
tests:
  - name: series
    timeline:
      - samples: {web: {cpu: 80+5x4 _x2 9-1x2}, web/log: [disk full, _, "0x2"]}
      - status: {web/cpu: normal}
    expect:
      - {at: 0s, fired: note, template: logged, value: disk full}
      - {at: 20s, fired: note, template: logged, value: "0x2"}
      - {at: "10:00:20", fired: note, template: hot, agent: w*, module: cpu, value: 90.0, times_fired: 1}
      - {at: 2026-03-04 10:00:30, fired: note, fields: {text: {contains: "95"}, field1: {matches: ^cpu}}}
      - {at: 1m, recovered: note, run: "note '[RECOVER]cpu is 9' '********'"}

  - name: silence
    timeline:
      - samples: {web/cpu: 1}
      - wait: 1h
    expect:
      - {at: 10m, fired: note, template: silent}

  - name: an acknowledgement that ends, is withdrawn, and a validation
    every: 1m
    timeline:
      - samples: {web/cpu: 95x5}
      - {at: 1s, acknowledge: {module: cpu, by: ops, reason: looking, for: 90s}}
      - state: {template: hot, is: acknowledged}
      - {at: 2m 1s, acknowledge: {}}
      - {at: 3m 1s, unacknowledge: {}}
      - {at: 5m, validate: {template: hot}}
      - samples: {web/cpu: 1}
    expect:
      - {at: 0m, fired: note}
      - {at: 2m, fired: note}
      - {at: 4m, fired: note}

  - name: flags and forcing
    timeline:
      - set: {group: servers, disabled: true}
      - {samples: {web/cpu: 95}, allow_rejected: true}
      - set: {group: servers, disabled: false}
      - set: {agent: web, module: cpu, quiet: true}
      - samples: {web/cpu: 95}
      - force: {template: hot}
    expect:
      - {at: 20s, fired: note, fields: {text: cpu is N/A}}

  - name: events, logs and traps
    timeline:
      - {log: {agent: web, source: sshd, text: Failed password, severity: minor}, times: 3, every: 5s}
      - event: {text: on battery, source: ups, severity: major, tags: [power], fields: {room: B2}}
      - trap: {source: 192.0.2.1, oid: 1.3.6.1.4.1.9, bindings: [{oid: 1.3.6.1.2.1.2, value: eth0}]}
    expect:
      - {at: 10s, fired: note, template: guessing, agent: web}
      - {at: 15s, fired: note} # leaves the power cut to the next entry
      - {at: 15s, fired: note, template: power, fields: {text: B2}}
