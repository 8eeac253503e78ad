package org.crabmse.cli.deployment;

import static org.crabmse.cli.Commands.succeed;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.crabmse.testing.Chart;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** The loop on the Kafka image that the compose file and the chart name. */
@Timeout(900)
class OfficialKafkaIT {
    @TempDir
    Path folder;

    @Test
    void theServicesGiveTheBytesOfAnInProcessRun() throws Exception {
        assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "needs Docker");
        String image = Chart.YAML
                .readTree(Fixtures.ROOT.resolve("helm/values.yaml").toFile())
                .at("/kafka/bundled/image")
                .asText();
        try (KafkaContainer kafka = new KafkaContainer(image).withStartupTimeout(Duration.ofMinutes(5));
                Programs programs = new Programs(folder)) {
            kafka.start();
            Deployment deployment = new Deployment(programs, folder, kafka.getBootstrapServers(), Map.of());
            for (String service : List.of("operating-model", "estimation", "hcr", "metrics")) {
                deployment.start(service);
            }
            deployment.awaitReady();
            Path study = Fixtures.smallStudy(folder, 3, 1);
            succeed(
                    "run",
                    study,
                    "--bootstrap-server",
                    kafka.getBootstrapServers(),
                    "--out",
                    folder.resolve("kafka-run"));
            succeed("run", study, "--in-process", "--out", folder.resolve("direct"));
            Fixtures.assertSameResults(folder.resolve("direct"), folder.resolve("kafka-run"));
            succeed("audit", folder.resolve("kafka-run"));
        }
    }
}
