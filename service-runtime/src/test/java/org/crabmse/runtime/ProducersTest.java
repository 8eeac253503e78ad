package org.crabmse.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.junit.jupiter.api.Test;

class ProducersTest {
    @Test
    void theUsersSettingsWinAndTheHarmfulOnesAreNamed() {
        Map<String, Object> given =
                Map.of("linger.ms", "7", "acks", "1", "max.request.size", "2000000", "auto.offset.reset", "latest");
        assertThat(settings(given)).containsAllEntriesOf(given).containsEntry("batch.size", "262144");
        assertThat(ClientSettings.review(settings(given)))
                .satisfiesExactly(
                        first -> assertThat(first).contains("acks=all"),
                        second -> assertThat(second).contains("auto.offset.reset is ignored"));
        assertThat(ClientSettings.review(settings(Map.of()))).isEmpty();
        assertThatThrownBy(() -> ClientSettings.review(settings(Map.of("linger.ms", "soon"))))
                .hasMessageContaining("linger.ms");
    }

    private static Map<String, Object> settings(Map<String, Object> given) {
        return new Producers(
                        given,
                        ConfigProviderResolver.instance()
                                .getBuilder()
                                .addDefaultSources()
                                .build())
                .settings();
    }
}
