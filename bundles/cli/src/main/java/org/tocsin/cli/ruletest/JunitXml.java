package org.tocsin.cli.ruletest;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes verdicts in the XML that CI servers read: a suite for each file. */
public final class JunitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Replaces a file, creating its folder if need be. */
  public static void write(List<Verdict> verdicts, Path file) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out))
          .document(verdicts);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private void document(List<Verdict> verdicts) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    startCounted("testsuites", "tocsin", verdicts);
    Map<String, List<Verdict>> byFile =
        verdicts.stream()
            .collect(Collectors.groupingBy(Verdict::file, LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Verdict>> suite : byFile.entrySet()) {
      startCounted("testsuite", suite.getKey(), suite.getValue());
      for (Verdict verdict : suite.getValue()) {
        testCase(verdict);
      }
      xml.writeEndElement();
    }
    xml.writeEndDocument();
    xml.flush();
  }

  private void startCounted(String element, String name, List<Verdict> verdicts)
      throws XMLStreamException {
    start(element, name);
    xml.writeAttribute("tests", Integer.toString(verdicts.size()));
    xml.writeAttribute("failures", count(verdicts, Verdict.Result.FAILED));
    xml.writeAttribute("errors", count(verdicts, Verdict.Result.ERROR));
  }

  private void testCase(Verdict verdict) throws XMLStreamException {
    start("testcase", verdict.name());
    xml.writeAttribute("classname", legal(verdict.file()));
    if (verdict.result() != Verdict.Result.PASSED) {
      xml.writeStartElement(verdict.result() == Verdict.Result.FAILED ? "failure" : "error");
      xml.writeAttribute("message", legal(verdict.lines().get(0)));
      xml.writeCharacters(legal(String.join("\n", verdict.lines())));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void start(String element, String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", legal(name));
  }

  private static String count(List<Verdict> verdicts, Verdict.Result result) {
    return Long.toString(verdicts.stream().filter(verdict -> verdict.result() == result).count());
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
