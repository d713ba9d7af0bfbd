# Where an action and a template set the same field, the action wins. The template fills the rest.

actions:
  - name: mail-manager
    command: mail
    fields: {field1: manager@example.org}

templates:
  - name: too-hot
    condition: {above: 30}
    fields:
      field1: team@example.org
      field2: Too hot in _agent_
      field3: It is _data_ degrees.

alerts:
  - {template: too-hot, agent: "*", module: temperature, actions: [mail-manager]}
