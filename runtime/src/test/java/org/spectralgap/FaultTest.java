package org.spectralgap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.distribution.Normal;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.Sampleable;
import org.spectralgap.spi.SandwichSampler;
import org.spectralgap.testing.Custom;
import org.spectralgap.testing.Known;

class FaultTest {
  private static final Custom<Double, Double> GAUSSIAN = Known.gaussian(0.5);

  /** A budget that no test waits for. */
  private static final long ENDLESS = 1_000_000_000_000L;

  private final Set<Thread> workers = ConcurrentHashMap.newKeySet();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "supplier",
        "name",
        "isSmooth",
        "coordinates",
        "stateProposal",
        "initialState",
        "latentGiven",
        "stateGiven",
        "sample",
        "logDensity",
        "move"
      })
  void anExceptionFromAnyMethodIsAnErrorWithThatCause(String method) {
    RuntimeException fault = new IllegalStateException("no data file");

    GapResult result = SpectralGap.of(() -> new Throwing(method, fault)).check(0.9);

    assertError(result, "SAMPLER_THREW", "no data file");
    assertThat(result.cause()).containsSame(fault);
  }

  @Test
  void aRefusedParameterPointsToTheStartingPoint() {
    RuntimeException fault = new IllegalArgumentException("-0.7 is no probability");

    GapResult result = SpectralGap.of(() -> new Throwing("latentGiven", fault)).check(0.9);

    assertError(result, "SAMPLER_THREW", "initialState stays inside the support");
  }

  @Test
  void aCheckedExceptionIsAnErrorToo() {
    IOException fault = new IOException("disk gone");

    GapResult result = SpectralGap.of(() -> new Throwing("sample", fault)).check(0.9);

    assertError(result, "SAMPLER_THREW", "disk gone");
    assertThat(result.cause()).containsSame(fault);
  }

  @Test
  void anExceptionLateInTheRunLeavesNoInterval() {
    AtomicLong calls = new AtomicLong();
    Runnable late = () -> Math.toIntExact(calls.incrementAndGet() < 150_000 ? 0 : Long.MAX_VALUE);

    GapResult result = before(late).maxSteps(400_000).estimate();

    assertError(result, "SAMPLER_THREW", "ArithmeticException");
    assertThat(result.steps()).isGreaterThan(100_000);
  }

  @Test
  void aStackOverflowIsAnErrorThatPointsToRecursion() {
    GapResult result = before(() -> depth(-1)).check(0.9);

    assertError(result, "SAMPLER_THREW", "recursion");
    assertThat(result.cause()).containsInstanceOf(StackOverflowError.class);
  }

  @Test
  void runningOutOfMemoryIsAnErrorThatPointsToTheHeap() {
    GapResult result = before(() -> Arrays.fill(new long[Integer.MAX_VALUE], 1)).check(0.9);

    assertError(result, "SAMPLER_THREW", "-Xmx");
    assertThat(result.cause()).containsInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void aHangIsAnErrorWithTheStuckTrace() {
    Semaphore never = new Semaphore(0);
    try {
      GapResult result =
          before(never::acquireUninterruptibly).timeout(Duration.ofSeconds(1)).check(0.9);

      assertError(result, "SAMPLER_HUNG", "rejection loop");
      assertThat(result.cause().orElseThrow().getStackTrace())
          .extracting(StackTraceElement::getMethodName)
          .contains("acquireUninterruptibly");
    } finally {
      never.release(Integer.MAX_VALUE);
    }
  }

  @Test
  void aSlowSamplerReportsWhatItHasAtTheTimeOut() {
    GapResult result =
        before(() -> LockSupport.parkNanos(1_000_000)).timeout(Duration.ofSeconds(1)).check(0.9);

    assertStopped(result, "TIMED_OUT");
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aSlowDensityIsNotTakenForAHang() {
    Custom<Double, Double> slow =
        GAUSSIAN.withState(
            v -> {
              Normal normal = Normal.ofMeanAndVariance(v, 0.25);
              return Custom.distribution(
                  normal,
                  u -> {
                    LockSupport.parkNanos(4_000_000);
                    return normal.logDensity(u);
                  });
            });

    assertStopped(
        SpectralGap.of(() -> slow).timeout(Duration.ofSeconds(1)).check(0.9), "TIMED_OUT");
  }

  @Test
  void anInterruptKeepsTheIntervalAndTheStatusAndStopsTheWorkers() throws InterruptedException {
    Thread caller = Thread.currentThread();
    List<GapResult> seen = new ArrayList<>();
    Set<Thread> listeners = new HashSet<>();

    GapResult result =
        before(() -> workers.add(Thread.currentThread()))
            .maxSteps(100_000_000)
            .onProgress(
                progress -> {
                  seen.add(progress);
                  listeners.add(Thread.currentThread());
                  if (progress.upper() < 1) {
                    caller.interrupt();
                  }
                })
            .estimate();

    assertThat(Thread.interrupted()).isTrue();
    assertStopped(result, "INTERRUPTED");
    assertThat(result.upper()).isLessThan(1);
    assertThat(listeners).containsExactly(caller);
    assertThat(seen).extracting(GapResult::steps).isSorted();
    assertWorkersEnd();
  }

  @Test
  void aListenersExceptionReachesTheCallerAndStopsTheWorkers() throws InterruptedException {
    RuntimeException fault = new IllegalStateException("closed log");
    SpectralGap gap =
        before(() -> workers.add(Thread.currentThread()))
            .maxSteps(ENDLESS)
            .onProgress(
                progress -> {
                  if (!workers.isEmpty()) {
                    throw fault;
                  }
                });

    assertThatThrownBy(gap::estimate).isSameAs(fault);
    assertWorkersEnd();
  }

  /** The Gaussian chain, which runs {@code action} before it makes each latent's conditional. */
  private static SpectralGap before(Runnable action) {
    return SpectralGap.of(
        () ->
            GAUSSIAN.withLatent(
                u -> {
                  action.run();
                  return GAUSSIAN.latentGiven(u);
                }));
  }

  private static long depth(long n) {
    return n == 0 ? 0 : 1 + depth(n - 1);
  }

  private static void assertError(GapResult result, String code, String words) {
    assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.ERROR);
    assertThat(result.findings().get(0).toString()).startsWith(code).contains(words);
    assertThat(result.upper()).isEqualTo(1);
  }

  private static void assertStopped(GapResult result, String code) {
    assertThat(result.findings().get(0).code()).as("%s", result).isEqualTo(code);
    assertThat(result.cause()).isEmpty();
  }

  private void assertWorkersEnd() throws InterruptedException {
    assertThat(workers).isNotEmpty();
    for (Thread worker : workers) {
      worker.join(Duration.ofMinutes(1).toMillis());
      assertThat(worker.isAlive()).isFalse();
    }
  }

  /** The Gaussian chain with a move that does nothing, and one method that throws. */
  private record Throwing(String method, Throwable fault)
      implements SandwichSampler<Double, Double> {
    Throwing {
      if (method.equals("supplier")) {
        Throwing.<RuntimeException>raise(fault);
      }
    }

    @SuppressWarnings("unchecked") // As Kotlin or Lombok code throws a checked exception.
    private static <E extends Throwable> void raise(Throwable fault) throws E {
      throw (E) fault;
    }

    private <T> T in(String here, T value) {
      if (method.equals(here)) {
        Throwing.<RuntimeException>raise(fault);
      }
      return value;
    }

    @Override
    public String name() {
      return in("name", "Throwing");
    }

    @Override
    public boolean isSmooth() {
      return in("isSmooth", false);
    }

    @Override
    public Optional<Coordinates<Double>> coordinates() {
      return in("coordinates", Optional.empty());
    }

    @Override
    public Optional<Distribution<Double>> stateProposal() {
      return in("stateProposal", Optional.empty());
    }

    @Override
    public Double initialState(RandomGenerator random) {
      return in("initialState", random.nextGaussian());
    }

    @Override
    public Sampleable<Double> latentGiven(Double state) {
      return in("latentGiven", GAUSSIAN.latentGiven(state));
    }

    @Override
    public Sampleable<Double> stateGiven(Double latent) {
      Normal normal = in("stateGiven", Normal.ofMeanAndVariance(latent, 0.25));
      return Custom.distribution(
          random -> in("sample", normal.sample(random)),
          u -> in("logDensity", normal.logDensity(u)));
    }

    @Override
    public Double move(Double latent, RandomGenerator random) {
      return in("move", latent);
    }
  }
}
