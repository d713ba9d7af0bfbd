package org.tocsin.cli.logtrend;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write the skeleton of a complex alarm file.")
final class BuildDescFileSquel extends DatabaseTool {
  private static final String SKELETON =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Edit this file, and then install it with ComplexAlarm. -->
      <ComplexAlarm>
        <!-- GetSourcesList and GetListOfAgentsOnSource show these two. -->
        <Source>1</Source>
        <Agent>1</Agent>
        <!-- Each alarm of an agent has its own. -->
        <Number>1</Number>
        <Name>Busy for an hour</Name>
        <!-- Info, Warning or Error. -->
        <Level><Warning/></Level>
        <Action>
          <Syslog>_agent_ has been busy for an hour</Syslog>
          <!--
          <Mail Address="ops@example.org" Subject="_agent_ is busy">Text</Mail>
          <SMS InternationalPhone="+447700900123">Text</SMS>
          <Execute>/usr/local/bin/script</Execute>
          <Xmessage Display=":0.0">Text</Xmessage>
          -->
        </Action>
        <!-- GetListOfVariables shows the names. -->
        <Equation>superior(cpu, 90) AND duration(3600)</Equation>
      </ComplexAlarm>
      """;

  @Parameters(paramLabel = "FILE.xml", description = "The file to create.")
  Path file = Path.of("");

  @Override
  void print(PrintWriter out) throws ToolException, IOException {
    try {
      Files.writeString(file, SKELETON, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new ToolException(file + " exists already, and is left as it is", e);
    } catch (NoSuchFileException e) {
      throw new ToolException(file + ": there is no such folder", e);
    }
    out.println("Wrote " + file + ". Edit it, and then install it with ComplexAlarm.");
  }
}
