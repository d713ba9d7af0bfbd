package org.tocsin.cli.offline;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.DateOrder;
import org.tocsin.core.text.Encodings;
import org.tocsin.core.text.Names;
import org.tocsin.formats.Dialect;
import org.tocsin.formats.Dialect.DecimalMark;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that settle what a file leaves ambiguous. */
final class DialectOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encoding.class,
      description = "The code page of files that are not Unicode, such as windows-1250.")
  @Nullable Charset encoding;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      converter = Dates.class,
      description = "How to read 03/04/2026: day_first or month_first.")
  @Nullable DateOrder dates;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      converter = Decimal.class,
      description = "The decimal mark in CSV: point or comma. The other groups thousands.")
  @Nullable DecimalMark decimal;

  Dialect stated() {
    return new Dialect(encoding, dates, decimal);
  }

  private static <E extends Enum<E>> E oneOf(Class<E> type, String word) {
    String name = word.replace('-', '_').toLowerCase(Locale.ROOT);
    List<String> names = EnumSet.allOf(type).stream().map(Names::of).toList();
    if (!names.contains(name)) {
      throw new TypeConversionException(
          Names.quote(word) + " is not " + String.join(" or ", names));
    }
    return Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      return Encodings.named(name)
          .orElseThrow(
              () -> new TypeConversionException("no encoding is named " + Names.quote(name)));
    }
  }

  static final class Dates implements ITypeConverter<DateOrder> {
    @Override
    public DateOrder convert(String word) {
      return oneOf(DateOrder.class, word);
    }
  }

  static final class Decimal implements ITypeConverter<DecimalMark> {
    @Override
    public DecimalMark convert(String word) {
      return oneOf(DecimalMark.class, word);
    }
  }
}
