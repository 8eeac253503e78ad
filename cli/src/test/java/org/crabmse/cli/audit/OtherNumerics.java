package org.crabmse.cli.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.events.Message;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.numerics.Correction;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.events.runtime.Stage;
import org.crabmse.runtime.RecordedMessage;
import org.crabmse.study.Json;
import org.crabmse.study.Overrides;
import org.crabmse.study.StudyReader;

/** A run by stages that work something out otherwise than today's, and whose record is consistent with that. */
record OtherNumerics(Path folder, List<Message> messages) {
    static final int NEXT = Numerics.CURRENT.revision() + 1;
    static final Path STORED = Path.of("src/test/resources/release-0.1.0");

    /** The edit sees each message of the topic as its stage sends it. */
    static OtherNumerics sending(String study, Path folder, Topic topic, Consumer<ObjectNode> edit)
            throws InterruptedException {
        InProcessLoop usual = InProcessLoop.withoutReport(folder);
        return run(
                study,
                folder,
                new InProcessLoop(
                        sending(usual.operatingModel(), topic, edit),
                        sending(usual.estimation(), topic, edit),
                        sending(usual.rules(), topic, edit),
                        usual.metrics()));
    }

    static OtherNumerics run(String study, Path folder, InProcessLoop stages) throws InterruptedException {
        List<Message> messages = Collections.synchronizedList(new ArrayList<>());
        stages.run(
                Submission.of(StudyReader.read(STORED.resolve(study + ".yaml"), Overrides.NONE, read -> {}), 1),
                1,
                messages::add);
        return new OtherNumerics(folder, messages);
    }

    static Stage sending(Stage stage, Topic topic, Consumer<ObjectNode> edit) {
        return around(stage, (message, out) -> stage.accept(message, sent -> out.accept(edited(sent, topic, edit))));
    }

    static Stage around(Stage stage, BiConsumer<Message, Consumer<Message>> work) {
        return new Stage() {
            @Override
            public String name() {
                return stage.name();
            }

            @Override
            public void accept(Message message, Consumer<Message> out) {
                work.accept(message, out);
            }
        };
    }

    static Message edited(Message message, Topic topic, Consumer<ObjectNode> edit) {
        if (Topic.of(message) != topic) {
            return message;
        }
        ObjectNode json = Json.MAPPER.valueToTree(message);
        edit.accept(json);
        return topic.tryRead(Json.bytes(json)).orElseThrow();
    }

    /** Multiplies the number at a JSON pointer. */
    static Consumer<ObjectNode> times(String pointer, double factor) {
        int last = pointer.lastIndexOf('/');
        return json -> ((ObjectNode) json.at(pointer.substring(0, last)))
                .put(pointer.substring(last + 1), factor * json.at(pointer).asDouble());
    }

    static Numerics next(Correction... corrections) {
        return new Numerics(NEXT, List.of(corrections));
    }

    /** With the result files themselves. */
    Audit.Verdict auditFolder(Numerics today) throws IOException, InterruptedException {
        return audit(today, source(ResultDigests.of(folder), folder));
    }

    /** With their digests alone. */
    Audit.Verdict auditArchive(Numerics today) throws IOException, InterruptedException {
        return audit(today, source(ResultDigests.of(folder), null));
    }

    Path archive(Path file) throws IOException {
        Archive.write(source(ResultDigests.of(folder), null), file);
        return file;
    }

    private Source source(Map<String, String> digests, Path files) {
        List<String> ids = messages.stream().map(Message::studyId).distinct().toList();
        return new Source("the run", ids, digests, files, reader -> {
            for (Topic topic : Source.TOPICS) {
                messages.stream()
                        .filter(message -> Topic.of(message) == topic)
                        .forEach(message ->
                                reader.accept(new RecordedMessage(topic, 0, 0, message.key(), Json.bytes(message), 0)));
            }
        });
    }

    private static Audit.Verdict audit(Numerics today, Source source) throws IOException, InterruptedException {
        try (Recording recording = Recording.of(source, today)) {
            return new Audit(recording).run(message -> {});
        }
    }
}
