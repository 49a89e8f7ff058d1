package org.spectralgap.internal.fork;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spectralgap.GapResult;
import org.spectralgap.SpectralGap;
import org.spectralgap.spi.DaSampler;

/** Carries out requests, and turns whatever the user's code throws into a reply. */
final class Worker {
  /** Room to describe a result after a sampler has filled the heap and kept hold of it. */
  private static final int RESERVE_BYTES = 2 << 20;

  private final Registry registry;
  private final Replies replies;

  @SuppressWarnings("UnusedVariable") // It is held only to be let go.
  private byte @Nullable [] reserve;

  Worker(Registry registry, Replies replies) {
    this.registry = registry;
    this.replies = replies;
  }

  /** Sends exactly one final reply. */
  void serve(Request request) {
    try {
      Reply reply = answer(request);
      System.out.flush();
      System.err.flush();
      replies.send(reply);
    } catch (OutOfMemoryError e) {
      replies.sendOutOfMemory();
    }
  }

  private Reply answer(Request request) {
    try {
      reserve = new byte[RESERVE_BYTES];
      if (request instanceof Request.Discover discover) {
        return discover(discover);
      }
      return request instanceof Request.Load load
          ? load(load.className())
          : run((Request.Run) request);
    } catch (Throwable thrown) {
      reserve = null;
      String detail = "The run ended with " + Traces.headline(thrown) + ".";
      return new Reply.Failed(Reply.Fault.CRASHED, detail, Traces.of(thrown));
    }
  }

  private Reply discover(Request.Discover request) throws IOException {
    String javaVersion = Runtime.version().toString();
    request.systemProperties().forEach(System::setProperty);
    String version = SpectralGap.class.getPackage().getImplementationVersion();
    return new Reply.Discovered(
        Objects.requireNonNullElse(version, "unknown"), javaVersion, registry.providers());
  }

  private Reply load(String className) {
    try {
      String name = registry.nameOf(className);
      return name == null || name.isBlank()
          ? notLoaded(className, "its name() is null or blank", "")
          : new Reply.Loaded(name);
    } catch (ClassNotFoundException e) {
      return notLoaded(className, "there is no such class on the test class path", "");
    } catch (InstantiationException e) {
      return notLoaded(className, String.valueOf(e.getMessage()), "");
    } catch (Throwable thrown) {
      reserve = null;
      Throwable cause = unwrap(thrown);
      return notLoaded(className, "it threw " + Traces.headline(cause), Traces.of(cause));
    }
  }

  private Reply run(Request.Run request) {
    Job job = request.job();
    SpectralGap gap =
        SpectralGap.of(() -> instance(request.className()))
            .seed(job.seed())
            .confidence(job.confidence())
            .maxSteps(job.maxSteps())
            .threads(job.threads())
            .method(job.method())
            .timeout(job.timeout())
            .onProgress(
                now -> replies.send(new Reply.Progress(now.steps(), now.lower(), now.upper())));
    if (job.targetWidth().isPresent()) {
      gap = gap.targetWidth(job.targetWidth().getAsDouble());
    }
    GapResult result = measure(gap, job);
    reserve = null;
    return new Reply.Finished(Measurement.of(result));
  }

  private static GapResult measure(SpectralGap gap, Job job) {
    if (job.maxLambda().isEmpty()) {
      return gap.estimate();
    }
    double maxLambda = job.maxLambda().getAsDouble();
    // A check with nothing more to settle can make do with shorter trials.
    return job.questions().isEmpty()
        ? gap.check(maxLambda)
        : gap.check(maxLambda, now -> settles(now, job));
  }

  private static boolean settles(GapResult result, Job job) {
    return job.questions().stream().allMatch(q -> q.isSettledBy(result.lower(), result.upper()));
  }

  private DaSampler<?, ?> instance(String className) {
    try {
      return registry.instantiate(className);
    } catch (ReflectiveOperationException e) {
      Throwable cause = unwrap(e);
      throw new IllegalStateException(
          "Cannot make another " + className + ": " + Traces.headline(cause), cause);
    }
  }

  private static Reply notLoaded(String className, String reason, String trace) {
    return new Reply.Failed(
        Reply.Fault.NOT_LOADED, className + " cannot be loaded: " + reason + ".", trace);
  }

  /** What the user's code threw, without the wrappers that reflection and class loading add. */
  private static Throwable unwrap(Throwable thrown) {
    Throwable cause = thrown.getCause();
    boolean wrapper =
        thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError;
    return wrapper && cause != null ? unwrap(cause) : thrown;
  }
}
