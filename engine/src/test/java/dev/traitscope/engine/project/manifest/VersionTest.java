package dev.traitscope.engine.project.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.9.0      | 1.2        | true
          2.0.0      | 1.2        | false
          1.1.9      | ^1.2       | false
          0.2.9      | 0.2.3      | true
          0.3.0      | 0.2.3      | false
          0.0.4      | 0.0.3      | false
          0.9.0      | 0          | true
          1.2.9      | ~1.2.3     | true
          1.3.0      | ~1.2       | false
          1.2.4      | =1.2.3     | false
          1.7.0      | 1.*        | true
          7.0.0      | *          | true
          1.4.9      | >=1.2, <1.5 | true
          1.5.0      | >=1.2, <1.5 | false
          1.2.9      | >1.2       | false
          2.0.0-rc.1 | >=1        | false
          2.0.0-rc.2 | 2.0.0-rc.1 | true
          2.0.0-rc.10 | >=2.0.0-rc.9 | true
          2.1.0-rc.1 | 2.0.0-rc.1 | false
          2.1.0      | 2.0.0-rc.1 | true
          1.2.7      | 1.2.x      | true
          1.3.0      | 1.2.*      | false
          0.9.8+a-1.1.0 | =0.9.8  | true
          """)
  void followsCargosRequirements(String version, String requirement, boolean accepted) {
    assertThat(
            VersionRange.parse(requirement)
                .orElseThrow()
                .contains(Version.parse(version).orElseThrow()))
        .isEqualTo(accepted);
  }

  @Test
  void preReleasesOrderWordByWordAndNumbersByValue() {
    List<Version> ordered =
        Stream.of(
                "1.0.0-9",
                "1.0.0-10",
                "1.0.0-dev",
                "1.0.0-dev.2",
                "1.0.0-dev.11",
                "1.0.0-dev.x",
                "1.0.0-rc",
                "1.0.0")
            .map(text -> Version.parse(text).orElseThrow())
            .toList();
    assertThat(ordered.reversed().stream().sorted()).containsExactlyElementsOf(ordered);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "v1", "1.2.3.4", "01.2", "1 2", "=>1", "1,", "latest"})
  void aMalformedRequirementIsNone(String text) {
    assertThat(VersionRange.parse(text)).isEmpty();
  }
}
