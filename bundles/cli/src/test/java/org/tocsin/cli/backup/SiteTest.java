package org.tocsin.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.core.state.Notice;
import org.tocsin.core.view.Paging;
import org.tocsin.store.Store;
import org.tocsin.store.jdbc.JdbcStore;

class SiteTest {
  private static final String SUM_OF_NOTHING =
      "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

  @TempDir Path folder;
  private Path source;
  private Path target;
  private Path backup;

  @BeforeEach
  void backUp() throws IOException {
    source = folder.resolve("source");
    target = Files.createDirectory(folder.resolve("target"));
    backup = folder.resolve("backup.zip");
    for (String name :
        List.of(
            "etc/tocsin/team/rules.yaml",
            "etc/org.tocsin.command.mail.cfg",
            "etc/startup.properties",
            "deploy/own.jar",
            "deploy/replaced.jar",
            "var/admin.token",
            "var/older.zip")) {
      write(source, name, "saved");
    }
    Files.setPosixFilePermissions(
        source.resolve("var/admin.token"), PosixFilePermissions.fromString("rw-------"));
    write(source, "deploy/stock.jar", "");
    write(
        source, "deploy/.stock", "%1$s *replaced.jar\n%1$s *stock.jar\n".formatted(SUM_OF_NOTHING));
    leaveNotice(source, "saved");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    site(source).backUp(out);
    Files.write(backup, out.toByteArray());
  }

  @Test
  void bringsBackTheDatabaseAndWhatNoReleaseShips() throws IOException {
    write(target, "etc/tocsin/example.yaml", "stock");

    site(target).restore(backup, false, true);

    assertThat(notices(target)).containsExactly("saved");
    assertThat(OwnFiles.of(target, Optional.empty(), message -> {}))
        .containsOnlyKeys(
            "deploy/own.jar",
            "deploy/replaced.jar",
            "etc/org.tocsin.command.mail.cfg",
            "etc/tocsin/team/rules.yaml",
            "var/admin.token")
        .allSatisfy((name, file) -> assertThat(file).hasContent("saved"));
    assertThat(Stream.of("etc/startup.properties", "deploy/stock.jar", "var/older.zip"))
        .noneMatch(name -> Files.exists(target.resolve(name)));
    assertThat(Files.getPosixFilePermissions(target.resolve("var/admin.token")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void replacesDataOnlyByForceAndCanBeUndone() throws IOException {
    write(target, "etc/tocsin/newer.yaml", "newer");
    leaveNotice(target, "newer");
    assertThatThrownBy(() -> site(target).restore(backup, false, true))
        .hasMessageContaining("--force");
    assertThat(notices(target)).containsExactly("newer");

    site(target).restore(backup, true, true);
    assertThat(notices(target)).containsExactly("saved");
    assertThat(target.resolve("etc/tocsin/newer.yaml")).doesNotExist();

    try (Stream<Path> files = Files.list(target.resolve("var"))) {
      Path kept = files.filter(Archive::isOne).findFirst().orElseThrow();
      site(target).restore(kept, true, true);
    }
    assertThat(notices(target)).containsExactly("newer");
    assertThat(target.resolve("etc/tocsin/newer.yaml")).hasContent("newer");
  }

  @Test
  void canLeaveTheFilesAlone() throws IOException {
    site(target).restore(backup, false, false);

    assertThat(notices(target)).containsExactly("saved");
    assertThat(target.resolve("etc")).doesNotExist();
  }

  @Test
  void aBackupThatIsCutShortIsRefusedBeforeAnyChange() throws IOException {
    byte[] whole = Files.readAllBytes(backup);
    for (int length = 0; length < whole.length; length += 37) {
      Files.write(backup, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> site(target).restore(backup, true, true))
          .hasMessageContaining("cut short");
    }
    assertThat(target.resolve("var")).isDirectoryNotContaining("glob:**.{db,zip}");
  }

  /** A bit may be one that nothing depends on, such as that of a file's date. */
  @Test
  void aFlippedBitIsRefusedOrHarmless() throws IOException {
    byte[] whole = Files.readAllBytes(backup);
    List<String> contents = contentsOf(backup);
    Random random = new Random(1);
    for (int position = 0; position < whole.length; position++) {
      byte[] damaged = whole.clone();
      damaged[position] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(contentsOf(Files.write(backup, damaged))).isEqualTo(contents);
      } catch (BackupException e) {
        assertThat(e).hasMessageContaining("damaged");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"format=2, newer Tocsin", "format=1;mode.etc/../bin/tocsin=rwx------, not belong"})
  void refusesAManifestThatItDidNotWrite(String lines, String reason) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(backup))) {
      out.putNextEntry(new ZipEntry("tocsin-backup.properties"));
      out.write(lines.replace(';', '\n').getBytes(UTF_8));
    }
    assertThatThrownBy(() -> site(target).restore(backup, true, true)).hasMessageContaining(reason);
  }

  @Test
  void refusesADatabaseThatTheServerDoesNotUse() throws IOException {
    assertThatThrownBy(() -> site(target).backUp(new ByteArrayOutputStream()))
        .hasMessageContaining("no server has used");
    write(source, "var/uses-db-url", "");
    assertThatThrownBy(() -> site(source)).hasMessageContaining("TOCSIN_DB_URL");
  }

  private static List<String> contentsOf(Path file) throws IOException {
    try (Archive archive = Archive.open(file)) {
      List<String> contents = new ArrayList<>();
      for (String name : archive.files()) {
        contents.add(name + Arrays.toString(archive.read(name).readAllBytes()));
      }
      contents.add(Arrays.toString(archive.database().readAllBytes()));
      return contents;
    }
  }

  private static Site site(Path home) throws IOException {
    return new Site(home, null, message -> {});
  }

  private static void write(Path home, String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    Files.writeString(home.resolve(name), text);
  }

  private static void leaveNotice(Path home, String text) {
    try (Store store = open(home)) {
      store.logs().addNotices(List.of(new Notice(1, "ann", "title", text)));
    }
  }

  private static List<String> notices(Path home) {
    try (Store store = open(home)) {
      return store.logs().notices(null, Paging.FIRST).items().stream().map(Notice::text).toList();
    }
  }

  private static Store open(Path home) {
    Store store = new JdbcStore("jdbc:sqlite:" + home.resolve("var/tocsin.db"));
    store.claim();
    return store;
  }
}
