package org.tocsin.command.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.util.converter.Converters;
import org.tocsin.api.Value;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.WorkingFolder;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

class FileCommandTest extends CommandContract {
  @TempDir Path home;

  @Override
  protected Scenario delivering() {
    return new Scenario(command(Map.of()), line("alerts.log", "hello"));
  }

  @Override
  protected Scenario unavailable() throws IOException {
    Files.createFile(home.resolve("in-the-way"));
    return new Scenario(command(Map.of()), line("in-the-way/alerts.log", "hello"));
  }

  @Override
  protected Scenario refusing() throws Exception {
    assertThat(new ProcessBuilder("mkfifo", home + "/fifo").start().waitFor()).isZero();
    return new Scenario(command(Map.of()), line("fifo", "hello"));
  }

  @Override
  protected Optional<Scenario> hanging() {
    return Optional.empty();
  }

  @Test
  void appendsOneLineForEachMessageAndCreatesFolders() throws Exception {
    send(line("var/log/alerts.log", "first\nof _data_\n").value(Value.of("é\r\n磁盘")));
    send(line("var/log/alerts.log", "second").recovered());

    assertThat(Files.readString(home.resolve("var/log/alerts.log")))
        .isEqualTo("first of é  磁盘\n[RECOVER]second\n");
  }

  @Test
  void writesTheSummaryWhenThereIsNoMessage() throws Exception {
    TestMessage message = line(home + "/alerts.log", "");

    send(message);

    assertThat(home.resolve("alerts.log")).hasContent(message.build().summary());
  }

  @Test
  void followsARotation() throws Exception {
    FileCommand command = command(Map.of());
    command.send(line("alerts.log", "old").build());
    Files.move(home.resolve("alerts.log"), home.resolve("alerts.log.1"));

    command.send(line("alerts.log", "new").build());

    assertThat(home.resolve("alerts.log.1")).hasContent("old");
    assertThat(home.resolve("alerts.log")).hasContent("new");
  }

  @Test
  void startsAfreshAfterHalfALine() throws Exception {
    Files.writeString(home.resolve("alerts.log"), "hal");

    send(line("alerts.log", "whole"));

    assertThat(home.resolve("alerts.log")).hasContent("hal\nwhole");
  }

  @Test
  void keepsAnAgentsNameWithinTheFolder() throws Exception {
    send(line("logs/_agent_", "hello").agent("../escaped"));

    assertThat(home.resolve("logs/.._escaped")).hasContent("hello");
  }

  @Test
  void writesThroughALinkedFolder() throws Exception {
    Files.createSymbolicLink(home.resolve("link"), Files.createDirectory(home.resolve("real")));

    send(line("link/alerts.log", "hello"));

    assertThat(home.resolve("real/alerts.log")).hasContent("hello");
  }

  @Test
  void startsRelativePathsInTheConfiguredDirectory() throws Exception {
    command(Map.of("directory", "var")).send(line("alerts.log", "hello").build());

    assertThat(home.resolve("var/alerts.log")).hasContent("hello");
  }

  private void send(TestMessage message) throws InterruptedException {
    assertThat(command(Map.of()).send(message.build())).isInstanceOf(Outcome.Delivered.class);
  }

  private FileCommand command(Map<String, String> keys) {
    FileCommand command =
        new FileCommand(WorkingFolder.of(Map.of("karaf.base", home.toString())::get, ""));
    command.configure(Converters.standardConverter().convert(keys).to(FileCommand.Config.class));
    return command;
  }

  private static TestMessage line(String path, String text) {
    return TestMessage.to(FileCommand.class).field("path", path).field("message", text);
  }
}
