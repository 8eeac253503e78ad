package org.crabmse.metrics.uploads;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.crabmse.study.StockSource;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockCheck;
import org.crabmse.study.stock.StockReader;

/**
 * Reads the stocks of uploads in the background, and keeps the last few. A page checks its study at every edit, and a GMACS
 * folder with no output is fitted as it is read, which can outlast any request.
 */
public final class UploadedStocks {
    /** Ends the name of a file that holds a stock as a run's manifest recorded it. */
    static final String RECORDED = ".recorded.json";

    private static final int MOST_KEPT = 8;

    /** Thrown for a stock that has not been read yet. Ask again once it has. */
    public static final class StillReading extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient CompletableFuture<?> reading;

        private StillReading(CompletableFuture<?> reading) {
            super(null, null, false, false);
            this.reading = reading;
        }

        public boolean over() {
            return reading.isDone();
        }
    }

    private record Named(Upload upload, String name) {}

    private record Read(Stock stock, List<String> warnings) {}

    private final Executor background;
    private final Map<Named, CompletableFuture<Read>> kept = new LinkedHashMap<>(2 * MOST_KEPT, 0.75f, true);

    public UploadedStocks(Executor background) {
        this.background = background;
    }

    /** For one request. Its {@code read} may throw {@link StillReading}, and holds on to what it has read. */
    public StockSource of(Upload upload) {
        Map<String, Read> held = new HashMap<>();
        return (name, warnings) -> {
            Read read = held.computeIfAbsent(name, same -> finished(new Named(upload, name)));
            read.warnings().forEach(warnings);
            return read.stock();
        };
    }

    private synchronized Read finished(Named stock) {
        if (!kept.containsKey(stock) && kept.size() >= MOST_KEPT) {
            // The names that are half typed must not push out a stock that took minutes.
            Named spare = kept.entrySet().stream()
                    .filter(entry -> entry.getValue().isCompletedExceptionally())
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(kept.keySet().iterator().next());
            Objects.requireNonNull(kept.remove(spare)).cancel(false);
        }
        CompletableFuture<Read> reading =
                kept.computeIfAbsent(stock, same -> CompletableFuture.supplyAsync(() -> read(stock), background));
        if (!reading.isDone()) {
            throw new StillReading(reading);
        }
        try {
            return reading.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof InputException wrong) {
                throw wrong;
            }
            if (e.getCause() instanceof InvalidSetting wrong) {
                throw wrong;
            }
            kept.remove(stock);
            throw e;
        }
    }

    private static Read read(Named stock) {
        try (FileSystem files = stock.upload().open()) {
            Path path = TextFiles.beside(files.getPath("study"), stock.name());
            InvalidSetting.require(
                    StockReader.isBundled(stock.name(), files.getPath("")) || Files.exists(path),
                    "stock",
                    "'" + stock.name() + "' is neither among the uploaded files nor a bundled stock ("
                            + String.join(", ", StockReader.BUNDLED) + ")",
                    "Correct the name, or upload its files");
            if (stock.name().endsWith(RECORDED)) {
                YamlFile file = YamlFile.read(path);
                return new Read(
                        file.locating(() -> StockCheck.checked(file.bind(Stock.class, Stock.FORMAT))), List.of());
            }
            List<String> warnings = new ArrayList<>();
            return new Read(StockSource.in(files.getPath(""), null).read(stock.name(), warnings::add), warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
