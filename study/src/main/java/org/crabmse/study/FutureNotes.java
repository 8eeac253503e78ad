package org.crabmse.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.crabmse.study.gmacs.inputs.ContinuingSeries;
import org.crabmse.study.gmacs.inputs.SizeControls;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.GmacsSeries;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Stock;

/**
 * What simulated years add to a GMACS assessment, for the terminal and the report.
 *
 * @param scenarios those that it holds for; empty if it holds for all
 * @param series one line for each that continues, with its precision; none if nothing is refitted
 * @param ended the stock's fleets that fish no more
 */
public record FutureNotes(List<String> scenarios, List<String> series, List<String> ended) {
    /** One for each precision that scenarios choose. A stock with no GMACS model has none. */
    public static List<FutureNotes> of(Study study) {
        boolean refits = study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT);
        Map<String, GmacsSeries> byStock = new HashMap<>();
        Map<FutureNotes, List<String>> scenarios = new LinkedHashMap<>();
        for (Scenario scenario : study.settings().scenarios()) {
            Stock stock = study.on(scenario.stock()).stock();
            if (stock.gmacs() != null) {
                GmacsSeries all = byStock.computeIfAbsent(scenario.stock(), key -> new GmacsSeries(stock));
                Scenario.Sampling sampling = scenario.sampling();
                scenarios
                        .computeIfAbsent(
                                new FutureNotes(
                                        List.of(),
                                        refits ? lines(all, sampling::applyTo, sampling.noise()) : List.of(),
                                        ended(stock, all)),
                                key -> new ArrayList<>())
                        .add(scenario.name());
            }
        }
        return scenarios.entrySet().stream()
                .map(entry -> new FutureNotes(
                        entry.getValue().size() == study.settings().scenarios().size() ? List.of() : entry.getValue(),
                        entry.getKey().series(),
                        entry.getKey().ended()))
                .toList();
    }

    /** As a study that sets no precision would have it. */
    public static List<FutureNotes> of(Stock stock) {
        if (stock.gmacs() == null) {
            return List.of();
        }
        GmacsSeries all = new GmacsSeries(stock);
        return List.of(new FutureNotes(List.of(), lines(all, UnaryOperator.identity(), true), ended(stock, all)));
    }

    private static List<String> lines(GmacsSeries all, UnaryOperator<SampledSeries> planned, boolean noise) {
        List<String> lines = new ArrayList<>();
        for (ContinuingSeries.Catch series : all.continuing().catches()) {
            double cv = planned.apply(all.of(series)).precision();
            lines.add(line(series.label(), "CV", cv, noise, cv));
        }
        for (ContinuingSeries.Index series : all.continuing().indices()) {
            double cv = planned.apply(all.of(series)).precision();
            lines.add(line(series.label(), "CV", cv, noise, all.scatterCv(series, cv)));
        }
        for (ContinuingSeries.Sizes series : all.continuing().sizes()) {
            double size = planned.apply(all.of(series)).precision();
            double effective = all.effectiveSize(series, size);
            SizeControls.Likelihood likelihood = all.likelihood(series);
            boolean dirichlet = likelihood == SizeControls.Likelihood.DIRICHLET
                    || likelihood == SizeControls.Likelihood.DIRICHLET_MULTINOMIAL;
            lines.add(
                    noise && dirichlet
                            ? series.label() + ": sample size " + rounded(size)
                                    + ", drawn with a Dirichlet concentration of " + rounded(effective)
                            : line(series.label(), "sample size", size, noise, effective));
        }
        return lines;
    }

    private static String line(String label, String measure, double stated, boolean noise, double drawn) {
        return label + ": " + measure + " " + rounded(stated)
                + (!noise
                        ? ", with no error"
                        : Math.abs(drawn - stated) > 0.01 * stated ? ", drawn at " + rounded(drawn) : "");
    }

    private static List<String> ended(Stock stock, GmacsSeries all) {
        Set<String> fishing = all.continuing().catches().stream()
                .map(series -> all.source(series.template().fleet()))
                .collect(Collectors.toSet());
        return stock.fleets().stream()
                .map(Fleet::name)
                .filter(name -> !fishing.contains(name))
                .toList();
    }

    private static String rounded(double value) {
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
