package org.tocsin.command.support;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EndpointTest {
  @ParameterizedTest
  @CsvSource({
    "web-1.example.org, web-1.example.org, 162",
    "192.0.2.1:1162, 192.0.2.1, 1162",
    "2001:db8::1, 2001:db8::1, 162",
    "[::1], ::1, 162",
    "[fe80::1%eth0]:65535, fe80::1%eth0, 65535"
  })
  void readsHostAndPort(String text, String host, int port) {
    assertThat(Endpoint.parse(text, 162)).contains(new Endpoint(host, port));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ":22", "a:", "a:0", "a:65536", "a:b", "a b", "-a", "*", "[a]", "a\n"})
  void refusesAnythingElse(String text) {
    assertThat(Endpoint.parse(text, 162)).isEmpty();
  }

  @Property(seed = "4", tries = 2000)
  void readsWhatItWrites(
      @ForAll @Chars({'a', '1', ':', '[', ']', '.'}) @StringLength(max = 9) String text) {
    Endpoint.parse(text, 7)
        .ifPresent(read -> assertThat(Endpoint.parse(read.toString(), 8)).contains(read));
  }
}
