package org.tocsin.server.service;

import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.concurrent.atomic.LongAdder;
import org.tocsin.server.cluster.Cluster;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.dispatch.Dispatcher;
import org.tocsin.server.engine.DefinitionFiles;
import org.tocsin.server.engine.DefinitionKeeper;
import org.tocsin.server.engine.Engine;
import org.tocsin.store.Store;

/** The running parts of a server, as a service within this bundle. */
public interface Parts {
  Store store();

  Engine engine();

  Dispatcher dispatcher();

  Channels channels();

  Cluster cluster();

  DefinitionKeeper keeper();

  DefinitionFiles files();

  Tally tally();

  InstantSource clock();

  /** Returns the folder for files that must outlive a restart. */
  Path stateFolder();

  /** Returns the zone of the definitions in force. */
  ZoneId zone();

  /** What the server has done since it started. */
  record Tally(String version, Instant started, LongAdder accepted, LongAdder rejected) {}
}
