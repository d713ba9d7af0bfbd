package org.tocsin.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A throwaway view of this machine for root to install packages in: an overlay in memory, with
 * mounts, processes and a network of its own. Nothing done there reaches the machine.
 */
final class TestRoot implements AutoCloseable {
  private static final long LIMIT_SECONDS = 150;

  /** Its last process ends with its input, and takes the namespaces with it. */
  private static final String ENTER =
      """
      mount -t tmpfs tmpfs "$1"
      cd "$1"
      mkdir upper work root
      mount -t overlay overlay -o lowerdir=/,upperdir=upper,workdir=work root
      for folder in dev run tmp mnt; do mount -t tmpfs tmpfs "root/$folder"; done
      cp -a /dev/null /dev/zero /dev/random /dev/urandom root/dev/
      mkdir root/dev/pts
      mount -t devpts -o newinstance,ptmxmode=666 devpts root/dev/pts
      ln -s pts/ptmx root/dev/ptmx
      mount -t proc proc root/proc
      mount -t sysfs -o ro sysfs root/sys
      cp "$2" root/mnt/
      ip link set lo up
      exec chroot root sh -c 'echo ready; read -r never'
      """;

  private final Path scratch;
  private final Process holder;

  /** Takes an empty folder, and a file that is to appear in /mnt. */
  TestRoot(Path scratch, Path file) throws IOException {
    this.scratch = scratch;
    String layers = Files.createDirectory(scratch.resolve("layers")).toString();
    holder =
        new ProcessBuilder(
                "unshare", "-mnpf", "--kill-child", "sh", "-ec", ENTER, "sh", layers, "" + file)
            .redirectErrorStream(true)
            .start();
    assertThat(holder.inputReader(UTF_8).readLine()).as("it needs root").isEqualTo("ready");
  }

  /** Runs a script there as root, which must succeed, and returns all that it has printed. */
  String run(String script) throws IOException, InterruptedException {
    String inside = String.valueOf(holder.children().findFirst().orElseThrow().pid());
    Path output = Files.createTempFile(scratch, "output", null);
    ProcessBuilder builder =
        new ProcessBuilder(
                "nsenter", "-t", inside, "-m", "-n", "-p", "-r", "-w", "sh", "-ec", script)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", "/usr/sbin:/usr/bin:/sbin:/bin");
    Process process = builder.start();
    process.getOutputStream().close();
    boolean succeeded = process.waitFor(LIMIT_SECONDS, SECONDS) && process.exitValue() == 0;
    String printed = Files.readString(output);
    assertThat(succeeded).as("%s%nprinted:%n%s", script, printed).isTrue();
    return printed;
  }

  @Override
  public void close() throws IOException {
    holder.getOutputStream().close();
    holder.onExit().join();
  }
}
