package org.tocsin.it.probe;

import java.util.List;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Session;

/** A shell command that shows a test what reaches it. */
@Service
@Command(scope = "tocsin", name = "probe", description = "Prints each argument in brackets.")
public class Probe implements Action {
  @Reference private Session session;

  @Option(name = "--fail", description = "Throw, with this message.")
  private String failure;

  @Option(name = "--karaf", description = "Run this line in Karaf's shell.")
  private String line;

  @Argument(multiValued = true)
  private List<String> words = List.of();

  @Override
  public Object execute() throws Exception {
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
    words.forEach(word -> System.out.println("[" + word + "]"));
    return line == null ? null : session.execute(line);
  }
}
