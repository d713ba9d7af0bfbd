package org.tocsin.campaign;

import java.time.Duration;

/**
 * A copy of a message that the receiver has taken. Times count from the start of the campaign.
 *
 * @param server the name of the server that sent it
 * @param confirmed false if the receiver gave no answer, so that the server has to send it again
 */
record Arrival(
    String id, Message message, String server, Duration began, Duration ended, boolean confirmed) {}
