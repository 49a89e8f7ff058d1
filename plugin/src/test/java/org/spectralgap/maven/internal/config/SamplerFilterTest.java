package org.spectralgap.maven.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerFilterTest {
  private static final String CLASS = "com.example.NodalProbit";
  private static final String NAME = "probit v1.2";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NodalProbit",
        "Nodal*",
        "?odalProbit",
        "**/*Probit.java",
        "**/NodalProbit.class",
        "**/NodalProbit.*",
        "com.example.NodalProbit",
        "com.example.*",
        "com.*",
        "com/**",
        "*",
        "com\\example\\*.java",
        "%regex[.*Probit\\.class]",
        "%regex[com\\..*]",
        "%regex[probit v\\d{1,2}.*]",
        "probit v1.2",
        "probit*",
        "Other, NodalProbit"
      })
  void thesePatternsSelectTheSampler(String pattern) {
    assertThat(new SamplerFilter(List.of(pattern), List.of()).accepts(CLASS, NAME)).isTrue();
    assertThat(new SamplerFilter(List.of(), List.of(pattern)).accepts(CLASS, NAME)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nodal",
        "Probit",
        "nodalprobit",
        "org.example.*",
        "%regex[Probit]",
        "!Nodal*",
        "*, !probit*"
      })
  void theseDoNot(String pattern) {
    assertThat(new SamplerFilter(List.of(pattern), List.of()).accepts(CLASS, NAME)).isFalse();
  }

  @Test
  void aNestedClassIsExcludedByItsOwnNameOrWithItsOuterClass() {
    for (String pattern : List.of("Inner", "Outer$*", "a.Outer$Inner")) {
      assertThat(new SamplerFilter(List.of(), List.of(pattern)).accepts("a.Outer$Inner", "Inner"))
          .isFalse();
    }
  }

  @Test
  void aBrokenRegularExpressionIsRefusedAtOnce() {
    assertThatThrownBy(() -> new SamplerFilter(List.of("%regex[(]"), List.of()))
        .isInstanceOf(GateException.class)
        .hasMessageContaining("not a regular expression");
  }
}
