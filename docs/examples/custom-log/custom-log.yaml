# A log in a format of your own. Each action chooses the description and the file.

commands:
  - name: custom-log
    run: echo "_timestamp_ - _agent_ - _module_ - _data_ - _field1_" >> _field2_
    fields:
      - {name: problem, required: true}
      - {name: file, kind: path, required: true}

actions:
  - name: log-load
    command: custom-log
    fields: {problem: High load, file: /var/log/tocsin/load.log}

templates:
  - {name: busy, condition: {above: 20}}

alerts:
  - {template: busy, agent: "*", module: cpu_user, actions: [log-load]}
