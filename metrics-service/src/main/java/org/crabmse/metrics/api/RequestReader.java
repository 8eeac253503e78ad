package org.crabmse.metrics.api;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.crabmse.metrics.admission.RuleOffers;
import org.crabmse.metrics.admission.ServiceCheck;
import org.crabmse.metrics.uploads.Upload;
import org.crabmse.metrics.uploads.UploadedStocks;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.StockNotes;
import org.crabmse.study.StockSource;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** Reads the studies and stocks that requests bring, and throws the API's refusal for what {@code validate} refuses. */
@Singleton
public class RequestReader {
    /** A study that may run, with what its user should know. */
    record Read(Study study, List<String> warnings, List<String> notes) {}

    private static final String SOURCE = "the request";

    private final MetricsChannels service;

    /** Two, so that one long fit holds up nobody else's files. */
    private final ExecutorService background = Executors.newFixedThreadPool(
            2,
            BasicThreadFactory.builder()
                    .namingPattern("uploaded-stocks")
                    .daemon(true)
                    .build());

    private final UploadedStocks stocks = new UploadedStocks(background);

    RequestReader(MetricsChannels service) {
        this.service = service;
    }

    @Nullable
    Upload upload(@Nullable String id) {
        return id == null
                ? null
                : service.uploads()
                        .find(id)
                        .orElseThrow(
                                () -> Refusal.of(410, "The service does not have these files. Upload them again."));
    }

    Stock stock(String name, @Nullable Upload upload) {
        StockSource source = sourceOf(upload);
        return patiently(() -> source.read(name, warning -> {}));
    }

    Read study(byte[] body, @Nullable Upload upload, boolean outsideRules) {
        StockSource source = sourceOf(upload);
        return patiently(() -> read(body, upload, source, outsideRules));
    }

    @PreDestroy
    void close() {
        background.shutdownNow();
    }

    private StockSource sourceOf(@Nullable Upload upload) {
        return upload == null ? StockSource.BUNDLED : stocks.of(upload);
    }

    /** A study takes much memory while it is read, so they are read one at a time. */
    private synchronized Read read(byte[] body, @Nullable Upload upload, StockSource source, boolean outsideRules) {
        List<String> warnings = new ArrayList<>();
        Consumer<Study> check = read -> ServiceCheck.check(read, rule -> checkOutside(rule, outsideRules), List.of());
        Study study;
        if (upload == null) {
            study = StudyReader.readAlone(SOURCE, body, check, warnings::add);
        } else {
            try (FileSystem files = upload.open()) {
                study = StudyReader.readWithFiles(SOURCE, body, files, source, check, warnings::add);
            } catch (IOException e) {
                throw Refusal.of(410, "The files cannot be read (" + TextFiles.reason(e) + "). Upload them again.");
            }
        }
        StockNotes notes = StockNotes.of(study);
        warnings.addAll(notes.warnings());
        StockNotes.outsideBounds(study.stock()).ifPresent(warnings::add);
        return new Read(study, warnings, notes.notes());
    }

    /** Waits for an uploaded stock between the tries, so that other requests are read meanwhile. */
    private static <T> T patiently(Supplier<T> step) {
        while (true) {
            try {
                return Refusal.ofInput(400, step);
            } catch (UploadedStocks.StillReading stock) {
                if (!Waiting.until(stock::over)) {
                    throw Refusal.of(
                            503,
                            "The stock is still being read. A GMACS folder with no Gmacsall.out is fitted first, which can take minutes.");
                }
            }
        }
    }

    private void checkOutside(RuleSpec rule, boolean outsideRules) {
        RuleOffers offers = service.stage().offers();
        if (!outsideRules && !Waiting.until(() -> offers.settled(rule.type()))) {
            throw Refusal.of(503, "The service has not yet heard which rule types are on offer. Try again later.");
        }
        offers.check(rule, !outsideRules);
    }
}
