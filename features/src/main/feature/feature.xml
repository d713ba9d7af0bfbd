<?xml version="1.0" encoding="UTF-8"?>
<!-- Start levels: libraries 40, the core 50, Commands 55, the server 60, its faces 70, Jetty 80. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="tocsin-${project.version}">
  <repository>mvn:org.apache.karaf.features/standard/${karaf.version}/xml/features</repository>

  <feature name="tocsin" version="${project.version}" description="The server, its faces and every stock plugin">
    <feature>tocsin-shell</feature>
    <feature>tocsin-http</feature>
    <feature>tocsin-command-exec</feature>
    <feature>tocsin-command-file</feature>
    <feature>tocsin-command-webhook</feature>
    <feature>tocsin-command-mail</feature>
    <feature>tocsin-command-syslog</feature>
    <feature>tocsin-command-snmp-trap</feature>
    <feature>tocsin-command-jabber</feature>
    <feature>tocsin-command-ssh</feature>
    <feature>tocsin-command-agent-control</feature>
    <feature>tocsin-command-sound</feature>
    <feature>tocsin-command-xmessage</feature>
    <feature>tocsin-command-sms</feature>
    <feature>tocsin-input-pandora</feature>
    <feature>tocsin-input-prometheus</feature>
    <feature>tocsin-input-syslog</feature>
    <feature>tocsin-input-snmp-trap</feature>
    <feature>tocsin-collector-runtime</feature>
    <feature>tocsin-collector-host</feature>
    <feature>tocsin-collector-nagios</feature>
  </feature>

  <feature name="tocsin-server" version="${project.version}" description="The evaluator, the store and the dispatcher">
    <feature>scr</feature>
    <feature>ssh</feature>
    <bundle start-level="40">mvn:org.xerial/sqlite-jdbc/${sqlite.version}</bundle>
    <bundle start-level="40">mvn:org.postgresql/postgresql/${postgresql.version}</bundle>
    <bundle start-level="40">mvn:com.zaxxer/HikariCP/${hikari.version}</bundle>
    <bundle start-level="40">mvn:com.fasterxml.jackson.core/jackson-annotations/${jackson.annotations.version}</bundle>
    <bundle start-level="40">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle start-level="40">mvn:com.fasterxml.jackson.core/jackson-databind/${jackson.version}</bundle>
    <bundle start-level="50">mvn:org.tocsin/org.tocsin.core/${project.version}</bundle>
    <bundle start-level="50">mvn:org.tocsin/org.tocsin.config/${project.version}</bundle>
    <bundle start-level="50">mvn:org.tocsin/org.tocsin.formats/${project.version}</bundle>
    <bundle start-level="50">mvn:org.tocsin/org.tocsin.store/${project.version}</bundle>
    <bundle start-level="50">mvn:org.tocsin/org.tocsin.access/${project.version}</bundle>
    <bundle start-level="60">mvn:org.tocsin/org.tocsin.server/${project.version}</bundle>
  </feature>

  <feature name="tocsin-shell" version="${project.version}" description="The tocsin:* shell commands">
    <feature>tocsin-server</feature>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.shell/${project.version}</bundle>
  </feature>

  <feature name="tocsin-http" version="${project.version}" description="The HTTP API, on 127.0.0.1:8181">
    <config name="org.apache.felix.http">
      org.apache.felix.http.host = 127.0.0.1
      org.osgi.service.http.port = 8181
    </config>
    <feature>tocsin-http-core</feature>
  </feature>

  <feature name="tocsin-http-core" version="${project.version}" description="The HTTP API, for a container that says where to listen">
    <feature>tocsin-server</feature>
    <bundle start-level="40">mvn:org.apache.felix/org.apache.felix.http.servlet-api/${felix.servlet.version}</bundle>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.http/${project.version}</bundle>
    <bundle start-level="80">mvn:org.apache.felix/org.apache.felix.http.jetty12/${felix.jetty.version}</bundle>
  </feature>

  <feature name="tocsin-serial" version="${project.version}" description="Serial ports, whose native library must outlive a Command's jar">
    <bundle start-level="40">mvn:com.fazecast/jSerialComm/${jserialcomm.version}</bundle>
  </feature>

  <feature name="tocsin-command-exec" version="${project.version}" description="Runs a command line">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.exec/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-file" version="${project.version}" description="Appends a line to a file">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.file/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-webhook" version="${project.version}" description="Posts to a URL">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.webhook/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-mail" version="${project.version}" description="Sends mail over SMTP">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.mail/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-syslog" version="${project.version}" description="Sends to a syslog server">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.syslog/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-snmp-trap" version="${project.version}" description="Sends an SNMP trap or inform">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.snmp-trap/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-jabber" version="${project.version}" description="Sends an XMPP message">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.jabber/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-ssh" version="${project.version}" description="Runs a command line on another host">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.ssh/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-agent-control" version="${project.version}" description="Sends an order to a Pandora FMS agent">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.agent-control/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-sound" version="${project.version}" description="Plays a sound">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.sound/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-xmessage" version="${project.version}" description="Shows a window on an X display">
    <feature>tocsin-server</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.xmessage/${project.version}</bundle>
  </feature>

  <feature name="tocsin-command-sms" version="${project.version}" description="Sends an SMS through a GSM modem">
    <feature>tocsin-server</feature>
    <feature>tocsin-serial</feature>
    <bundle start-level="55">mvn:org.tocsin/org.tocsin.command.sms/${project.version}</bundle>
  </feature>

  <feature name="tocsin-input-pandora" version="${project.version}" description="Takes the files of Pandora FMS agents, over Tentacle or from a folder">
    <feature>tocsin-server</feature>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.input.pandora/${project.version}</bundle>
  </feature>

  <feature name="tocsin-input-prometheus" version="${project.version}" description="Takes Prometheus remote write">
    <feature>tocsin-http-core</feature>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.input.prometheus/${project.version}</bundle>
  </feature>

  <feature name="tocsin-input-syslog" version="${project.version}" description="Takes syslog messages">
    <feature>tocsin-server</feature>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.input.syslog/${project.version}</bundle>
  </feature>

  <feature name="tocsin-input-snmp-trap" version="${project.version}" description="Takes SNMP traps and informs">
    <feature>tocsin-server</feature>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.input.snmp-trap/${project.version}</bundle>
  </feature>

  <feature name="tocsin-collector-runtime" version="${project.version}" description="Runs Collectors, in the server or as a remote agent">
    <feature>tocsin-http-core</feature>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.collector.runtime/${project.version}</bundle>
  </feature>

  <feature name="tocsin-collector-host" version="${project.version}" description="Collects the CPU, memory, disks and network of this host">
    <feature>tocsin-collector-runtime</feature>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.collector.host/${project.version}</bundle>
  </feature>

  <feature name="tocsin-collector-nagios" version="${project.version}" description="Runs monitoring plugins">
    <feature>tocsin-collector-runtime</feature>
    <bundle start-level="70">mvn:org.tocsin/org.tocsin.collector.nagios/${project.version}</bundle>
  </feature>
</features>
