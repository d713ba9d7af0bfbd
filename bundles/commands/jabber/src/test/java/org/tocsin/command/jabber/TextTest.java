package org.tocsin.command.jabber;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({"ack K7M2PQ, ''", "' Ack  k7m2pq. ', ''", "'ACK K7M2PQ: on\nit', on it"})
  void readsAnAcknowledgement(String text, String reason) {
    assertThat(AckRequest.parse(text)).contains(new AckRequest("K7M2PQ", reason));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "ack", "ackK7M2PQ", "don't ack K7M2PQ", "> ack K7M2PQ", "ack K7M2PQ?"})
  void takesNothingElseForOne(String text) {
    assertThat(AckRequest.parse(text)).isEmpty();
  }

  @Property(seed = "4", tries = 300)
  void keepsAnyReasonToOneLine(@ForAll String reason) {
    AckRequest request = AckRequest.parse("ack K7M2PQ " + reason).orElseThrow();
    assertThat(request.code()).isEqualTo("K7M2PQ");
    assertThat(request.reason()).doesNotContainPattern("\\p{Cc}");
  }

  @Property(seed = "4", tries = 300)
  void makesAnyBodyFitForXml(@ForAll List<@IntRange(max = 0xFFFF) Integer> units)
      throws XMLStreamException {
    StringBuilder text = new StringBuilder("]]>");
    units.forEach(unit -> text.append((char) unit.intValue()));
    String xml = new Body(XmppText.body(text.toString())).toXML().toString();
    XMLStreamReader reader =
        XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(xml));
    reader.nextTag();
    assertThat(reader.getElementText()).hasSameSizeAs(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "localhost", "a b@localhost", "a@", "a\u0001@localhost", "a@b/\uFFFF"})
  void refusesABadAddress(String text) {
    assertThat(XmppText.address(text)).isEmpty();
  }
}
