package org.spectralgap.internal.chain;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;

/** A thread that runs a sampler, and that can be stopped between two of its densities. */
public final class WorkerThread extends Thread {
  private final AtomicBoolean stop;

  /** A daemon, because a hung sampler must not keep the JVM alive. */
  public WorkerThread(Runnable task, String name, AtomicBoolean stop) {
    super(task, name);
    this.stop = stop;
    setDaemon(true);
  }

  /** Ends the current thread's task if its run has been stopped. */
  static void checkStop() {
    if (currentThread() instanceof WorkerThread worker && worker.stop.get()) {
      throw new CancellationException();
    }
  }
}
