tests:
  - name: the fifth failure on one host fires
    timeline:
      - log: {agent: web-1, source: sshd, text: Failed password for root}
      - log: {agent: web-1, source: sshd, text: Failed password for admin}
      - log: {agent: web-1, source: sshd, text: Failed password for test}
      - log: {agent: web-1, source: sshd, text: Failed password for guest}
      - log: {agent: web-1, source: sshd, text: Failed password for oracle}
    expect:
      - {fired: mail-ops}
