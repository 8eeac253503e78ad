package org.crabmse.cli.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Test;

class EmbeddedBrokerTest {
    /** A broker ignores a setting that it does not know, and one of these is internal to it. */
    @Test
    void kafkaKnowsTheSettingsThatKeepItFromDeletingOnWindows() {
        assertThat(EmbeddedBroker.NEVER_DELETE)
                .allSatisfy((key, value) ->
                        assertThat(KafkaConfig.configDef().names()).contains(key));
    }
}
