package org.crabmse.cli.serve;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.crabmse.cli.hosting.BrokerConnection;
import org.crabmse.cli.hosting.KafkaOptions;
import org.crabmse.cli.hosting.LocalOptions;
import org.crabmse.cli.programs.ProgramHost;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.cli.terminal.Interruption;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.Topic;
import org.crabmse.study.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "rule-host",
        description =
                "Connects rule programs to a deployment, until Ctrl-C. It reads Kafka client settings from KAFKA_ variables.",
        sortOptions = false)
public final class RuleHostCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    ProgramOptions options = new ProgramOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Copies of each program (default: one for each processor).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        LocalOptions.within("--threads", threads, 1, 1024);
        if (options.types().isEmpty()) {
            throw new InputException("rule-host", "there is no program to serve", "Give --rule-program TYPE=COMMAND");
        }
        BrokerConnection cluster = kafka.clusterOr(System.getenv());
        // A wrong address or password is told at once.
        cluster.using(List.of(Topic.ASSESSMENTS), client -> 0);
        try (Interruption interruption = new Interruption();
                RulePrograms programs = options.open()) {
            List<ProgramHost> hosts = cluster.serve(programs, threads);
            spec.commandLine()
                    .getErr()
                    .println("Serving " + String.join(", ", programs.types()) + " at " + cluster.address()
                            + ". Ctrl-C stops it.");
            try {
                while (!interruption.asked()) {
                    hosts.forEach(host -> host.trouble().ifPresent(why -> {
                        throw new RunFailed(why + ". Check the client's settings and its ACLs.");
                    }));
                    Thread.sleep(200);
                }
            } finally {
                hosts.forEach(ProgramHost::close);
            }
        }
        return 0;
    }
}
