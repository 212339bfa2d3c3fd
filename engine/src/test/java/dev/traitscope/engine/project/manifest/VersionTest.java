package dev.traitscope.engine.project.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
          """)
  void followsCargosRequirements(String version, String requirement, boolean accepted) {
    assertThat(Version.parse(version).satisfies(requirement)).isEqualTo(accepted);
  }
}
