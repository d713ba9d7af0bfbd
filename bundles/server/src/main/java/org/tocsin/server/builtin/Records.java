package org.tocsin.server.builtin;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.tocsin.api.command.Command;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Notice;

/** Where the built-in Commands write. Each call returns once its record is on disk. */
public interface Records {

  /** The built-in Commands that write to the store. */
  List<Class<? extends Command>> STORE_COMMANDS =
      List.of(
          AuditCommand.class, EventCommand.class, ValidateEventCommand.class, NotifyCommand.class);

  /** All the built-in Commands. */
  List<Class<? extends Command>> COMMANDS =
      Stream.concat(STORE_COMMANDS.stream(), Stream.of(AlertLogCommand.class)).toList();

  void audit(String user, String text) throws UnavailableException;

  void log(LoggedEvent event) throws UnavailableException;

  /** Validates a module's events, and returns how many were not already. */
  int validateEvents(String agent, String module) throws UnavailableException;

  void leave(List<Notice> notices) throws UnavailableException;

  /** Returns the zone of the definitions. */
  ZoneId zone();

  /** Returns the folder that holds the server's state. */
  Path stateFolder();
}
