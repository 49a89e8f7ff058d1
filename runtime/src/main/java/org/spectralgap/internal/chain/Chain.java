package org.spectralgap.internal.chain;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.ReversibleSampler;
import org.spectralgap.spi.SandwichSampler;

/**
 * The two conditionals of one instance of a sampler, for one thread.
 *
 * @param <U> the state
 * @param <V> the latent
 */
public final class Chain<U, V> {
  private final Supplier<? extends DaSampler<U, V>> instances;
  private final DaSampler<U, V> sampler;
  private final Meter meter;
  private final Conditional<V, U> states;
  private final Conditional<U, V> latents;

  /** Makes an instance of the sampler, whose draws {@code meter} counts. */
  public Chain(Supplier<? extends DaSampler<U, V>> instances, Meter meter) {
    this.instances = instances;
    this.meter = meter;
    sampler = Guard.present(instances.get(), "The supplier of samplers");
    states =
        new Conditional<>(
            Side.STATE,
            method(Side.STATE),
            sampler::stateGiven,
            sampler::stateProposal,
            Guard.present(sampler.coordinates(), "coordinates()"),
            meter);
    latents =
        new Conditional<>(
            Side.LATENT,
            method(Side.LATENT),
            sampler::latentGiven,
            sampler::latentProposal,
            Optional.empty(),
            meter);
  }

  private String method(Side side) {
    return sampler instanceof ReversibleSampler ? "transition" : side.conditional();
  }

  /** Another instance of the sampler, on the same thread. */
  public Chain<U, V> twin() {
    return new Chain<>(instances, meter);
  }

  public String name() {
    return Guard.present(sampler.name(), "name()");
  }

  public Kind kind() {
    if (sampler instanceof SandwichSampler) {
      return Kind.SANDWICH;
    }
    return sampler instanceof ReversibleSampler ? Kind.REVERSIBLE : Kind.PLAIN;
  }

  public boolean claimsSmoothness() {
    return sampler.isSmooth();
  }

  public Conditional<V, U> states() {
    return states;
  }

  public Conditional<U, V> latents() {
    return latents;
  }

  /** A dispersed starting point. */
  public U start(long key) {
    return Guard.finite(sampler.initialState(meter.stream(key)), "initialState");
  }

  /** The sandwich move, which leaves the latent alone if the sampler has none. */
  public V move(V latent, long key) {
    return sampler instanceof SandwichSampler<U, V> sandwich
        ? Guard.finite(sandwich.move(latent, meter.stream(key)), "move")
        : latent;
  }

  /** The first half of the step named {@code key}: a latent draw and the move. */
  public V toLatent(U state, long key) {
    return move(latents.drawGiven(state, Keys.child(key, 0)), Keys.child(key, 1));
  }

  /** The second half of the step named {@code key}. */
  public U toState(V latent, long key) {
    return states.drawGiven(latent, Keys.child(key, 2));
  }

  /** One step. Two calls with one key use the same random numbers. */
  public U step(U state, long key) {
    return toState(toLatent(state, key), key);
  }

  /** Steps {@code from} up to but not including {@code to}, of the run named {@code key}. */
  public U run(U state, long key, long from, long to) {
    U current = state;
    for (long i = from; i < to; i++) {
      current = step(current, Keys.child(key, i));
    }
    return current;
  }

  /** The random numbers that this thread has used. */
  public long numbersUsed() {
    return meter.numbersUsed();
  }

  /** A generator for the engine's own draws, valid until the sampler's next. */
  public RandomGenerator random(long key) {
    return meter.stream(key);
  }
}
