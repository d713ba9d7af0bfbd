<!-- Measures this machine once a minute: see `tocsin modules`. Edit this file or delete it. -->
<Configuration Collector="host">
  <Generic>
    <Source>1</Source>
    <Agent Number="1" Name="localhost"/>
    <Time Between_Collections="1m"/>
  </Generic>
</Configuration>
