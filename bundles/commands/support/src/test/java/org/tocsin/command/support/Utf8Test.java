package org.tocsin.command.support;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class Utf8Test {
  @Property(seed = "4", tries = 500)
  void keepsAsManyWholeCharactersAsFit(
      @ForAll String start, @ForAll @IntRange(min = 3, max = 60) int limit) {
    String text = start + "😀é";
    String cut = Utf8.cut(text, limit);
    if (Utf8.length(text) <= limit) {
      assertThat(cut).isEqualTo(text);
    } else {
      assertThat(Utf8.length(cut)).isBetween(limit - 3, limit);
      assertThat(cut).endsWith("...");
      assertThat(text).startsWith(cut.substring(0, cut.length() - 3));
    }
  }
}
