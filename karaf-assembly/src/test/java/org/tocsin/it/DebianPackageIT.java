package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.it.Operator.eventually;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life of the package, by the real dpkg. No systemd runs, so the test starts the service. */
@Tag("peers")
class DebianPackageIT {
  /**
   * As the unit does: under its account, with no way up, and with only its own folders to write.
   */
  private static final String START =
      """
      unit=/lib/systemd/system/tocsin.service
      setting() { sed -n "s/^$1=//p" $unit; }
      unshare -m sh -ec "
        for folder in $(setting ReadWritePaths) /var/lib/$(setting StateDirectory) \\
          /var/cache/$(setting CacheDirectory) /var/log/$(setting LogsDirectory); do
          mount --bind \\$folder \\$folder
        done
        mount -o remount,bind,ro /
        umask $(setting UMask)
        exec setpriv --reuid $(setting User) --regid $(setting Group) --init-groups --no-new-privs \\
          $(setting ExecStart)" >/tmp/console 2>&1 &
      until grep -q 'Tocsin has started' /tmp/console; do
        kill -0 $! || { cat /tmp/console; exit 1; }
        sleep 0.2
      done
      """;

  private static final String STOP =
      """
      pid=$(cat /var/cache/tocsin/karaf.pid)
      kill "$pid"
      while grep -qs '^State:.[^Z]' "/proc/$pid/status"; do sleep 0.2; done
      rm /tmp/console
      """;

  /** The next release changes three plugins and a setting, drops a plugin, and adds one. */
  private static final String NEXT_RELEASE =
      """
      dpkg-deb -R /mnt/*.deb /tmp/next
      sed -i 's/^Version: .*/&+next/' /tmp/next/DEBIAN/control
      rm /tmp/next/DEBIAN/md5sums
      echo '# next' >>/tmp/next/etc/tocsin/org.tocsin.command.syslog.cfg
      cd /tmp/next/usr/share/tocsin/plugins
      for name in file jabber sound; do echo next >>org.tocsin.command.$name.jar; done
      mv org.tocsin.command.xmessage.jar added.jar
      sha256sum -b *.jar >.stock
      dpkg-deb -Znone -b /tmp/next /tmp/next.deb
      """;

  private TestRoot root;

  @Test
  void installsAlertsUpgradesAndGoes(@TempDir Path scratch) throws Exception {
    try (TestRoot entered = new TestRoot(scratch, Path.of(System.getProperty("tocsin.deb")))) {
      root = entered;
      install();
      alertAsTheServiceUser();
      upgrade();
      remove();
    }
  }

  private void install() throws Exception {
    root.run("dpkg -i /mnt/*.deb; systemd-analyze verify tocsin.service");

    assertThat(root.run("id -Gn tocsin")).isEqualTo("tocsin dialout\n");
    assertThat(root.run("systemctl --root=/ is-enabled tocsin")).isEqualTo("enabled\n");
    assertThat(root.run("stat -c '%U:%G %a' /etc/default/tocsin /etc/tocsin /var/lib/tocsin"))
        .isEqualTo("root:tocsin 640\ntocsin:tocsin 2750\ntocsin:tocsin 700\n");
    assertThat(root.run("find /usr/share/tocsin ! -type l '(' ! -user root -o -perm /022 ')'"))
        .isEmpty();
  }

  private void alertAsTheServiceUser() throws Exception {
    root.run(
        """
        echo 'TOCSIN_JAVA_OPTS="-XX:TieredStopAtLevel=1 -Dodd=a&b$c"' >>/etc/default/tocsin
        sed -i s/FIRED/MINE/ /etc/tocsin/definitions/example.yaml
        """);
    root.run(START + "tocsin send demo cpu 95");

    awaitAlert("MINE demo: cpu is 95");
    assertThat(root.run("cat /proc/$(cat /var/cache/tocsin/karaf.pid)/cmdline"))
        .contains("-Dodd=a&b$c");
    assertThat(root.run("cat /var/log/tocsin/karaf.log").lines())
        .isNotEmpty()
        .filteredOn(line -> line.contains("| ERROR |"))
        .isEmpty();
    assertThat(root.run("cd /root; tocsin backup saved.zip 2>/dev/null; stat -c '%U %a' saved.zip"))
        .isEqualTo("root 600\n");
  }

  private void upgrade() throws Exception {
    root.run(STOP + NEXT_RELEASE);
    assertThat(root.run("cd /root; tocsin restore --force saved.zip")).contains("Restored SQLite");
    assertThat(root.run("find /etc/tocsin /var/*/tocsin ! -type l ! -user tocsin")).isEmpty();
    root.run(
        """
        cd /var/lib/tocsin/deploy
        echo mine >>org.tocsin.command.sound.jar
        mv org.tocsin.command.jabber.jar mine.jar
        """);

    assertThat(root.run("dpkg -i /tmp/next.deb")).containsOnlyOnce("kept your").contains("sound");

    assertThat(root.run("diff -qr /usr/share/tocsin/plugins /var/lib/tocsin/deploy || :").lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("Only in /var/lib/tocsin/deploy: mine.jar"),
            line -> assertThat(line).endsWith("plugins: org.tocsin.command.jabber.jar"),
            line -> assertThat(line).endsWith("org.tocsin.command.sound.jar differ"));
    assertThat(root.run("cat /etc/tocsin/org.tocsin.command.syslog.cfg")).contains("# next");
    root.run(START + "tocsin send demo cpu 20");
    awaitAlert("RECOVERED demo: cpu is back to 20");
    assertThat(root.run("cat /etc/tocsin/definitions/example.yaml")).contains("MINE");
  }

  private void remove() throws Exception {
    root.run(STOP + "dpkg -r tocsin");
    assertThat(left()).isEqualTo("/etc/default/tocsin /etc/tocsin /var/lib/tocsin/tocsin.db ");

    root.run("dpkg -P tocsin");
    assertThat(left()).isEmpty();
    assertThat(root.run("find /etc/systemd/system /var/lib /var/log -maxdepth 2 -name 'tocsin*'"))
        .isEmpty();
  }

  private String left() throws Exception {
    return root.run(
        """
        for path in /etc/default/tocsin /etc/tocsin /var/lib/tocsin/tocsin.db /usr/*/tocsin; do
          [ ! -e "$path" ] || printf '%s ' "$path"
        done
        """);
  }

  private void awaitAlert(String line) {
    eventually()
        .untilAsserted(() -> assertThat(root.run("cat /var/lib/tocsin/alerts.log")).contains(line));
  }
}
