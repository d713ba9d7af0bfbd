package org.tocsin.server.cluster;

import java.util.List;
import org.tocsin.config.Catalog;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.server.dispatch.Channel;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.engine.DefinitionFiles;
import org.tocsin.server.engine.Engine;
import org.tocsin.store.Presence;

/** Gathers what this server tells the others about itself. */
public final class Profile {
  private final String name;
  private final String version;
  private final Engine engine;
  private final DefinitionFiles files;
  private final Channels channels;
  private List<SourceFile> inForce = List.of();
  private String inForceDigest = DefinitionFiles.digest(inForce);

  public Profile(
      String name, String version, Engine engine, DefinitionFiles files, Channels channels) {
    this.name = name;
    this.version = version;
    this.engine = engine;
    this.files = files;
    this.channels = channels;
  }

  String name() {
    return name;
  }

  boolean isStandby() {
    return engine.isStandby();
  }

  synchronized Presence presence() {
    return new Presence(
        name,
        version,
        files.digestOnDisk(),
        engine
            .catalog()
            .filter(catalog -> engine.notReady().isEmpty())
            .map(Catalog::sources)
            .map(this::digest)
            .orElse(""),
        channels.own().stream().map(Profile::offer).toList());
  }

  private String digest(Sources sources) {
    if (!sources.files().equals(inForce)) {
      inForce = sources.files();
      inForceDigest = DefinitionFiles.digest(inForce);
    }
    return inForceDigest;
  }

  private static Presence.Offer offer(Channel channel) {
    return new Presence.Offer(
        channel.spec(), channel.provider(), channel.lastHealth().orElse(null));
  }
}
