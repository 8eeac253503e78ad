package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crabmse.cli.hosting.BrokerConnection;
import org.crabmse.cli.hosting.KafkaOptions;
import org.crabmse.events.Topic;
import org.crabmse.metrics.results.FolderCheck;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.runtime.BrokerLog;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a run's messages are: in its folder, in an archive or on a deployment. */
public final class SourceOptions {
    @Parameters(index = "0", arity = "0..1", paramLabel = "DIR", description = "A run folder or an archive.")
    @Nullable
    Path path;

    @Option(
            names = "--study-id",
            paramLabel = "ID",
            description = "In place of DIR: a study on the deployment at --bootstrap-server.")
    @Nullable
    String studyId;

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    /** Work on a run's messages. */
    public interface Work {
        int on(Source source) throws IOException, InterruptedException;
    }

    /** What has changed in the run's folder. Other sources have nothing to change. */
    FolderCheck checkFolder() throws IOException {
        return path != null && Files.isDirectory(path)
                ? FolderCheck.of(path, Manifest.read(path))
                : new FolderCheck(Path.of(""), List.of());
    }

    /** The run's folder if it holds no messages and no deployment has them, as after --in-process. */
    public Optional<Path> folderWithoutMessages() throws IOException {
        return path != null
                        && studyId == null
                        && Files.isDirectory(path)
                        && kafka.clusterOf(path).isEmpty()
                        && BrokerLog.of(path).isEmpty()
                ? Optional.of(path)
                : Optional.empty();
    }

    /** Returns the work's exit status. */
    public int open(Work work) throws IOException, InterruptedException {
        if (path == null && studyId != null && kafka.server != null) {
            BrokerConnection cluster = kafka.cluster().orElseThrow();
            String id = studyId;
            return live(cluster, cluster.using(List.of(), client -> client.attempts(id)), Map.of(), null, work);
        }
        if (path == null || studyId != null) {
            throw new InputException(
                    "the command",
                    "it needs exactly one run to read",
                    "Give a run folder, an archive, or --bootstrap-server with --study-id");
        }
        if (!Files.isDirectory(path)) {
            return work.on(Archive.open(path));
        }
        List<String> ids = Manifest.read(path).studyIds();
        Map<String, String> digests = ResultDigests.of(path);
        Optional<BrokerConnection> cluster = kafka.clusterOf(path);
        if (cluster.isPresent()) {
            return live(cluster.get(), ids, digests, path, work);
        }
        Optional<BrokerLog> log = BrokerLog.of(path);
        if (log.isPresent()) {
            return work.on(EarlierRun.joined(
                    new Source(
                            path.toString(),
                            ids,
                            digests,
                            path,
                            reader -> log.get().read(Source.TOPICS, reader)),
                    path));
        }
        throw new InputException(
                path,
                "the folder holds no messages, which is so if the run was made with --in-process",
                "Run the study again without --in-process, which gives the same results; or, if a deployment ran it, give --bootstrap-server with --study-id "
                        + ids.get(0));
    }

    private static int live(
            BrokerConnection cluster, List<String> ids, Map<String, String> digests, @Nullable Path folder, Work work)
            throws IOException, InterruptedException {
        return cluster.using(
                List.of(),
                client -> work.on(new Source("Kafka at " + cluster.address(), ids, digests, folder, reader -> {
                    for (Topic topic : Source.TOPICS) {
                        client.readWhole(topic, reader);
                    }
                })));
    }
}
