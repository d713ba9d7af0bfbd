package org.tocsin.command.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;

/**
 * The start of a response's body. The client hands it over as soon as the headers are in, so that
 * the sender decides how long to wait for the rest.
 */
final class Excerpt implements HttpResponse.BodySubscriber<Excerpt> {
  /** Up to here a body is read to its end, which lets the connection be used again. */
  private static final int MAX_BYTES = 64 * 1024;

  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

  /** Returns what arrives within the limit, and drops the connection if there is more. */
  String read(Duration limit) throws InterruptedException {
    try {
      ended.await(limit.toNanos(), TimeUnit.NANOSECONDS);
      return received.toString(UTF_8);
    } finally {
      if (ended.getCount() > 0) {
        abandon();
      }
    }
  }

  @Override
  public CompletionStage<Excerpt> getBody() {
    return subscription.thenApply(subscribed -> this);
  }

  @Override
  public void onSubscribe(Flow.Subscription body) {
    subscription.complete(body);
    body.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    for (ByteBuffer buffer : buffers) {
      byte[] bytes = new byte[Math.min(buffer.remaining(), MAX_BYTES - received.size())];
      buffer.get(bytes);
      received.writeBytes(bytes);
    }
    if (received.size() == MAX_BYTES) {
      abandon();
    }
  }

  @Override
  public void onError(Throwable failure) {
    ended.countDown();
  }

  @Override
  public void onComplete() {
    ended.countDown();
  }

  private void abandon() {
    subscription.join().cancel();
    ended.countDown();
  }
}
