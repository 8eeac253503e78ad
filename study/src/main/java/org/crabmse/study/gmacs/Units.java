package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.GmacsAssessment;
import org.jspecify.annotations.Nullable;

/**
 * The units of an output. GMACS never uses its own labels for them, and they are often wrong. So the units must first
 * give a crab a believable weight and the stock a believable size; the labels only choose among those that do.
 *
 * @param basis how they are known, in words
 */
record Units(GmacsLink.Biomass biomass, GmacsLink.Count numbers, String basis) {
    /** Grams over the cube of the size in mm: about 0.0003 for Tanner crab and 0.0009 for king crab. */
    private static final double LIGHTEST = 0.0001;

    private static final double HEAVIEST = 0.0014;

    /** The highest mature male biomass of a stock. That of snow crab is some hundreds. */
    private static final double LEAST_KT = 0.05;

    private static final double MOST_KT = 2000;

    static Units of(Assessment run, GmacsLink.@Nullable Biomass givenBiomass, GmacsLink.@Nullable Count givenNumbers) {
        if (givenBiomass != null && givenNumbers != null) {
            return new Units(givenBiomass, givenNumbers, "as given");
        }
        String weightLabel = run.origin().weightLabel();
        String numbersLabel = run.origin().numbersLabel();
        boolean metric =
                Arrays.stream(GmacsLink.Biomass.values()).anyMatch(unit -> !unit.pounds() && unit.spelt(weightLabel));
        List<Units> best = new ArrayList<>();
        int mostLabels = 0;
        for (GmacsLink.Biomass biomass : GmacsLink.Biomass.values()) {
            for (GmacsLink.Count numbers : GmacsLink.Count.values()) {
                // A crab's weight cannot tell pounds from kilograms, so only the label can.
                boolean allowed = (givenBiomass == null ? !(metric && biomass.pounds()) : biomass == givenBiomass)
                        && (givenNumbers == null || numbers == givenNumbers);
                int labels = (biomass.spelt(weightLabel) ? 1 : 0) + (numbers.spelt(numbersLabel) ? 1 : 0);
                String basis = "judged from the crab's weights and the stock's size; the labels '" + weightLabel
                        + "' and '" + numbersLabel + (labels == 2 ? "' agree" : "' do not both fit");
                Units units = new Units(biomass, numbers, basis);
                if (allowed && units.believable(run) && labels >= mostLabels) {
                    if (labels > mostLabels) {
                        best.clear();
                    }
                    best.add(units);
                    mostLabels = labels;
                }
            }
        }
        if (best.size() != 1) {
            throw run.fault(
                    "the units cannot be told from the crab's weights, the stock's size and the labels '"
                            + weightLabel + "' and '" + numbersLabel + "'"
                            + (best.isEmpty() ? "" : "; they may be " + String.join(", or ", words(best))),
                    "Write a stock file such as {gmacs: THIS_FOLDER, biomass_unit: t, numbers_unit: thousands},"
                            + " and name that in place of the folder");
        }
        return best.get(0);
    }

    /** Those that a stock has settled on. */
    static Units of(GmacsAssessment gmacs) {
        return new Units(
                Collections.min(
                        List.of(GmacsLink.Biomass.values()),
                        Comparator.comparingDouble(unit -> Math.abs(unit.kg() - 1e6 * gmacs.ktPerUnit()))),
                Collections.min(
                        List.of(GmacsLink.Count.values()),
                        Comparator.comparingDouble(unit -> Math.abs(unit.crab() - 1e6 * gmacs.millionsPerUnit()))),
                "as its folder was read");
    }

    double kt(double printedBiomass) {
        return printedBiomass * biomass.kg() / 1e6;
    }

    double millions(double printedNumber) {
        return printedNumber * numbers.crab() / 1e6;
    }

    double kg(double printedWeight) {
        return printedWeight * (biomass.kg() / numbers.crab());
    }

    String words() {
        return "biomass in " + Names.of(biomass).replace('_', ' ') + " and numbers in "
                + (numbers == GmacsLink.Count.ONES ? "single crab" : Names.of(numbers));
    }

    private static List<String> words(List<Units> choices) {
        return choices.stream().map(Units::words).toList();
    }

    private boolean believable(Assessment run) {
        Dimensions model = run.model();
        int bin = model.bins() / 2;
        double sizeMm = (model.edgesMm()[bin] + model.edgesMm()[bin + 1]) / 2;
        double grams = 1000 * kg(run.estimates().weight(Sex.MALE, Maturity.MATURE, model.lastYear())[bin]);
        double density = grams / (sizeMm * sizeMm * sizeMm);
        double peakKt = kt(Arrays.stream(model.years())
                .mapToDouble(run::spawningBiomass)
                .max()
                .orElseThrow());
        return density >= LIGHTEST && density <= HEAVIEST && peakKt >= LEAST_KT && peakKt <= MOST_KT;
    }
}
