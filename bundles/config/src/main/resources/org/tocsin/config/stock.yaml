# A definition with one of these names replaces the stock one.
actions:
  - name: Mail to Admin
    description: Define an action of this name to send the stock templates' mail elsewhere.
    command: mail
    fields: {to: root@localhost}

templates:
  - name: Critical condition
    description: The module is critical.
    priority: critical
    condition: critical
    recovery: true
    default_action: Mail to Admin
  - name: Warning condition
    description: The module is in warning.
    priority: warning
    condition: warning
    recovery: true
    default_action: Mail to Admin
  - name: Manual alert
    description: Fires only when an operator forces it.
    priority: informational
    condition: never
