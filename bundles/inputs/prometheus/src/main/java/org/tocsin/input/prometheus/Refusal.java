package org.tocsin.input.prometheus;

/** A request that will never be taken as it is. Its status makes Prometheus drop it. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final Counter counter;

  private Refusal(int status, Counter counter, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.counter = counter;
  }

  static Refusal malformed(String reason) {
    return new Refusal(400, Counter.MALFORMED, reason);
  }

  static Refusal unauthorized() {
    return new Refusal(
        401,
        Counter.UNAUTHORIZED,
        "the token is missing or wrong; send 'Authorization: Bearer TOKEN'");
  }

  static Refusal notPost() {
    return new Refusal(405, Counter.UNSUPPORTED, "remote write is a POST");
  }

  static Refusal tooLarge(String what, int limit) {
    return new Refusal(
        413, Counter.TOO_LARGE, what + " is over " + limit + " bytes; lower max_samples_per_send");
  }

  static Refusal unsupported() {
    return new Refusal(
        415, Counter.UNSUPPORTED, "send remote write 1.0: prometheus.WriteRequest, in snappy");
  }

  int status() {
    return status;
  }

  Counter counter() {
    return counter;
  }
}
