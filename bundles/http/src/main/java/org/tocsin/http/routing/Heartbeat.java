package org.tocsin.http.routing;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;

/**
 * Finds out whether a client still waits for a slow answer, which shows only in a failed write. The
 * first beat commits the answer to status 200.
 */
public final class Heartbeat {
  private final HttpServletResponse response;

  Heartbeat(HttpServletResponse response) {
    this.response = response;
  }

  /** Sends a line break ahead of an answer whose type ignores it, and tells whether that worked. */
  public boolean beat(String contentType) {
    try {
      if (!response.isCommitted()) {
        response.setContentType(contentType);
        new Reply(200, "", "", Map.of()).send(response);
      }
      response.getOutputStream().write('\n');
      response.flushBuffer();
      return true;
    } catch (IOException gone) {
      return false;
    }
  }
}
