package org.tocsin.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.core.definition.SourceFile;

class SourceFolderTest {
  private static final String WESTERN = "tags:\r\n  - {name: Größe’s €}\r\n";

  @TempDir Path folder;

  @Test
  void tellsDefinitionsFromTestsAndLitter() throws Exception {
    for (String name :
        List.of(
            "b.yaml",
            "a/c.YML",
            "a/d.ics",
            "a/c.test.yaml",
            ".e.yaml",
            ".git/f.test.yaml",
            "b.yaml~")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "");
    }

    assertThat(source().read())
        .extracting(SourceFile::name)
        .containsExactly("etc/a/c.YML", "etc/a/d.ics", "etc/b.yaml");
    assertThat(source().ruleTests()).containsExactly(folder.resolve("a/c.test.yaml"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,false",
    "windows-1252,false"
  })
  void readsWhatEditorsSave(String charset, boolean marked) throws Exception {
    assertThat(read(((marked ? "\ufeff" : "") + WESTERN).getBytes(charset))).isEqualTo(WESTERN);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Сервер", "windows-1250,Błąd", "Shift_JIS,サーバー", "EUC-KR,서버실"})
  void otherCodePagesMustBeNamed(String charset, String word) throws Exception {
    String text = "tags:\n  - name: " + word + "\n";

    assertThatThrownBy(() -> read(text.getBytes(charset)))
        .hasMessageContainingAll("etc/a.yaml:2: ", "# encoding:");
    assertThat(read(("# encoding: " + charset + "\n" + text).getBytes(charset))).endsWith(text);
  }

  @Test
  void aGuessedCodePageGetsAWarning() throws Exception {
    read(WESTERN.getBytes("windows-1252"));
    assertThat(Fixtures.load(source().read()).warnings())
        .singleElement()
        .asString()
        .startsWith("etc/a.yaml:2: this is not UTF-8, so it is read as Windows-1252, with 'ö'");
    read(("# encoding: windows-1252\n" + WESTERN).getBytes("windows-1252"));
    assertThat(Fixtures.load(source().read()).warnings()).isEmpty();
  }

  @Test
  void oneBadByteDoesNotTurnUtf8IntoACodePage() {
    byte[] bytes = "# é\n# ?\n".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xe9;

    assertThatThrownBy(() -> read(bytes)).hasMessageStartingWith("etc/a.yaml:2: this is not UTF-8");
  }

  @Test
  void mendsAnIcalendarLineFoldedWithinACharacter() throws Exception {
    byte[] bytes =
        "BEGIN:VCALENDAR\r\nSUMMARY:F\u00c3\r\n \u00aate".getBytes(Charset.forName("ISO-8859-1"));

    assertThat(read(bytes)).endsWith("Fê\r\n te");
  }

  @Test
  void refusesAHugeFileUnread() throws Exception {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("a.yaml").toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }

    assertThatThrownBy(() -> source().read())
        .hasMessage("etc/a.yaml:1: the file is larger than 64 MiB");
  }

  @Test
  void aDanglingLinkIsNotADeletion() throws Exception {
    Files.createSymbolicLink(folder.resolve("a.yaml"), folder.resolve("gone"));

    assertThatThrownBy(() -> source().read())
        .hasMessage("etc/a.yaml: there is no such file or folder");
  }

  private String read(byte[] bytes) throws IOException, InvalidDefinitionsException {
    Files.write(folder.resolve("a.yaml"), bytes);
    return source().read().get(0).text();
  }

  private SourceFolder source() {
    return new SourceFolder(folder, Path.of("etc"));
  }
}
