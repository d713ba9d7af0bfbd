package org.tocsin.core.evaluator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tocsin.core.view.Paging;

class ShortlistTest {
  @Test
  void aPageIsThatOfAStableSortOfEverything() {
    SplittableRandom random = new SplittableRandom(1);
    Comparator<Integer> byTens = Comparator.comparing(number -> number / 10);
    for (int trial = 0; trial < 500; trial++) {
      List<Integer> all = random.ints(random.nextInt(200), 0, 100).boxed().toList();
      Paging paging = new Paging(random.nextInt(30), random.nextInt(1, 20));

      assertThat(Shortlist.page(all.stream(), byTens, paging))
          .isEqualTo(paging.cut(all.stream().sorted(byTens).toList(), number -> number));
    }
  }
}
