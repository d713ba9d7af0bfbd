package org.tocsin.it;

import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.keepRuntimeFolder;

import java.io.File;
import java.io.IOException;
import org.ops4j.pax.exam.Option;
import org.tocsin.peers.PeerProcess;

/** How Pax Exam runs the built archive. A failed boot's log is in target/exam. */
final class Container {
  private static final long LIMIT_MILLIS = 120_000;

  private Container() {}

  static Option distribution() throws IOException {
    return composite(
        karafDistributionConfiguration()
            .frameworkUrl(uri("tocsin.archive"))
            .karafVersion(System.getProperty("tocsin.karaf.version"))
            .name("Tocsin")
            .unpackDirectory(new File("target/exam"))
            .useDeployFolder(false),
        keepRuntimeFolder(),
        configureConsole().ignoreLocalConsole().ignoreRemoteShell(),
        systemTimeout(LIMIT_MILLIS),
        vmOptions("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
        editConfigurationFilePut(
            "etc/system.properties",
            "org.osgi.service.http.port",
            String.valueOf(PeerProcess.freePort())),
        editConfigurationFilePut(
            "etc/org.ops4j.pax.url.mvn.cfg",
            "org.ops4j.pax.url.mvn.defaultRepositories",
            "${karaf.home.uri}system@id=system@snapshots,"
                + uri("tocsin.maven.repository")
                + "@id=build"));
  }

  private static String uri(String property) {
    return new File(System.getProperty(property)).toURI().toString();
  }
}
