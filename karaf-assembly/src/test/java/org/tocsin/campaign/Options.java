package org.tocsin.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** The command line of {@code karaf-assembly/campaign}. */
record Options(long seed, int faults, List<Store> stores, Path folder) {
  static final String USAGE =
      "usage: campaign [--seed N] [--faults N] [--store sqlite|postgresql|both] [--folder DIR]";

  /** More would fill the small disks, and outgrow one page of history. */
  private static final int MAX_FAULTS = 500;

  /** Reads the words, or throws {@link IllegalArgumentException} with what is wrong. */
  static Options parse(List<String> words, Path defaultFolder) {
    long seed = ThreadLocalRandom.current().nextInt(1_000_000);
    long faults = 200;
    List<Store> stores = List.of(Store.values());
    Path folder = defaultFolder;
    for (int i = 0; i < words.size(); i += 2) {
      String option = words.get(i);
      String value = i + 1 < words.size() ? words.get(i + 1) : "";
      switch (option) {
        case "--seed" -> seed = number(option, value);
        case "--faults" -> faults = number(option, value);
        case "--store" -> stores = stores(value);
        case "--folder" -> folder = folder(value);
        default -> throw new IllegalArgumentException("unknown option '" + option + "'");
      }
    }
    if (faults < stores.size() || faults > MAX_FAULTS) {
      throw new IllegalArgumentException(
          "--faults must be from " + stores.size() + " to " + MAX_FAULTS);
    }
    return new Options(seed, (int) faults, stores, folder);
  }

  /** Shares the faults so that each store gets as many rounds of its kinds. */
  int faultsOn(Store store) {
    int kinds = stores.stream().mapToInt(each -> Fault.on(each).size()).sum();
    int onFirst = Math.round((float) faults * Fault.on(stores.get(0)).size() / kinds);
    return store == stores.get(0) ? onFirst : faults - onFirst;
  }

  private static long number(String option, String value) {
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(option + " takes a number, not '" + value + "'", e);
    }
  }

  private static List<Store> stores(String value) {
    return switch (value) {
      case "sqlite" -> List.of(Store.SQLITE);
      case "postgresql" -> List.of(Store.POSTGRESQL);
      case "both" -> List.of(Store.values());
      default -> throw new IllegalArgumentException("unknown store '" + value + "'");
    };
  }

  private static Path folder(String value) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException("--folder takes a path");
    }
    return Path.of(value).toAbsolutePath();
  }
}
