package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crabmse.cli.hosting.KafkaOptions;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.StudyExtension;
import org.crabmse.runtime.RecordedMessage;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * The messages of the run that another was extended from. They are kept as they were sent, and read as an earlier attempt
 * at the larger study, so an audit proves that the larger study gives them too.
 */
public final class EarlierRun {
    /** The trajectory's is the first field of this name in any message. */
    private static final Pattern NUMBER = Pattern.compile("(\"number\"\\s*:\\s*)\\d+");

    private final Study larger;
    private @Nullable StudyExtension extension;

    private EarlierRun(Study larger) {
        this.larger = larger;
    }

    /** Archives a run's messages in the folder of its extension. */
    public static void keep(Path run, KafkaOptions kafka, Path extended) throws IOException, InterruptedException {
        SourceOptions options = new SourceOptions();
        options.path = run;
        options.kafka = kafka;
        options.open(source -> {
            Archive.write(source, extended.resolve(ResultFiles.EARLIER));
            return 0;
        });
    }

    /** A run's own messages, and after them those of the run that it extends, if it does. */
    static Source joined(Source own, Path folder) {
        if (!Files.exists(folder.resolve(ResultFiles.EARLIER))) {
            return own;
        }
        Source earlier = Archive.open(folder.resolve(ResultFiles.EARLIER));
        EarlierRun numbering = new EarlierRun(Manifest.read(folder).study());
        return new Source(
                own.name(),
                Stream.concat(earlier.studyIds().stream(), own.studyIds().stream())
                        .toList(),
                own.resultDigests(),
                folder,
                reader -> {
                    own.read(reader);
                    earlier.read(recorded -> numbering.renumbered(recorded).ifPresent(reader));
                });
    }

    /** Empty for the smaller study itself and its progress. */
    private Optional<RecordedMessage> renumbered(RecordedMessage recorded) {
        if (recorded.topic() == Topic.STUDIES
                && recorded.topic().tryRead(recorded.value()).orElse(null) instanceof Submission smaller) {
            extension = new StudyExtension(smaller.study(), larger);
        }
        int old = Trajectory.ofKey(recorded.key()).number();
        if (extension == null || old < 0) {
            return Optional.empty();
        }
        int number = extension.number(old);
        return Optional.of(new RecordedMessage(
                recorded.topic(),
                recorded.partition(),
                recorded.offset(),
                recorded.studyId() + "/" + number,
                NUMBER.matcher(new String(recorded.value(), StandardCharsets.ISO_8859_1))
                        .replaceFirst("$1" + number)
                        .getBytes(StandardCharsets.ISO_8859_1),
                recorded.line()));
    }
}
