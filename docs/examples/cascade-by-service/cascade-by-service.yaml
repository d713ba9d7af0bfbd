# A service alerts in place of its elements, and _rca_ gives the path down to the cause.

agents:
  - name: web-1
    modules: &web
      - {name: http, type: boolean}
  - {name: web-2, modules: *web}

services:
  - name: shop
    cascade_protection: true
    elements:
      - service: web-farm
  - name: web-farm
    warning: 1 # one server of two
    critical: 2
    elements:
      - agent: web-1
      - agent: web-2

actions:
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}

templates:
  - {name: down, condition: critical}
  - name: service-trouble
    condition: not_normal
    fields: {subject: _module_ is _modulestatus_ _rca_}

alerts:
  - {template: down, agent: web-*, module: http, actions: [mail-ops]}
  - {template: service-trouble, service: shop, actions: [mail-ops]}
