package org.tocsin.server.operations;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.view.Census;

/**
 * An overview of the server.
 *
 * @param notReady why samples are refused; null if they are accepted
 * @param store the kind of database and where it is, without credentials
 * @param acceptedSamples since the start, like {@code rejectedSamples}
 * @param failedDeliveries null if the store cannot say
 * @param missingCommands those that an action names but no bundle provides
 * @param definitionErrors why the files are not in force, one {@code file:line} message each
 * @param monitoringFaults what keeps the heartbeat or the last resort from working
 * @param servers those on the database, by name
 */
public record ServerStatus(
    String version,
    Instant started,
    @Nullable String notReady,
    String store,
    Census census,
    long acceptedSamples,
    long rejectedSamples,
    int pendingDeliveries,
    @Nullable Long failedDeliveries,
    List<String> missingCommands,
    List<String> definitionErrors,
    List<String> monitoringFaults,
    List<ServerView> servers) {}
