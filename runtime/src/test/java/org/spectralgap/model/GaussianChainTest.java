package org.spectralgap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.distribution.Normal;
import org.spectralgap.testing.Draws;

class GaussianChainTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5, 0.99})
  void aStepIsAnAutoregressionWithCoefficientLambda(double lambda) {
    GaussianChain chain = GaussianChain.of(lambda);
    Draws.assertFollow(
        random -> chain.stateGiven(chain.latentGiven(3.0).sample(random)).sample(random),
        NormalDistribution.of(3 * lambda, Math.sqrt((1 - lambda * lambda) / 2))
            ::cumulativeProbability);
  }

  @Test
  void theConditionalsObeyBayesRuleWithTheKnownMarginals() {
    GaussianChain chain = GaussianChain.of(0.3);
    double stateFirst =
        NormalDistribution.of(0, Math.sqrt(0.5)).logDensity(1)
            + chain.latentGiven(1.0).logDensity(-2.0);
    double latentFirst =
        NormalDistribution.of(0, Math.sqrt(0.15)).logDensity(-2)
            + chain.stateGiven(-2.0).logDensity(1.0);
    assertThat(stateFirst).isCloseTo(latentFirst, within(1e-12));
  }

  @Test
  void thereIsNoProposalUnlessOneIsGiven() {
    GaussianChain chain = GaussianChain.of(0.5);
    Normal omega = Normal.ofMeanAndVariance(0, 1);
    assertThat(chain.withLatentProposal(omega).latentProposal()).containsSame(omega);
    assertThat(chain.latentProposal()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.5, Double.NaN})
  void lambdaMustBeStrictlyBetweenZeroAndOne(double lambda) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GaussianChain.of(lambda))
        .withMessageContaining("between 0 and 1");
  }
}
