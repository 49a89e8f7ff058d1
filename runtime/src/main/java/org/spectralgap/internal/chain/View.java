package org.spectralgap.internal.chain;

import java.util.List;

/**
 * A chain as seen from one of its two variables. The latents form a chain with the same spectrum as
 * the states, so whatever is written for a view serves both sides.
 *
 * @param <U> the state
 * @param <V> the latent
 * @param <A> the variable in view
 * @param <B> the other one
 */
public interface View<U, V, A, B> {
  Side side();

  /** The conditional of the variable in view. */
  Conditional<B, A> own(Chain<U, V> chain);

  /** Draws the other variable, with the sandwich move where the latent is. */
  B cross(Chain<U, V> chain, A value, long key);

  /** The variable in view. */
  A value(Joint<U, V> joint);

  /** The other variable. */
  B other(Joint<U, V> joint);

  /** The draws of the variable in view. */
  List<A> values(List<U> states, List<V> latents);

  /** The view of Algorithms 2 and 2S. */
  static <U, V> View<U, V, U, V> ofState() {
    return new View<>() {
      @Override
      public Side side() {
        return Side.STATE;
      }

      @Override
      public Conditional<V, U> own(Chain<U, V> chain) {
        return chain.states();
      }

      @Override
      public V cross(Chain<U, V> chain, U state, long key) {
        return chain.toLatent(state, key);
      }

      @Override
      public U value(Joint<U, V> joint) {
        return joint.state();
      }

      @Override
      public V other(Joint<U, V> joint) {
        return joint.latent();
      }

      @Override
      public List<U> values(List<U> states, List<V> latents) {
        return states;
      }
    };
  }

  /** The view of Algorithms 1 and 1S. */
  static <U, V> View<U, V, V, U> ofLatent() {
    return new View<>() {
      @Override
      public Side side() {
        return Side.LATENT;
      }

      @Override
      public Conditional<U, V> own(Chain<U, V> chain) {
        return chain.latents();
      }

      @Override
      public U cross(Chain<U, V> chain, V latent, long key) {
        return chain.toState(chain.move(latent, Keys.child(key, 1)), key);
      }

      @Override
      public V value(Joint<U, V> joint) {
        return joint.latent();
      }

      @Override
      public U other(Joint<U, V> joint) {
        return joint.state();
      }

      @Override
      public List<V> values(List<U> states, List<V> latents) {
        return latents;
      }
    };
  }
}
