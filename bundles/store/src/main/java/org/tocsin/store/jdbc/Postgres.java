package org.tocsin.store.jdbc;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import org.tocsin.core.message.Draft;
import org.tocsin.store.StoreException;

/** A PostgreSQL schema, of which one server at a time holds the lock. */
final class Postgres implements Dialect {
  static final String PREFIX = "jdbc:postgresql:";

  private static final int CONNECT_SECONDS = 5;
  private static final int SOCKET_SECONDS = 20;
  private static final String FORM = PREFIX + "//HOST:PORT/DATABASE?user=NAME&password=SECRET";

  /** The driver would log a URL that it cannot parse, password and all, so it never sees one. */
  private static final Pattern URL =
      Pattern.compile(
          PREFIX
              + "(?://((?:[\\w.,-]|\\[[0-9A-Fa-f:]+]|:[1-9]\\d{0,4}(?=[,/]))*+/))?([^/?@%=&;:]*)(\\?(?:[^%]|%\\p{XDigit}{2})*+)?");

  private final String url;
  private final String application;
  private final PostgresLock lock;

  Postgres(String url, long self) {
    this.url = url;
    application = PostgresLock.APPLICATION + self;
    lock = new PostgresLock(application, () -> new Session(this));
  }

  @Override
  public String description() {
    Matcher parts = URL.matcher(url);
    return parts.matches()
        ? "PostgreSQL, " + requireNonNullElse(parts.group(1), "") + parts.group(2)
        : "PostgreSQL";
  }

  @Override
  public DataSource dataSource() {
    if (!url.startsWith(PREFIX)) {
      throw new StoreException(
          "the database URL must start with " + PREFIX + " or " + Sqlite.PREFIX);
    }
    if (!URL.matcher(url).matches()) {
      throw new StoreException(
          "the database URL must have the form "
              + FORM
              + ", with special characters percent-encoded");
    }
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setConnectTimeout(CONNECT_SECONDS);
    source.setLoginTimeout(2 * CONNECT_SECONDS);
    source.setSocketTimeout(SOCKET_SECONDS);
    source.setTcpKeepAlive(true);
    // The detail of an error quotes the row, which may hold a secret field.
    source.setLogServerErrorDetail(false);
    source.setUrl(url);
    source.setApplicationName(application);
    return source;
  }

  @Override
  public String translate(String script) {
    return script
        .replace("$serial", "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY")
        .replace("$bytes", "BYTEA");
  }

  @Override
  public boolean isShared() {
    return true;
  }

  @Override
  public void prepareWriter(Sql sql) throws SQLException {
    // So that the lock of a server whose host has died is soon released.
    sql.update("SET tcp_keepalives_idle = 4");
    sql.update("SET tcp_keepalives_interval = 1");
    sql.update("SET tcp_keepalives_count = 4");
    if (sql.number("SELECT (current_setting('synchronous_commit') = 'off')::int") == 1) {
      sql.update("SET synchronous_commit = on");
    }
  }

  @Override
  public boolean lock(Sql sql) throws SQLException {
    return lock.acquire(sql);
  }

  @Override
  public void unlock() {
    lock.released();
  }

  @Override
  public void beginSnapshot(Sql sql) throws SQLException {
    sql.update("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
  }

  @Override
  public String redact(String message) {
    return message
        .replace(url, description())
        .replaceAll("(?i)(password=)[^&\\s]*", "$1" + Draft.MASK);
  }
}
