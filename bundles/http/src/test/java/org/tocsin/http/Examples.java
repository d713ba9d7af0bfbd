package org.tocsin.http;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.view.Page;

/**
 * Makes a value of any view type, so that a part added to a view reaches the tests by itself.
 *
 * @param variant picks enum constants and subtypes; an odd one leaves nullable parts null
 */
record Examples(int variant) {
  private static final Map<Type, Object> SCALARS =
      Map.of(
          String.class,
          "{}",
          int.class,
          1,
          long.class,
          2L,
          Long.class,
          3L,
          double.class,
          0.5,
          boolean.class,
          true,
          Instant.class,
          Instant.EPOCH,
          Duration.class,
          Duration.ofMinutes(1),
          ZoneId.class,
          ZoneOffset.UTC);

  Object of(Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      Object item = of(generic.getActualTypeArguments()[0]);
      if (generic.getRawType() == Page.class) {
        return new Page<>(List.of(item), 0, 1);
      }
      if (generic.getRawType() == SortedMap.class) {
        return new TreeMap<>(Map.of(item, of(generic.getActualTypeArguments()[1])));
      }
      if (generic.getRawType() == Map.class) {
        return Map.of(item, item);
      }
      return generic.getRawType() == Set.class ? Set.of(item) : List.of(item);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum()) {
      return pick(plain.getEnumConstants());
    }
    if (plain.isSealed()) {
      return of(pick(plain.getPermittedSubclasses()));
    }
    return plain.isRecord() ? record(plain) : SCALARS.get(plain);
  }

  private Object record(Class<?> type) throws ReflectiveOperationException {
    List<Object> parts = new ArrayList<>();
    List<Class<?>> types = new ArrayList<>();
    for (RecordComponent part : type.getRecordComponents()) {
      boolean leftOut =
          variant % 2 == 1 && part.getAnnotatedType().isAnnotationPresent(Nullable.class);
      parts.add(leftOut ? null : of(part.getGenericType()));
      types.add(part.getType());
    }
    return type.getConstructor(types.toArray(Class<?>[]::new)).newInstance(parts.toArray());
  }

  private <T> T pick(T[] all) {
    return all[variant % all.length];
  }
}
