# A field with choices takes only those values: `tocsin check` refuses any other.
# A secret field is masked wherever Tocsin shows it.

commands:
  - name: ring-bell
    run: ring --floor _field1_ --key _field2_
    fields:
      - name: floor
        label: Floor
        choices: 1,Workshop;2,Offices;3,Canteen;4,Roof
      - {name: key, label: Key of the bell, secret: true}

actions:
  - name: ring-canteen
    command: ring-bell
    fields: {floor: 3, key: change-me}

templates:
  - name: door-open
    condition: {equal: 1}

alerts:
  - {template: door-open, agent: "*", module: door, actions: [ring-canteen]}
