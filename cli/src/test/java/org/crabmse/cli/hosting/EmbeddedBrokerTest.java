package org.crabmse.cli.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Test;

class EmbeddedBrokerTest {
    @Test
    void aCommaInTheWorkingFolderNeedsNoLink() throws IOException {
        Path working = Path.of("OneDrive - Crab, Inc").toAbsolutePath();
        assertThat(EmbeddedBroker.withoutComma(working.resolve("runs/kafka"), working))
                .hasToString(Path.of("./runs/kafka").toString());
    }

    /** A broker ignores a setting that it does not know, and one of these is internal to it. */
    @Test
    void kafkaKnowsTheSettingsThatKeepItFromDeletingOnWindows() {
        assertThat(EmbeddedBroker.NEVER_DELETE)
                .allSatisfy((key, value) ->
                        assertThat(KafkaConfig.configDef().names()).contains(key));
    }
}
