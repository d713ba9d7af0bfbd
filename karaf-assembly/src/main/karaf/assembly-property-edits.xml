<?xml version="1.0" encoding="UTF-8"?>
<property-edits xmlns="http://karaf.apache.org/tools/property-edits/1.0.0">
  <edits>
    <!-- The launcher overrides these with etc/org.tocsin.listeners.cfg. -->
    <edit>
      <file>system.properties</file>
      <operation>put</operation>
      <key>org.apache.felix.http.host</key>
      <value>127.0.0.1</value>
    </edit>
    <edit>
      <file>system.properties</file>
      <operation>put</operation>
      <key>org.osgi.service.http.port</key>
      <value>8181</value>
    </edit>
    <edit>
      <file>org.apache.karaf.shell.cfg</file>
      <operation>put</operation>
      <key>sshHost</key>
      <value>${tocsin.ssh.address:-127.0.0.1}</value>
    </edit>
    <edit>
      <file>org.apache.karaf.shell.cfg</file>
      <operation>put</operation>
      <key>sshPort</key>
      <value>${tocsin.ssh.port:-8101}</value>
    </edit>

    <!-- The access bundle provides the realm, and the launcher the key. -->
    <edit>
      <file>org.apache.karaf.shell.cfg</file>
      <operation>put</operation>
      <key>sshRealm</key>
      <value>tocsin</value>
    </edit>
    <edit>
      <file>org.apache.karaf.shell.cfg</file>
      <operation>put</operation>
      <key>hostKey</key>
      <value>${karaf.base}/var/host.key</value>
    </edit>
    <edit>
      <file>org.apache.karaf.shell.cfg</file>
      <operation>put</operation>
      <key>sftpEnabled</key>
      <value>false</value>
    </edit>

    <!-- The launcher holds the lock, and a signal stops the server. -->
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>karaf.lock</key>
      <value>false</value>
    </edit>
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>karaf.shutdown.port</key>
      <value>-1</value>
    </edit>
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>karaf.shutdown.timeout</key>
      <value>30000</value>
    </edit>
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>karaf.pid.file</key>
      <value>${karaf.data}/karaf.pid</value>
    </edit>

    <!-- Commands start after the core and, as a rule, before the server. -->
    <edit>
      <file>org.apache.felix.fileinstall-deploy.cfg</file>
      <operation>put</operation>
      <key>felix.fileinstall.start.level</key>
      <value>55</value>
    </edit>
    <edit>
      <file>org.apache.felix.fileinstall-deploy.cfg</file>
      <operation>put</operation>
      <key>felix.fileinstall.active.level</key>
      <value>55</value>
    </edit>
    <edit>
      <file>org.apache.felix.fileinstall-deploy.cfg</file>
      <operation>put</operation>
      <key>felix.fileinstall.poll</key>
      <value>500</value>
    </edit>
    <edit>
      <file>org.apache.felix.fileinstall-deploy.cfg</file>
      <operation>put</operation>
      <key>felix.fileinstall.filter</key>
      <value>.*[.]jar</value>
    </edit>

    <!-- Otherwise a start rewrites files in etc/, which a crash could leave cut short. -->
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>karaf.shutdown.command</key>
      <value>unused</value>
    </edit>
    <edit>
      <file>custom.properties</file>
      <operation>put</operation>
      <key>felix.fileinstall.enableConfigSave</key>
      <value>false</value>
    </edit>
  </edits>
</property-edits>
