package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SideBySideTest {
  private static final List<Trial> TRIALS =
      IntStream.range(0, 12).mapToObj(seed -> new Trial(0, 0, seed)).toList();

  private final List<Trial> begun = new CopyOnWriteArrayList<>();

  @Test
  void trialsBeginInTheirOrderAndAsManyAtATimeAsAsked() throws IOException {
    Phaser threeAtOnce = new Phaser(3);
    AtomicInteger underWay = new AtomicInteger();
    List<Integer> counts = new CopyOnWriteArrayList<>();

    new SideBySide(3)
        .runAll(
            TRIALS,
            (trial, seat) -> {
              begun.add(trial);
              counts.add(underWay.incrementAndGet());
              seat.begin();
              threeAtOnce.arriveAndAwaitAdvance();
              underWay.decrementAndGet();
              return true;
            });

    assertThat(begun).isEqualTo(TRIALS);
    assertThat(Collections.max(counts)).isEqualTo(3);
  }

  @Test
  void onlySoManyAreWithoutTheirCoresAtATime() throws IOException {
    Phaser fourAtOnce = new Phaser(4);
    AtomicInteger unbegun = new AtomicInteger();
    List<Integer> counts = new CopyOnWriteArrayList<>();

    new SideBySide(Runner.AUTO_JOBS, 4)
        .runAll(
            TRIALS,
            (trial, seat) -> {
              counts.add(unbegun.incrementAndGet());
              fourAtOnce.arriveAndAwaitAdvance();
              unbegun.decrementAndGet();
              seat.begin();
              return true;
            });

    assertThat(counts).hasSameSizeAs(TRIALS).contains(4).allMatch(count -> count <= 4);
  }

  @Test
  void aSeatCountsTheOthersThatWereUnderWayThroughoutItsTime() {
    SideBySide all = new SideBySide(3);
    List<SideBySide.Seat> seats = List.of(all.new Seat(), all.new Seat(), all.new Seat());
    seats.forEach(SideBySide.Seat::begin);

    assertThat(seats.get(2).end()).isEqualTo(2);
    seats.forEach(SideBySide.Seat::end);
    SideBySide.Seat alone = all.new Seat();
    alone.begin();
    assertThat(alone.end()).isZero();
  }

  @Test
  void aFailureToStoreBeginsNoMoreAndIsThrown() {
    assertThatThrownBy(
            () ->
                new SideBySide(Runner.AUTO_JOBS)
                    .runAll(
                        TRIALS,
                        (trial, seat) -> {
                          begun.add(trial);
                          throw new IOException("the disk is full");
                        }))
        .isInstanceOf(IOException.class)
        .hasMessage("the disk is full");

    assertThat(begun).hasSize(1);
  }
}
