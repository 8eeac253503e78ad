package org.crabmse.cli.hosting;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crabmse.cli.programs.CommandShell;

/** The user's own rule services, which live as long as the embedded broker. Their output goes to files beside it. */
final class RuleProcesses implements AutoCloseable {
    private record Running(String command, Process process, Path log) {}

    private final List<Running> running = new ArrayList<>();

    /** A command is the user's own, so their shell reads it. */
    void start(String command, String broker, Path folder) throws IOException {
        Path log = folder.resolve("rule-service-" + (running.size() + 1) + ".log");
        ProcessBuilder builder = new ProcessBuilder(CommandShell.words(command))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("KAFKA_") || name.equals("MSE_TOPIC_PREFIX"));
        builder.environment().put("KAFKA_BOOTSTRAP_SERVERS", broker);
        running.add(new Running(command, builder.start(), log));
    }

    /** Says which have ended. */
    List<String> ended() {
        return running.stream()
                .filter(each -> !each.process().isAlive())
                .map(each -> "the rule service '" + each.command() + "' ended with status "
                        + each.process().exitValue() + "; see " + each.log())
                .toList();
    }

    @Override
    public void close() {
        for (Running each : running) {
            each.process().descendants().forEach(ProcessHandle::destroyForcibly);
            each.process().destroyForcibly();
        }
    }
}
