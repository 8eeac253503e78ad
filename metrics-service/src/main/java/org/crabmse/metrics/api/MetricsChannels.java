package org.crabmse.metrics.api;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.crabmse.events.runtime.Attempts;
import org.crabmse.metrics.MetricsStage;
import org.crabmse.metrics.admission.ServiceLimits;
import org.crabmse.metrics.uploads.UploadStore;
import org.crabmse.runtime.Hosts;
import org.crabmse.runtime.KafkaHost;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Connects the metrics to Kafka. There is one replica, since it owns the result files. */
@Singleton
public class MetricsChannels {
    /** The rest is for a broker in the same process, reports that are being written, and garbage. */
    private static final double HEAP_SHARE = 0.4;

    private final KafkaHost host;
    private final StudyDirectory directory;
    private final ServiceLimits limits;
    private final MetricsStage stage;
    private final UploadStore uploads;

    /** Each study gets a folder under the results folder, unless a local run names the one folder to use. */
    MetricsChannels(
            Hosts hosts,
            @ConfigProperty(name = "mse.results-dir") Path results,
            @ConfigProperty(name = "mse.results-uri") Optional<URI> resultsUri,
            @ConfigProperty(name = "mse.past-runs-uri") Optional<URI> pastRuns,
            @ConfigProperty(name = "mse.run-uri") Optional<URI> run,
            @ConfigProperty(name = "mse.most-years") long mostYears,
            @ConfigProperty(name = "mse.most-running") int mostRunning,
            @ConfigProperty(name = "mse.most-queued") int mostQueued,
            @ConfigProperty(name = "mse.memory-mb") Optional<Long> memoryMb,
            @ConfigProperty(name = "mse.widest-window") int widestWindow,
            @ConfigProperty(name = "mse.rule-patience") Duration rulePatience,
            @ConfigProperty(name = "mse.stall-patience") Duration stallPatience) {
        long memoryBytes = memoryMb.map(mb -> mb << 20)
                .orElse((long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
        limits = run.isPresent()
                ? ServiceLimits.ofOneRun(memoryBytes, rulePatience, stallPatience)
                : new ServiceLimits(
                        mostYears,
                        mostRunning,
                        mostQueued,
                        memoryBytes,
                        widestWindow,
                        rulePatience,
                        stallPatience,
                        true);
        Path home = resultsUri.map(Path::of).orElse(results);
        // No study's id begins with a dot.
        uploads = new UploadStore(home.resolve(".uploads"));
        Function<String, Path> folders = id -> run.map(Path::of).orElseGet(() -> home.resolve(Attempts.first(id)));
        directory = new StudyDirectory(
                folders,
                new PastRuns(Stream.concat(pastRuns.map(Path::of).stream(), Stream.of(home))
                        .toList()));
        stage = new MetricsStage(folders, limits, directory::note);
        // A second thread serves other studies while one's result files are written.
        host = hosts.host(stage, KafkaHost.Memory.STATEFUL, run.isPresent() ? 1 : 2);
    }

    public KafkaHost host() {
        return host;
    }

    /** Waits until it is complete, or throws the API's refusal. */
    public StudyDirectory directory() {
        Refusal.unlessCaughtUp(host);
        return directory;
    }

    public UploadStore uploads() {
        return uploads;
    }

    public MetricsStage stage() {
        return stage;
    }

    public ServiceLimits limits() {
        return limits;
    }

    @Incoming("metrics-control")
    @Blocking
    void control(ConsumerRecords<String, byte[]> records) {
        host.control(records);
    }

    @Incoming("metrics-work")
    @Blocking
    void work(ConsumerRecords<String, byte[]> records) {
        host.work(records);
    }
}
