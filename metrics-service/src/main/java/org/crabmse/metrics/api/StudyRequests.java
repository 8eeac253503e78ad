package org.crabmse.metrics.api;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.events.runtime.Attempts;
import org.crabmse.metrics.admission.Admission;
import org.crabmse.metrics.admission.Footprint;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.uploads.StudyDraft;
import org.crabmse.metrics.uploads.Upload;
import org.crabmse.study.Study;
import org.crabmse.study.input.TextFiles;
import org.jspecify.annotations.Nullable;

/** What the API does to studies. Each change is on the broker before it is answered, so that no restart loses it. */
@Singleton
public class StudyRequests {
    private final MetricsChannels service;
    private final RequestReader reader;

    StudyRequests(MetricsChannels service, RequestReader reader) {
        this.service = service;
        this.reader = reader;
    }

    StudyDirectory.Status submit(byte[] body, @Nullable String uploadId, @Nullable Integer window, boolean outsideRules)
            throws InterruptedException {
        StudyDirectory directory = service.directory();
        Upload upload = reader.upload(uploadId);
        RequestReader.Read read = reader.study(body, upload, outsideRules);
        Submission submission =
                Submission.of(read.study(), window != null ? window : Submission.usualWindow(read.study()));
        reserve(submission);
        start(submission);
        List<String> warnings = new ArrayList<>(read.warnings());
        try {
            StudyDraft.keep(body, upload, directory.folderFor(submission.studyId()));
        } catch (IOException e) {
            warnings.add("the study's text could not be kept (" + TextFiles.reason(e)
                    + "), so a copy will lack its comments.");
        }
        return directory.status(submission.studyId()).warning(warnings);
    }

    void cancel(String id) throws InterruptedException {
        StudyDirectory directory = service.directory();
        if (directory.status(id).state() != Progress.State.RUNNING) {
            return;
        }
        if (!directory.onBroker(id)) {
            throw Refusal.of(409, "Another command is running this study. Stop it there, with Ctrl-C.");
        }
        Progress ending = Progress.ending(directory.lastAttempt(id), Progress.State.CANCELLED, "it was cancelled");
        publish(ending);
        // The study may have ended first, and the order on the broker decides.
        if (!Waiting.until(() -> directory.status(id).state() != Progress.State.RUNNING)) {
            directory.note(ending);
        }
    }

    /** A study that is running or done is left as it is, so that the request may be repeated. */
    synchronized void resume(String id, @Nullable Integer window) throws InterruptedException {
        StudyDirectory directory = service.directory();
        Progress.State state = directory.status(id).state();
        if (state == Progress.State.RUNNING || state == Progress.State.DONE) {
            return;
        }
        Path folder = ownFolder(id, "Use 'crab-mse resume' on its folder.");
        if (!Files.exists(folder.resolve(Manifest.FILE))) {
            throw Refusal.of(409, "The study never began, or its folder is gone. Submit it again.");
        }
        Manifest manifest = Refusal.ofInput(409, () -> Manifest.read(folder));
        if (!manifest.study().hash().equals(manifest.hash())) {
            throw Refusal.of(409, "The study in " + Manifest.FILE + " no longer matches its hash. Submit it again.");
        }
        Study study = manifest.revision() == Numerics.CURRENT.revision()
                ? manifest.study()
                : manifest.study().inTodaysFormat();
        String last = Stream.concat(Stream.of(directory.lastAttempt(id)), manifest.studyIds().stream())
                .filter(attempt -> Attempts.first(attempt).equals(id))
                .max(Comparator.comparing(Attempts::number))
                .orElse(id);
        Submission submission = new Submission(
                Attempts.next(last), manifest.hash(), window != null ? window : Submission.usualWindow(study), study);
        reserve(submission);
        start(submission);
    }

    /** The files go first, so that a request which is cut short can be repeated. */
    synchronized void remove(String id) throws InterruptedException {
        StudyDirectory directory = service.directory();
        if (directory.status(id).state() == Progress.State.RUNNING) {
            throw Refusal.of(409, "The study is running. Cancel it first.");
        }
        Path folder = ownFolder(id, "Delete its folder yourself.");
        Refusal.unlessConnected(service.host());
        try {
            org.apache.kafka.common.utils.Utils.delete(folder.toFile());
        } catch (IOException e) {
            throw Refusal.of(500, "The study's folder could not be deleted (" + TextFiles.reason(e) + ").");
        }
        Progress removal = Progress.removal(directory.lastAttempt(id));
        publish(removal);
        directory.note(removal);
    }

    private Path ownFolder(String id, String otherwise) {
        if (!service.directory().owns(id)) {
            throw Refusal.of(409, "A command made this run, and the service only shows it. " + otherwise);
        }
        Path folder = service.directory().folder(id);
        if (FolderLock.inUse(folder)) {
            throw Refusal.of(409, "Something is writing to the study's folder. Try again when it has finished.");
        }
        return folder;
    }

    /** Takes the study's place before it is sent, so that of many requests at once none is accepted without one. */
    private void reserve(Submission submission) {
        Footprint size = Refusal.ofInput(413, () -> service.limits().check(submission));
        try {
            service.stage().admission().apply(submission.studyId(), size);
        } catch (Admission.Full e) {
            throw Refusal.of(429, StringUtils.capitalize(e.getMessage()) + ".");
        }
    }

    private void start(Submission submission) throws InterruptedException {
        String id = submission.studyId();
        boolean sent = false;
        try {
            publish(submission);
            sent = true;
        } finally {
            if (!sent) {
                service.stage().withdraw(id);
            }
        }
        StudyDirectory directory = service.directory();
        if (!Waiting.until(() -> directory.heardOf(id))) {
            directory.note(new Progress(
                    id, Progress.State.RUNNING, 0, submission.study().simulatedYears(), 0, List.of(), null));
        }
    }

    private void publish(Message message) throws InterruptedException {
        Refusal.unlessConnected(service.host());
        try {
            service.host().publish(message, Waiting.PATIENCE);
        } catch (TimeoutException e) {
            throw Refusal.of(
                    503,
                    "Kafka did not answer, but may yet take the request. Look at /api/studies before you try again.");
        } catch (ExecutionException e) {
            throw Refusal.of(
                    e.getCause() instanceof org.apache.kafka.common.errors.RecordTooLargeException ? 413 : 503,
                    "Kafka refused the request (" + ExceptionUtils.getRootCauseMessage(e) + ").");
        }
    }
}
