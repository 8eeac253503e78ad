package org.crabmse.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crabmse.population.ControlRule;
import org.crabmse.study.gmacs.Comparison;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.RecordedPast;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;

/**
 * How a stock was read, and where its reference points are in doubt, for the terminal and the reports. Each is a sentence.
 *
 * @param notes what an import approximated, its figures beside the assessment's own, and the gap between the two OFLs
 */
public record StockNotes(LegalSize legalSize, List<String> notes, List<String> warnings) {
    /** A smaller gap between the two OFLs is not worth a line. */
    private static final double NOTABLE_GAP = 0.005;

    public static StockNotes of(Study study) {
        return of(study.stock(), study.settings().management());
    }

    public static StockNotes of(Stock stock, Management management) {
        LegalSize legalSize = LegalSize.of(management, new StockModel(stock));
        StockNotes all = new StockNotes(legalSize, new ArrayList<>(), new ArrayList<>());
        if (stock.recorded() != null && stock.recorded().source() != null) {
            all.imported(stock, stock.recorded().source());
        }
        if (stock.seasons() != null) {
            all.equations(new History(stock), management);
        }
        all.warnings.addAll(legalSize.warnings());
        return new StockNotes(legalSize, List.copyOf(all.notes), List.copyOf(all.warnings));
    }

    /** A warning, if any parameter's value lies outside its bounds. */
    public static Optional<String> outsideBounds(Stock stock) {
        List<String> outside = stock.parameters().entrySet().stream()
                .filter(entry -> !entry.getValue().allows(entry.getValue().value()))
                .map(Map.Entry::getKey)
                .toList();
        return outside.isEmpty()
                ? Optional.empty()
                : Optional.of("outside their bounds, which a fit will enforce: " + String.join(", ", outside) + ".");
    }

    private void imported(Stock stock, RecordedPast.Source source) {
        notes.add("stock '" + stock.name() + "' was read from " + source.program() + ", with " + source.units()
                + ". Results are in kt and millions.");
        notes.addAll(source.notes());
        warnings.addAll(Objects.requireNonNullElse(source.warnings(), List.of()));
        if (source.refitRefusal() != null) {
            notes.add(source.whyNotRefitted() + ".");
        }
        if (stock.seasons() == null) {
            warnings.add("this stock has one pulse of fishing a year, so its OFL and ABC are not those of "
                    + source.program() + ". Use the assessment's folder, or import it with --seasons.");
        }
        List<Comparison> figures = Comparison.allOf(stock, source);
        if (figures.isEmpty()) {
            notes.add(
                    "the assessment's output has no usable reference points, so the recomputed ones cannot be checked against it.");
            return;
        }
        notes.add("reference points as recomputed, with the assessment's own in brackets: "
                + figures.stream().map(Comparison::toString).collect(Collectors.joining(", ")) + ".");
        figures.stream().filter(Comparison::wide).map(Comparison::warning).forEach(warnings::add);
    }

    private void equations(History history, Management management) {
        Convention convention = new Convention(history, management.federal());
        if (convention.tier() == 5) {
            return;
        }
        HistoricalState state = new HistoricalState(history, management.rateAverage());
        Standing standing = Standing.of(state, convention);
        double ownKt = standing.rule().oflKt(state.july(), standing.limit(), ControlRule.OflEquation.GMACS);
        double deathsKt = standing.rule().oflKt(state.july(), standing.limit(), ControlRule.OflEquation.MASS_BALANCE);
        if (Math.abs(deathsKt / ownKt - 1) > NOTABLE_GAP) {
            notes.add(String.format(
                    Locale.ROOT,
                    "the OFL is %.4g kt by GMACS's equation, and the deaths at the same rate are %.4g kt by mass balance (%+.1f%%). The %s is used; federal.ofl_equation chooses.",
                    ownKt,
                    deathsKt,
                    100 * (deathsKt / ownKt - 1),
                    convention.slope().equation() == ControlRule.OflEquation.GMACS ? "first" : "second"));
        }
    }
}
