package dev.asconst.gradle;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gradle.util.GradleVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsconstPluginTest {
    @Test
    void anOldGradleGetsOneLine() {
        assertThatThrownBy(() -> AsconstPlugin.requireSupported(GradleVersion.version("8.10.2")))
                .hasMessage("asconst needs Gradle 8.11 or later, and this is 8.10.2.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8.11", "8.11-rc-1", "9.3.1", "10.0"})
    void aNewerOneIsSupported(String version) {
        assertThatCode(() -> AsconstPlugin.requireSupported(GradleVersion.version(version)))
                .doesNotThrowAnyException();
    }
}
