# Tocsin's watch on itself. Until you name an action of your own at the end of this file, its alerts
# go to var/alerts.log. The server reports only the modules that are defined here.

# The action that is told, without the database, when the database is lost.
#last_resort: sms-oncall

agents:
  - name: tocsin-self
    description: Whichever Tocsin server is evaluating.
    interval: 30s
    # All are async: a server that is down cannot report its own silence. The heartbeat does that.
    modules:
      - name: queue_age
        description: The wait of the oldest pending notification. See tocsin:deliveries.
        unit: s
        async: true
        critical: {min: 300}
      - name: failed_deliveries
        description: Notifications that failed in the last 15 minutes. See tocsin:deliveries.
        async: true
        critical: {min: 1}
      - name: lag
        description: How long a sample waits to be evaluated and stored.
        unit: s
        async: true
        critical: {min: 5}
        flip_flop: 2
      - name: disk_free
        description: The space left for var/.
        unit: MiB
        async: true
        critical: {max: 500}
        flip_flop: {normal: 4}
      - name: faults
        description: Mistakes in the definitions, the heartbeat or the last resort. See tocsin:status.
        async: true
        critical: {min: 1}
        flip_flop: {critical: 4}

actions:
  - {name: tocsin-self-log, command: alertlog}

templates:
  - name: tocsin-trouble
    description: Tocsin may fail to alert.
    priority: critical
    condition: critical
    recovery: true
    default_action: tocsin-self-log
    fields:
      subject: "Tocsin is in trouble: _module_ is _data_"
      message: "Tocsin is in trouble: _module_ is _data__dataunit_. _moduledescription_"
    recovery_fields:
      subject: "Tocsin has recovered: _module_ is _data_"
      message: "Tocsin has recovered: _module_ is _data__dataunit_."

alerts:
  - name: self-monitoring
    template: tocsin-trouble
    agent: tocsin-self
    module: "*"
    actions: [] # for example [mail-ops]
