package org.crabmse.cli.hosting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.crabmse.cli.programs.ProgramHost;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.runtime.broker.KafkaRefusal;
import org.crabmse.runtime.broker.Topics;

/** An embedded broker whose log stays in a folder, the user's rule services, and the four services in this process. */
public final class LocalDeployment implements AutoCloseable {
    /** A broker that meets a full disk stops the whole process, so the run stops first. */
    private static final long LEAST_FREE_BYTES = 32 << 20;

    private final Path folder;
    private final LocalOptions options;
    private final EmbeddedBroker broker;
    private final RuleProcesses rules = new RuleProcesses();
    private final RulePrograms programs;
    private final List<ProgramHost> hosts = new ArrayList<>();

    public LocalDeployment(Path folder, LocalOptions options) throws IOException, InterruptedException {
        this.folder = folder;
        this.options = options;
        programs = options.programs.open();
        trouble().ifPresent(why -> {
            throw new RunFailed("the broker cannot start: " + why + ".");
        });
        CompilerDirectives.apply();
        broker = new EmbeddedBroker(folder.resolve(OutputFolder.KAFKA), options.brokerPort, Map.of());
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", broker.address(), "enable.metrics.push", false))) {
            new Topics(admin, KafkaNames.PLAIN).create(options.partitions, Optional.empty());
            hosts.addAll(ProgramHost.start(
                    programs,
                    Map.of("bootstrap.servers", broker.address(), "group.instance.id", "local"),
                    KafkaNames.PLAIN,
                    options.threads));
            for (String command : options.ruleServices) {
                rules.start(command, broker.address(), folder);
            }
        } catch (ExecutionException | KafkaRefusal | IOException e) {
            close();
            throw new RunFailed("the embedded broker could not be prepared", e);
        }
    }

    public String address() {
        return broker.address();
    }

    /** Why a run cannot go on, if it cannot. */
    public Optional<String> trouble() throws IOException {
        return diskTrouble().or(() -> ruleServicesEnded().stream().findFirst());
    }

    /** Why no study can go on, if none can. */
    public Optional<String> diskTrouble() throws IOException {
        return Files.getFileStore(folder).getUsableSpace() < LEAST_FREE_BYTES
                ? Optional.of("the disk that holds " + folder + " is nearly full. Free some space")
                : Optional.empty();
    }

    /** A sentence on each of the user's rule services, and each host of a program, that has ended. */
    public List<String> ruleServicesEnded() {
        return Stream.concat(rules.ended().stream(), hosts.stream().flatMap(host -> host.trouble().stream()))
                .toList();
    }

    /** Hosts the services, with these settings besides the usual, while the task runs. */
    public <T> T hosting(Map<String, String> more, Callable<T> task) throws InterruptedException {
        Map<String, String> settings = new HashMap<>(more);
        settings.put("kafka.bootstrap.servers", broker.address());
        settings.put("kafka.security.protocol", "PLAINTEXT");
        settings.put("mse.create-topics", "false");
        settings.put("mse.check-topics", "false");
        settings.put("mse.topic-prefix", "");
        settings.put("mse.threads", "" + options.threads);
        settings.put("quarkus.log.file.path", folder.resolve(OutputFolder.LOG).toString());
        // With a fixed id each takes its place at once from a killed run's consumer.
        for (String service : List.of("operating-model", "estimation", "hcr", "metrics")) {
            settings.put("mp.messaging.incoming." + service + "-work.group.instance.id", "local");
        }
        return HostedServices.whileRunning(settings, task);
    }

    @Override
    public void close() {
        programs.close();
        hosts.forEach(ProgramHost::close);
        rules.close();
        broker.close();
    }
}
