package org.spectralgap.internal.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Meter;
import org.spectralgap.internal.chain.WorkerThread;
import org.spectralgap.internal.estimator.Doubt;
import org.spectralgap.internal.finding.Violation;
import org.spectralgap.spi.DaSampler;

/**
 * The threads that run a sampler, each with its own instance. None of the user's code runs on the
 * calling thread, which stays free to report a hang.
 */
final class Workers<U, V> implements Crew<U, V>, AutoCloseable {
  private static final Duration TICK = Duration.ofSeconds(1);

  /**
   * After the time-out, a call that is under way gets a tenth as long again, within these limits.
   */
  private static final Duration SHORTEST_GRACE = Duration.ofSeconds(2);

  private static final Duration LONGEST_GRACE = Duration.ofSeconds(8);

  /** No run lasts this long, and it fits in a count of nanoseconds. */
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  /** A task's value or what it threw, with the draws that it took either way. */
  private record Done<R>(
      Optional<R> value, @Nullable Throwable thrown, long latentDraws, long stateDraws) {}

  private final AtomicBoolean stop = new AtomicBoolean();
  private final Set<Thread> busy = ConcurrentHashMap.newKeySet();
  private final Map<Thread, Meter> meters = new ConcurrentHashMap<>();
  private final Map<Thread, Chain<U, V>> chains = new ConcurrentHashMap<>();
  private final Supplier<? extends DaSampler<U, V>> instances;
  private final ExecutorService pool;
  private final Duration timeout;
  private final long started = System.nanoTime();
  private final Runnable progress;
  private Duration nextTick = TICK;
  private long latentDraws;
  private long stateDraws;

  /** Workers that call {@code progress} about once a second, between merges. */
  Workers(Supplier<? extends DaSampler<U, V>> instances, Settings settings, Runnable progress) {
    this.instances = instances;
    this.progress = progress;
    timeout = settings.timeout().filter(limit -> limit.compareTo(FOR_EVER) < 0).orElse(FOR_EVER);
    AtomicInteger made = new AtomicInteger();
    pool =
        Executors.newFixedThreadPool(
            settings.threads(),
            task -> new WorkerThread(task, "spectral-gap-worker-" + made.incrementAndGet(), stop));
  }

  /**
   * {@inheritDoc}
   *
   * <p>The first task to fail, in order of number, decides what is thrown. After a {@link Doubt}
   * the run goes on, so the later tasks finish and their steps count.
   */
  @Override
  public <R> void run(int count, Task<U, V, R> task, Consumer<R> merge) {
    Deque<Future<Done<R>>> pending = new ArrayDeque<>();
    for (int i = 0; i < count; i++) {
      int number = i;
      pending.add(pool.submit(() -> perform(task, number)));
    }
    Doubt doubt = null;
    while (!pending.isEmpty()) {
      Done<R> done = await(pending.remove());
      latentDraws += done.latentDraws();
      stateDraws += done.stateDraws();
      Throwable thrown = done.thrown();
      if (doubt != null && thrown instanceof Doubt) {
        continue;
      }
      if (thrown instanceof Doubt first) {
        doubt = first;
      } else if (thrown != null) {
        throw thrown instanceof Violation violation ? violation : Halt.threw(thrown);
      } else if (doubt == null) {
        merge.accept(done.value().orElseThrow());
      }
    }
    if (doubt != null) {
      throw doubt;
    }
  }

  @Override
  public long steps() {
    return Math.max(latentDraws, stateDraws);
  }

  private <R> Done<R> perform(Task<U, V, R> task, int number) {
    Thread thread = Thread.currentThread();
    Meter meter = meters.computeIfAbsent(thread, unused -> new Meter(stop));
    long latents = meter.latentDraws();
    long states = meter.stateDraws();
    Optional<R> value = Optional.empty();
    Throwable thrown = null;
    busy.add(thread);
    try {
      Chain<U, V> chain = chains.get(thread);
      if (chain == null) {
        chain = new Chain<>(instances, meter);
        chains.put(thread, chain);
      }
      value = Optional.of(task.run(chain, number));
    } catch (Throwable t) {
      // Errors too: a stack overflow or an exhausted heap is this sampler's verdict.
      thrown = t;
      if (t instanceof OutOfMemoryError) {
        chains.remove(thread);
      }
    } finally {
      busy.remove(thread);
    }
    return new Done<>(value, thrown, meter.latentDraws() - latents, meter.stateDraws() - states);
  }

  private <R> Done<R> await(Future<Done<R>> future) {
    try {
      while (true) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        if (elapsed.compareTo(timeout) >= 0) {
          throw expire();
        }
        if (elapsed.compareTo(nextTick) >= 0) {
          nextTick = elapsed.plus(TICK);
          progress.run();
        }
        try {
          return future.get(
              Collections.min(List.of(timeout, nextTick)).minus(elapsed).toNanos(),
              TimeUnit.NANOSECONDS);
        } catch (TimeoutException notYet) {
          // Time for a tick, or for the time-out.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Halt.interrupted();
    } catch (ExecutionException e) {
      throw Halt.threw(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** Tells slow from hung: a slow sampler's threads stop at their next draw. */
  private Halt expire() throws InterruptedException {
    stop.set(true);
    pool.shutdown();
    Duration grace =
        Collections.min(
            List.of(
                LONGEST_GRACE, Collections.max(List.of(SHORTEST_GRACE, timeout.dividedBy(10)))));
    Optional<Thread> stuck =
        pool.awaitTermination(grace.toMillis(), TimeUnit.MILLISECONDS)
            ? Optional.empty()
            : busy.stream().findAny();
    return stuck
        .map(thread -> Halt.hung(timeout, thread.getStackTrace()))
        .orElseGet(() -> Halt.timedOut(timeout, steps()));
  }

  /** Stops the threads, and waits briefly so that none is still drawing when the caller goes on. */
  @Override
  public void close() {
    stop.set(true);
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(TICK.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    chains.clear();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
