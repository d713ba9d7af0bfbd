package org.tocsin.cli.logtrend;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.logtrend.LogTrendFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Check complex alarm files, and install them in etc/tocsin.")
final class ComplexAlarm extends Tool {
  private static final String IGNORED = "Ignored: alarms are evaluated at each sample.";

  @Option(names = "--register", description = "Changes nothing: to run an alarm is to register it.")
  boolean register;

  @Option(names = "--frequency", paramLabel = "MINUTES", description = IGNORED)
  @Nullable String frequency;

  @Option(names = "--daemon", description = IGNORED)
  boolean daemon;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file, or a folder of .xml files.")
  List<Path> paths = new ArrayList<>();

  private final Path definitions;
  private final Shell shell;

  ComplexAlarm(Path definitions, Shell shell) {
    this.definitions = definitions;
    this.shell = shell;
  }

  @Override
  void run(PrintWriter out) throws ToolException, IOException {
    if (frequency != null || daemon) {
      tell("--frequency and --daemon are ignored: the server evaluates alarms at each sample");
    }
    AlarmFiles files = new AlarmFiles(definitions);
    for (Path path : paths) {
      for (Path file : alarmsAt(path)) {
        files.add(file);
      }
    }
    files.check().forEach(this::tell);
    List<String> accounts = files.install();
    try {
      shell.run("reload");
    } catch (ToolException e) {
      if (e.exitCode() == 1) {
        files.undo();
        throw new ToolException(
            "nothing is installed, as the server refused:\n" + e.getMessage(), e);
      }
      tell("the alarms take effect once the server reads them: " + e.getMessage());
    }
    accounts.forEach(out::println);
  }

  private List<Path> alarmsAt(Path path) throws ToolException, IOException {
    if (!Files.isDirectory(path)) {
      if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
        throw new ToolException(path + ": there is no such file, or it cannot be read");
      }
      if (!LogTrendFiles.isComplexAlarm(path)) {
        throw new ToolException(path + ": it is not XML that starts with <ComplexAlarm>");
      }
      return List.of(path);
    }
    List<Path> alarms = new ArrayList<>();
    try (Stream<Path> entries = Files.list(path)) {
      for (Path file :
          entries
              .filter(AlarmFiles::isReadByServer)
              .filter(Files::isRegularFile)
              .sorted()
              .toList()) {
        if (LogTrendFiles.isComplexAlarm(file)) {
          alarms.add(file);
        } else {
          tell(file + " is left out: it does not start with <ComplexAlarm>");
        }
      }
    }
    if (alarms.isEmpty()) {
      throw new ToolException(path + ": there is no complex alarm in this folder");
    }
    return alarms;
  }
}
