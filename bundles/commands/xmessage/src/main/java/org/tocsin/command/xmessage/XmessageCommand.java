package org.tocsin.command.xmessage;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.process.Tool;

/** Opens a window with the message on an X display, and leaves it there for someone to dismiss. */
@Component(service = Command.class, configurationPid = "org.tocsin.command.xmessage")
@Declaration(
    name = "xmessage",
    positionalFields = 0,
    description = "Shows a window on an X display",
    timeoutSeconds = 15,
    concurrency = 1,
    fields = {
      @Field(
          name = "display",
          label = "X display, such as :0",
          kind = TextKind.LINE,
          role = Field.Role.DESTINATION),
      @Field(name = "message", label = "Text", role = Field.Role.BODY)
    })
public final class XmessageCommand implements Command {
  private static final Pattern DISPLAY = Pattern.compile("[!-~]*:[0-9]+(\\.[0-9]+)?");

  private final Map<String, Desktop> desktops = new ConcurrentHashMap<>();
  private volatile Config config;

  /** The keys of {@code org.tocsin.command.xmessage.cfg}. */
  public @interface Config {
    String program() default "xmessage";

    String options() default "-center -xrm *international:true";

    String display() default "";

    String xauthority() default "";
  }

  /** Creates the Command, whether or not the program is installed. */
  @Activate
  public XmessageCommand(Config config) {
    this.config = config;
  }

  @Modified
  void configure(Config changed) {
    config = changed;
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    Config current = config;
    Tool tool = new Tool(current.program(), current.options());
    Optional<String> absence = tool.absence();
    if (absence.isPresent()) {
      return Outcome.rejected(absence.get());
    }
    String chosen = message.field("display").strip();
    if (!chosen.isEmpty() && !DISPLAY.matcher(chosen).matches()) {
      return Outcome.rejected("display: '" + chosen + "' is not like :0 or host:0.0");
    }
    String display = chosen.isEmpty() ? usualDisplay(current) : chosen;
    String text = message.field("message");
    try {
      return desktops
          .computeIfAbsent(display, Desktop::new)
          .show(
              tool,
              current.xauthority().strip(),
              text.isBlank() ? message.summary() : text,
              message.timeout());
    } catch (IOException e) {
      return Outcome.retryLater(Failures.describe(e));
    }
  }

  @Override
  public Optional<Health> health() {
    Config current = config;
    return new Tool(current.program(), current.options())
        .absence()
        .map(absence -> new Health(false, absence));
  }

  private static String usualDisplay(Config config) {
    return config.display().isBlank()
        ? requireNonNullElse(System.getenv("DISPLAY"), ":0")
        : config.display().strip();
  }
}
