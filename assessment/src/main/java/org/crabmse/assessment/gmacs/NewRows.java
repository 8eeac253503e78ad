package org.crabmse.assessment.gmacs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.assessment.model.YearData;
import org.crabmse.study.gmacs.inputs.ContinuingSeries;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.NextYear;
import org.crabmse.study.gmacs.inputs.ObservedData.Unit;
import org.crabmse.study.stock.GmacsAssessment;

/** Writes a simulated year's data as rows of the inputs, in the units of the files. */
final class NewRows {
    private final GmacsAssessment units;
    private final ContinuingSeries continuing;
    private final Map<String, ContinuingSeries.Catch> catches = new HashMap<>();
    private final Map<String, ContinuingSeries.Index> indices = new HashMap<>();
    private final Map<String, ContinuingSeries.Sizes> sizes = new HashMap<>();

    NewRows(GmacsAssessment history, GmacsInputs inputs) {
        units = history;
        continuing = ContinuingSeries.of(inputs);
        continuing.catches().forEach(series -> catches.put(series.label(), series));
        continuing.indices().forEach(series -> indices.put(series.label(), series));
        continuing.sizes().forEach(series -> sizes.put(series.label(), series));
    }

    /** Totals come in kt or millions. */
    GmacsInputs addTo(GmacsInputs inputs, YearData data) {
        List<String> fleets = inputs.dimensions().fleets();
        NextYear next =
                new NextYear(inputs, continuing, fleet -> data.closedFleets().contains(fleets.get(fleet)));
        for (YearData.Total total : data.totals()) {
            ContinuingSeries.Catch caught = catches.get(total.series());
            if (caught != null) {
                next.add(caught, total.value() / unit(caught.template().unit()), total.cv(), total.yearsLate());
            } else {
                ContinuingSeries.Index index = find(indices, total.series());
                next.add(index, total.value() / unit(index.template().unit()), total.cv(), total.yearsLate());
            }
        }
        for (YearData.Sizes sample : data.sizes()) {
            if (sample.sampleSize() > 0) {
                next.add(find(sizes, sample.series()), sample.sampleSize(), sample.counts(), sample.yearsLate());
            }
        }
        return next.inputs();
    }

    private double unit(Unit unit) {
        return unit == Unit.BIOMASS ? units.ktPerUnit() : units.millionsPerUnit();
    }

    private static <T> T find(Map<String, T> series, String label) {
        T found = series.get(label);
        if (found == null) {
            throw new IllegalArgumentException("No series that continues is labelled '" + label + "'");
        }
        return found;
    }
}
