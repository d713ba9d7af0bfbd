package org.tocsin.cli.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.api.collector.Collector;
import org.tocsin.collector.runtime.run.Agent;
import org.tocsin.core.text.Names;

/**
 * Finds Collectors in bundles, without a framework: by their component descriptions. Each bundle
 * gets a class loader that sees its own jars, the JDK, the plugin API and SLF4J.
 */
final class CollectorJars {
  private static final Pattern IMPLEMENTATION =
      Pattern.compile("<implementation\\s+class=[\"']([\\w.$]+)[\"']");
  private static final Pattern PROVIDES =
      Pattern.compile("<provide\\s+interface=[\"']" + Pattern.quote(Collector.class.getName()));

  private final Path folder;
  private final Path unpacked;
  private final Map<String, Class<? extends Collector>> byName = new TreeMap<>();

  /**
   * Looks through a folder. A jar that cannot be read is reported and passed over.
   *
   * @param unpacked where the jars that bundles embed are kept
   */
  CollectorJars(Path folder, Path unpacked, Consumer<String> warnings) throws IOException {
    this.folder = folder;
    this.unpacked = unpacked;
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*.jar")) {
      for (Path jar : jars) {
        try {
          scan(jar);
        } catch (IOException | ClassNotFoundException | LinkageError | ClassCastException e) {
          warnings.accept(jar + " is passed over: " + e);
        }
      }
    }
  }

  /** Makes an instance of the Collector with a name. */
  Collector create(String name) throws IOException {
    Class<? extends Collector> type = byName.get(name);
    if (type == null) {
      throw new IOException(
          "there is no Collector named %s in %s%s"
              .formatted(Names.quote(name), folder, Names.suggestion(name, byName.keySet())));
    }
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IOException(
          "cannot make a %s with a public constructor without parameters: %s"
              .formatted(type.getName(), e.getCause() == null ? e : e.getCause()));
    }
  }

  private void scan(Path file) throws IOException, ClassNotFoundException {
    try (JarFile jar = new JarFile(file.toFile())) {
      List<String> classes = new ArrayList<>();
      for (JarEntry entry : entries(jar, "OSGI-INF/[^/]+\\.xml")) {
        try (InputStream in = jar.getInputStream(entry)) {
          String component = new String(in.readAllBytes(), UTF_8);
          Matcher implementation = IMPLEMENTATION.matcher(component);
          if (PROVIDES.matcher(component).find() && implementation.find()) {
            classes.add(implementation.group(1));
          }
        }
      }
      if (!classes.isEmpty()) {
        ClassLoader loader = loader(file, jar);
        for (String name : classes) {
          Class<? extends Collector> type = loader.loadClass(name).asSubclass(Collector.class);
          Agent.nameOf(type).ifPresent(declared -> byName.put(declared, type));
        }
      }
    }
  }

  private ClassLoader loader(Path file, JarFile jar) throws IOException {
    List<URL> path = new ArrayList<>(List.of(file.toUri().toURL()));
    Path own = unpacked.resolve(String.valueOf(file.getFileName()));
    for (JarEntry entry : entries(jar, ".+\\.jar")) {
      // A replaced file stays readable for another agent that has it open.
      Path draft = Files.createTempFile(Files.createDirectories(own), ".", null);
      try (InputStream in = jar.getInputStream(entry)) {
        Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
      }
      Path copy = own.resolve(path.size() + ".jar");
      path.add(Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE).toUri().toURL());
    }
    return new URLClassLoader(path.toArray(URL[]::new), new SharedClasses());
  }

  private static List<JarEntry> entries(JarFile jar, String pattern) {
    Pattern names = Pattern.compile(pattern);
    return jar.stream().filter(entry -> names.matcher(entry.getName()).matches()).toList();
  }

  /** What a bundle would import from the server. */
  private static final class SharedClasses extends ClassLoader {
    SharedClasses() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (name.startsWith("org.tocsin.api.") || name.startsWith("org.slf4j.")) {
        return Class.forName(name, false, Collector.class.getClassLoader());
      }
      throw new ClassNotFoundException(name);
    }
  }
}
