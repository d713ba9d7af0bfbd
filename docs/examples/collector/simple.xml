<Configuration Collector="simple">
  <Generic>
    <Source>1</Source>
    <Agent Number="2" Name="tutorial"/>
    <Time Between_Collections="10s"/>
  </Generic>
  <Specific>
    <Yellow Limit="1" Interval="3">
      <Action>
        <File Path="var/yellow.log">_timestamp_ _agent_ has turned yellow</File>
      </Action>
    </Yellow>
  </Specific>
</Configuration>
