package org.tocsin.listener;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map that forgets the entry that was used longest ago. It is not safe for concurrent use. */
public final class Recent<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1L;

  private final int capacity;

  /** Creates one that holds so many entries. */
  public Recent(int capacity) {
    super(16, 0.75f, true);
    this.capacity = capacity;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > capacity;
  }
}
