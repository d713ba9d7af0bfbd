timezone: UTC

actions:
  - {name: mail-ops, command: mail, fields: {to: ops@example.org}}

correlations:
  # Five failures within a minute on one host.
  - name: ssh-brute-force
    rule: (log.source = "sshd" and log.text ~ "Failed password") count 5
    window: 60s
    group_by: agent
    fields: {subject: "_agent_ is being tried", message: "The last line: _event_description_"}
    actions: [mail-ops]

  # No nightly backup has been reported for 26 hours.
  - name: backup-missing
    rule: not (event.type = "backup" and event.custom.job = "nightly")
    window: 26h
    recovery: true
    actions: [mail-ops]
