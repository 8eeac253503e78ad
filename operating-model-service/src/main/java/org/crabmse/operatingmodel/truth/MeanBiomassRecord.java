package org.crabmse.operatingmodel.truth;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.stock.History;

/** GMACS's Tier 4 BMSY for the true stock: mean MMB over the .prj file's years, whose end keeps its distance from the latest. */
final class MeanBiomassRecord {
    private final Queue<Double> waitingKt = new ArrayDeque<>();
    private Mean meanKt = Mean.of();

    MeanBiomassRecord(History history) {
        YearSpan years = Objects.requireNonNull(history.stock().gmacs())
                .inputs()
                .projection()
                .recruitment();
        for (int year = years.first(); year <= history.stock().lastYear(); year++) {
            double kt = history.matingBiomassKt(Sex.MALE, year);
            if (years.contains(year)) {
                meanKt = meanKt.plus(kt);
            } else {
                waitingKt.add(kt);
            }
        }
    }

    void add(double mmbKt) {
        waitingKt.add(mmbKt);
        meanKt = meanKt.plus(waitingKt.remove());
    }

    double meanKt() {
        return meanKt.value();
    }
}
