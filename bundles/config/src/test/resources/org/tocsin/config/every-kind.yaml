# Uses every kind of map that a definition file can hold, and every key that takes one of some words.
timezone: Europe/Paris
precision: 2
groups:
  - {name: servers, contact: Zoë Müller, quiet: no}
tags:
  - {name: shop, phone: +447700900123}
agents:
  - name: router
    modules:
      - {name: ping, type: boolean, flip_flop: 1}
  - name: web-1
    group: servers
    parent: router
    cascade_protection: true
    custom_id: 007
    custom_fields: {9: rack 4}
    logtrend: {source: 5, agent: 7}
    modules:
      - name: cpu
        warning: {min: 70, max: 90}
        critical: {min: 90}
        flip_flop: {count: 2, keep_counters: false}
        valid_range: {min: 0, max: 100}
        tags: [shop]
        macros: {_runbook_: "https://wiki.example.org/cpu"}
        plugin_fields: [{label: Port, value: 80}]
policies:
  - name: linux
    group: servers
    modules:
      - {name: log, critical: {regex: "panic|oops"}}
    alerts:
      - {template: cpu-high, module: log, actions: [mail-ops]}
services:
  - name: shop
    elements: [{agent: web-1, module: cpu, critical: 2}]
calendars:
  - name: holidays
    days: [{date: "*-05-01", same_as: sunday}]
special_days:
  - {calendar: holidays, date: 2026-12-24, same_as: holiday}
commands:
  - name: restart
    run: systemctl restart _field1_
    fields:
      - {name: unit, kind: line, role: destination, choices: [nginx, mysql]}
actions:
  - name: mail-ops
    command: mail
    fields: {to: [ops@example.org, boss@example.org]}
    rate_limit: {count: 10, per: 1m}
    fallback: restart-web
  - {name: restart-web, command: restart, fields: {unit: nginx}, rate_limit: none}
templates:
  - name: cpu-high
    priority: critical
    condition: critical
    recovery_condition: {below: 80}
    max_alerts: 5
    schedule: {days: [monday, tuesday], from: 22:00, to: "06:00", calendar: holidays}
    fields: {subject: "_agent_: _module_ is _data_, see _runbook_"}
  - name: busy-hour
    condition: {average: 1h, above: 80}
    schedule:
      slots: [{days: [saturday], from: "08:00", to: "12:00"}]
alerts:
  - template: cpu-high
    agent: web-*
    module: cpu
    actions: [mail-ops, {action: restart-web, from: 3, to: 5, threshold: 1h}]
  - {template: Critical condition, service: shop}
correlations:
  - name: ssh-brute-force
    rule: (log.source = "sshd" and log.text ~ "Failed password") count 5
    window: 60s
    group_by: agent
    mode: pass
    actions: [{action: mail-ops}]
traps:
  - {name: link-down, type: 2, bindings: {1: eth0}, actions: [mail-ops]}
downtimes:
  - {name: backup, kind: quiet, group: servers, days: [sunday], from: "23:00", to: "02:00"}
