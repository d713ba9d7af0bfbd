package org.tocsin.store.codec;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.state.Entry;

/**
 * The chunks of up to 64 modules with neighbouring ids, which share a row because a row costs more
 * than a short chunk does.
 *
 * <p>The bits are: a format byte; 64 that say which modules are present; 64 for a time near their
 * first entries; and for each module its chunk's length, in an {@link AdaptiveCode}, and the chunk.
 */
public final class Block {
  public static final int MODULES = Long.SIZE;

  private static final int VERSION = 1;
  private static final int USUAL_LENGTH_WIDTH = 10;

  private final @Nullable ChunkWriter[] chunks = new ChunkWriter[MODULES];
  private long present;
  private long start;

  /** Returns the number of a module's block. */
  public static int of(int module) {
    return module / MODULES;
  }

  /** Adds an entry of one of this block's modules. */
  public void add(Entry entry) {
    int slot = entry.module() % MODULES;
    ChunkWriter chunk = chunks[slot];
    if (chunk == null) {
      start = present == 0 ? entry.time() : start;
      present |= 1L << slot;
      chunk = new ChunkWriter(start);
      chunks[slot] = chunk;
    }
    chunk.add(entry);
  }

  public byte[] toBytes() {
    BitWriter bits = new BitWriter();
    bits.write(VERSION, Byte.SIZE);
    bits.write(present, MODULES);
    bits.write(start, Long.SIZE);
    AdaptiveCode lengths = new AdaptiveCode(USUAL_LENGTH_WIDTH);
    for (ChunkWriter chunk : chunks) {
      if (chunk != null) {
        lengths.write(bits, chunk.bits().size());
        bits.write(chunk.bits());
      }
    }
    return bits.toBytes();
  }

  /**
   * Passes on the entries of the wanted modules, module by module, each with an arrival of 0.
   *
   * @throws IllegalArgumentException if the bytes are not in this format
   */
  public static void decode(int block, byte[] data, IntPredicate wanted, Consumer<Entry> each) {
    BitReader bits = new BitReader(data);
    if (bits.read(Byte.SIZE) != VERSION) {
      throw new IllegalArgumentException("samples are stored in an unknown format");
    }
    long present = bits.read(MODULES);
    long start = bits.read(Long.SIZE);
    AdaptiveCode lengths = new AdaptiveCode(USUAL_LENGTH_WIDTH);
    for (long left = present; left != 0; left &= left - 1) {
      int module = block * MODULES + Long.numberOfTrailingZeros(left);
      long length = lengths.read(bits);
      long end = bits.position() + length;
      ChunkReader chunk = new ChunkReader(bits, module, start);
      while (wanted.test(module) && bits.position() < end) {
        each.accept(chunk.next());
      }
      bits.skip(end - bits.position());
    }
  }
}
