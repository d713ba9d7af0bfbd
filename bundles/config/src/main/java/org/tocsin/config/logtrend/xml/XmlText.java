package org.tocsin.config.logtrend.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Place;
import org.tocsin.config.tree.TextDecoder;
import org.tocsin.core.text.Names;

/** What is done to an XML file before it is parsed. Every line keeps its number. */
public final class XmlText {
  public static final int MAX_BYTES = 1 << 20;

  private static final String QUOTED = "\"[^\"]*+\"|'[^']*+'";
  private static final Pattern ENCODING =
      Pattern.compile("\\s*+<\\?xml\\s[^>]{0,200}?encoding\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final Pattern PROLOG_PART =
      Pattern.compile(
          "(?s)\\G\\s*+(?:<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE(?:[^\\[>\"']++|"
              + QUOTED
              + "){0,20}+(?:\\[.*?]\\s*+)?>)");
  private static final Pattern ROOT = Pattern.compile("\\s*+<([\\w.:-]++)");
  private static final Pattern LOGIN =
      Pattern.compile("(?i)<(?:DataBase|Send)\\s(?:[^<>\"']++|" + QUOTED + "){0,100}+");
  private static final Pattern PASSWORD =
      Pattern.compile("(?i)(Password\\s*+=\\s*+)(" + QUOTED + ")");

  private XmlText() {}

  /** Tells by its name whether a file is XML. */
  public static boolean isXml(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  /** Reads a file, up to a byte more than {@link #decode} takes. */
  public static byte[] bytes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MAX_BYTES + 1);
    }
  }

  /** Tells whether a file has a certain root, whatever its encoding and however it goes on. */
  public static boolean hasRoot(byte[] bytes, String tag) {
    String ascii = new String(bytes, ISO_8859_1).replaceAll("[^\\x01-\\x7f]", "");
    Matcher root = ROOT.matcher(withoutProlog(ascii));
    return root.lookingAt() && root.group(1).equals(tag);
  }

  /** Decodes a file as it declares, or else as a YAML file; or throws a {@link Mistake}. */
  public static String decode(String source, byte[] bytes) {
    Place start = new Place(source, 1);
    if (bytes.length > MAX_BYTES) {
      throw new Mistake(start, "an XML file has at most 1 MiB");
    }
    Matcher declared = ENCODING.matcher(new String(bytes, ISO_8859_1));
    if (!declared.lookingAt() || declared.group(1).equalsIgnoreCase("UTF-8")) {
      return TextDecoder.decode(source, bytes);
    }
    String encoding = declared.group(1);
    try {
      return Charset.forName(encoding).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (IllegalArgumentException unknown) {
      throw new Mistake(start, "there is no encoding " + Names.quote(encoding));
    } catch (CharacterCodingException e) {
      throw new Mistake(start, "this is not " + encoding + " text, as it declares");
    }
  }

  /** Tells whether {@link #decode} has to guess a file's code page. */
  public static boolean isGuessed(byte[] bytes) {
    Matcher declared = ENCODING.matcher(new String(bytes, ISO_8859_1));
    return (!declared.lookingAt() || declared.group(1).equalsIgnoreCase("UTF-8"))
        && TextDecoder.isGuessed(bytes);
  }

  /** Empties the passwords of {@code <DataBase>} and {@code <Send>}, in comments too. */
  public static String withoutPasswords(String text) {
    return LOGIN.matcher(text).replaceAll(tag -> Matcher.quoteReplacement(emptied(tag.group())));
  }

  private static String emptied(String tag) {
    return PASSWORD.matcher(tag).replaceAll(found -> "$1\"\"" + lineBreaks(found.group(2)));
  }

  /** Removes what stands before the root, so that the parser never learns of a DTD. */
  static String withoutProlog(String text) {
    Matcher part = PROLOG_PART.matcher(text);
    int end = 0;
    while (part.find()) {
      end = part.end();
    }
    return lineBreaks(text.substring(0, end)) + text.substring(end);
  }

  private static String lineBreaks(String text) {
    return text.replaceAll("[^\\n]", "");
  }
}
