package org.crabmse.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** Reads the stocks that scenarios name, each once. */
final class ScenarioStocks {
    private static final int FINGERPRINT_DIGITS = 8;

    private final StockSource source;
    private final StudyFile written;
    private final Consumer<String> warnings;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Stock> stocks = new HashMap<>();

    ScenarioStocks(StockSource source, StudyFile written, Consumer<String> warnings) {
        this.written = written;
        this.source = source;
        this.warnings = warnings;
    }

    /** A label replaces the path, so that the study's hash does not depend on where the files lie. */
    Scenario labelled(Scenario scenario) {
        return scenario.stock() == null
                ? scenario
                : Trees.changed(scenario, "stock", labels.computeIfAbsent(scenario.stock(), this::read));
    }

    /** Of a labelled scenario. */
    Stock of(Scenario scenario, Stock ofStudy) {
        return scenario.stock() == null ? ofStudy : Objects.requireNonNull(stocks.get(scenario.stock()));
    }

    /** Null if none of these has its own. */
    @Nullable
    Map<String, Stock> usedBy(List<Scenario> scenarios) {
        Map<String, Stock> used = new TreeMap<>(stocks);
        used.keySet().retainAll(scenarios.stream().map(Scenario::stock).toList());
        return used.isEmpty() ? null : used;
    }

    /** Rivals often share a name, so a label ends in a fingerprint of the stock's contents. */
    private String read(String name) {
        Stock stock = Hindcast.startOf(written, source.read(name, warnings));
        String label = stock.name() + " #" + Study.sha256(stock).substring(0, FINGERPRINT_DIGITS);
        stocks.put(label, stock);
        return label;
    }
}
