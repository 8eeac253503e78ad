package org.crabmse.study.gmacs;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.ContinuingSeries;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.IndexControls;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.GmacsAssessment;

/** A stock's surveys: the GMACS fleets that never fished, and whose index or sizes continue. */
record Surveys(GmacsAssessment gmacs) {
    /** Each with the selectivity and catchability of the last fished year. */
    void addTo(Keys stock, Keys tables, Assessment run) {
        GmacsInputs inputs = gmacs.inputs();
        ContinuingSeries continuing = ContinuingSeries.of(inputs);
        int year = run.model().lastYear();
        List<Integer> fleets = Stream.concat(
                        continuing.indices().stream()
                                .map(index -> index.template().fleet()),
                        continuing.sizes().stream()
                                .map(sizes -> sizes.templates().get(0).fleet()))
                .distinct()
                .filter(fleet ->
                        run.fleets().lastOpenYear(fleet, year) < run.model().firstYear())
                .toList();
        for (int fleet : fleets) {
            String name = run.model().fleets().get(fleet);
            Keys survey = new Keys().with("name", name);
            for (Sex sex : run.model().sexes()) {
                String table = Names.of(sex) + "_" + name + "_selectivity";
                int series = series(fleet, sex);
                tables.with(table, run.estimates().selectivity(sex, fleet, year));
                survey.add(
                        "periods",
                        new Keys()
                                .with("sex", sex)
                                .with("catchability", series < 0 ? 1 : stored(series, year))
                                .with("selectivity", table));
            }
            stock.add("surveys", survey);
        }
    }

    /** Catchability times selectivity in the last year of some estimates. */
    double[] catchability(String survey, Sex sex, GmacsEstimates estimates) {
        int fleet = gmacs.inputs().dimensions().fleets().indexOf(survey);
        int series = series(fleet, sex);
        double q = series < 0 ? 1 : estimates.catchability(series, estimates.lastYear());
        double[] selectivity = estimates.selectivity(sex, fleet, estimates.lastYear());
        return IntStream.range(0, selectivity.length)
                .mapToDouble(bin -> q * selectivity[bin])
                .toArray();
    }

    /** That of the survey's latest index of this sex, or -1. */
    private int series(int fleet, Sex sex) {
        int series = -1;
        int year = 0;
        for (IndexRow row : gmacs.inputs().data().indices()) {
            if (row.fleet() == fleet && row.sex() == sex && row.year() >= year) {
                series = row.series();
                year = row.year();
            }
        }
        return series;
    }

    /** GMACS prints too few of catchability's digits, so it comes from the parameters. */
    private double stored(int series, int year) {
        GmacsInputs inputs = gmacs.inputs();
        IndexControls.BlockedValue q = inputs.controls().indices().get(series).catchability();
        if (q.mirrored() != null) {
            return stored(q.mirrored(), year);
        }
        int block = inputs.controls().blocks().blockOf(q.blockGroup(), year);
        return gmacs.parameters()[new ParameterList(inputs).position(q.rows().get(block + 1))];
    }
}
