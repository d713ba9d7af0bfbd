package org.tocsin.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Scope;
import org.tocsin.core.text.Names;

/**
 * The one way in which views are written as JSON. Keys are snake_case, enums lower case, instants
 * ISO 8601 in UTC, and values bare numbers or strings. A duration is seconds, and its key says so.
 * Nulls are kept.
 */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder().propertyNamingStrategy(new Keys()).addModule(spellings()).build();

  private Json() {}

  /** Writes a record, collection, map or scalar on one line. */
  public static String write(@Nullable Object view) {
    try {
      return MAPPER.writeValueAsString(view);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("not a view: " + e.getOriginalMessage(), e);
    }
  }

  /** Returns an object that is written as the given text, which must be valid JSON. */
  public static Object raw(String text) {
    return new RawValue(text);
  }

  private static SimpleModule spellings() {
    return new SimpleModule()
        .addSerializer(Enum.class, writtenAs(constant -> Names.of(constant)))
        .addSerializer(Instant.class, writtenAs(Instant::toString))
        .addSerializer(Duration.class, writtenAs(Duration::toSeconds))
        .addSerializer(Value.class, writtenAs(Json::bare))
        .addSerializer(Point.class, writtenAs(DatedValue::of))
        .addSerializer(AlertKey.class, writtenAs(AlertName::of))
        .addSerializer(Scope.class, writtenAs(ScopeName::of));
  }

  private static <T> JsonSerializer<T> writtenAs(Function<T, Object> standIn) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator out, SerializerProvider provider)
          throws IOException {
        provider.defaultSerializeValue(standIn.apply(value), out);
      }
    };
  }

  /** JSON has no NaN or infinity, so those are written as strings. */
  private static Object bare(Value value) {
    return value instanceof Value.Numeric numeric && Double.isFinite(numeric.number())
        ? raw(value.asText())
        : value.asText();
  }

  private static final class Keys extends PropertyNamingStrategies.SnakeCaseStrategy {
    private static final long serialVersionUID = 1L;

    @Override
    public String nameForGetterMethod(MapperConfig<?> config, AnnotatedMethod getter, String name) {
      return translate(name) + (getter.getRawReturnType() == Duration.class ? "_seconds" : "");
    }
  }

  record DatedValue(Instant time, Value value) {
    static DatedValue of(Point point) {
      return new DatedValue(Instant.ofEpochMilli(point.time()), point.value());
    }
  }

  record AlertName(String agent, @Nullable String module, String template) {
    static AlertName of(AlertKey key) {
      return new AlertName(
          key.agent(), key.module().isEmpty() ? null : key.module(), key.template());
    }
  }

  record ScopeName(
      String level,
      @Nullable String group,
      @Nullable String agent,
      @Nullable String module,
      @Nullable String template) {
    static ScopeName of(Scope scope) {
      if (scope instanceof Scope.OfGroup group) {
        return new ScopeName("group", group.group(), null, null, null);
      }
      if (scope instanceof Scope.OfAgent agent) {
        return new ScopeName("agent", null, agent.agent(), null, null);
      }
      if (scope instanceof Scope.OfModule module) {
        return new ScopeName("module", null, module.agent(), module.module(), null);
      }
      AlertName alert = AlertName.of(((Scope.OfAlert) scope).alert());
      return new ScopeName("alert", null, alert.agent(), alert.module(), alert.template());
    }
  }
}
