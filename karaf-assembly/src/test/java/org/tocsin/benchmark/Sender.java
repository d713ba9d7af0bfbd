package org.tocsin.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sends a workload's requests by remote write. Each request is sent by one thread at a time. */
final class Sender {
  private static final int PATIENCE_MILLIS = 60_000;

  private final Contender contender;
  private final Webhook webhook;
  private final List<WriteBody> bodies;
  private final long[] lastTimes;
  private final boolean[] inBreach;
  private final int[] hundredths;

  Sender(Workload workload, Contender contender, Webhook webhook) {
    this.contender = contender;
    this.webhook = webhook;
    bodies =
        IntStream.range(0, workload.requests())
            .mapToObj(request -> new WriteBody(request * Workload.SAMPLES_PER_REQUEST))
            .toList();
    lastTimes = new long[workload.requests()];
    inBreach = new boolean[workload.series()];
    hundredths = new SplittableRandom(1).ints(workload.series(), 0, 8_000).toArray();
  }

  /** Sends one sample of every series, all in breach or none, and fails unless all are accepted. */
  void sendAll(boolean breach, Period period) {
    for (int request = 0; request < bodies.size(); request++) {
      send(request, System.currentTimeMillis(), System.nanoTime(), series -> breach, period);
    }
    if (period.refusedRequests.sum() > 0) {
      throw new IllegalStateException(period.refusedRequests + " requests were refused");
    }
  }

  /**
   * Sends one request, and counts what came of it. Healthy values wander between 0 and 80.
   *
   * @param due when it should have been sent, so that a server which stalls is charged for the wait
   */
  void send(int request, long millis, long due, IntPredicate breaches, Period period) {
    long time = Math.max(millis, lastTimes[request] + 1);
    lastTimes[request] = time;
    SplittableRandom random = new SplittableRandom(time * 31 + request);
    WriteBody body = bodies.get(request);
    for (int i = 0; i < Workload.SAMPLES_PER_REQUEST; i++) {
      int series = request * Workload.SAMPLES_PER_REQUEST + i;
      boolean breach = breaches.test(series);
      if (breach != inBreach[series]) {
        inBreach[series] = breach;
        webhook.expect(series, breach, due, period);
      }
      int level = Math.min(Math.abs(hundredths[series] + random.nextInt(-128, 128)), 8_000);
      hundredths[series] = level;
      body.set(i, (breach ? 9_100 + level / 10 : level) / 100.0, time);
    }
    if (post(body.packed())) {
      period.samples.add(Workload.SAMPLES_PER_REQUEST);
    } else {
      period.refusedRequests.increment();
    }
    period.answers.add(System.nanoTime() - due);
  }

  private boolean post(byte[] body) {
    try {
      HttpURLConnection http = (HttpURLConnection) contender.writeUrl().openConnection();
      http.setReadTimeout(PATIENCE_MILLIS);
      http.setRequestProperty("Authorization", "Bearer " + TocsinServer.TOKEN);
      http.setRequestProperty("Content-Type", "application/x-protobuf");
      http.setRequestProperty("Content-Encoding", "snappy");
      // Not in streaming mode, in which it waits 1 ms to test each kept connection.
      http.setDoOutput(true);

      try (OutputStream out = http.getOutputStream()) {
        out.write(body);
      }
      http.getInputStream().close();
      return http.getResponseCode() == HttpURLConnection.HTTP_NO_CONTENT;
    } catch (IOException refused) {
      return false;
    }
  }
}
