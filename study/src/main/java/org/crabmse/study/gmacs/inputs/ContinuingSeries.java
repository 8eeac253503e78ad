package org.crabmse.study.gmacs.inputs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchType;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;

/**
 * The series that simulated years add to. One continues if it has a row in the last year, or for a directed fleet in
 * that fleet's last open year. An index or size table with no weight does not, nor do tags and growth increments. Find
 * them once, from the real data: a simulated closure or a missed survey ends no series.
 *
 * <p>A series with several rows in a year, such as one for each sex, is listed once for each. Labels are unique.
 */
public record ContinuingSeries(List<Catch> catches, List<Index> indices, List<Sizes> sizes) {
    /** A new row copies the template but for its year, value and CV, and has no effort. The template's CV is its noise. */
    public record Catch(String label, int series, CatchRow template) {}

    /**
     * A new row copies the template but for its year, value and CV.
     *
     * @param yearsAhead 1 for a survey that is dated in the year after the catch, and otherwise 0
     */
    public record Index(String label, IndexRow template, int yearsAhead, IndexControls controls) {
        /** The scatter that the likelihood expects of a row with this CV, which that CV alone understates. */
        public double scatterCv(double cv, double extraCv) {
            return controls.scatterCv(cv, extraCv);
        }
    }

    /**
     * A group of size tables, which one sample covers side by side.
     *
     * @param firstTable the position of the first; the others follow it
     * @param templates one for each table
     * @param lambda what the likelihood multiplies the sample size by
     */
    public record Sizes(
            String label, int group, int firstTable, List<SizeRow> templates, int yearsAhead, double lambda) {
        /** Of the whole group. */
        public double sampleSize() {
            return templates.stream().mapToDouble(SizeRow::sampleSize).reduce(0, Double::sum);
        }

        public int cells() {
            return templates.stream().mapToInt(row -> row.values().length).sum();
        }
    }

    public static ContinuingSeries of(GmacsInputs inputs) {
        Finder finder = new Finder(inputs);
        return new ContinuingSeries(finder.catches(), finder.indices(), finder.sizes());
    }

    private static final class Finder {
        private final GmacsInputs inputs;
        private final SeriesLabels names;
        private final int lastYear;
        private final Set<String> labels = new HashSet<>();

        /** Whether the data include the surveys at the start of the year after the last. */
        private final boolean surveyedAhead;

        Finder(GmacsInputs inputs) {
            this.inputs = inputs;
            names = new SeriesLabels(inputs);
            lastYear = inputs.dimensions().lastYear();
            surveyedAhead = inputs.data().indices().stream().anyMatch(row -> row.year() > lastYear);
        }

        List<Catch> catches() {
            List<Catch> found = new ArrayList<>();
            for (int series = 0; series < inputs.data().catches().size(); series++) {
                for (CatchRow row : inputs.data().catches().get(series)) {
                    if (row.value() > 0 && row.year() == lastSampledYear(row.fleet())) {
                        String label = names.of(row);
                        found.add(new Catch(unique(label, series, row.season()), series, row));
                    }
                }
            }
            return List.copyOf(found);
        }

        List<Index> indices() {
            List<Index> found = new ArrayList<>();
            for (IndexRow row : inputs.data().indices()) {
                IndexControls controls = inputs.controls().indices().get(row.series());
                if (controls.weight() > 0 && isLatest(row.fleet(), row.year(), row.season())) {
                    String label = names.of(row);
                    found.add(new Index(
                            unique(label, row.series(), row.season()), row, row.year() > lastYear ? 1 : 0, controls));
                }
            }
            return List.copyOf(found);
        }

        List<Sizes> sizes() {
            List<SizeControls> controls = inputs.controls().sizes();
            List<Sizes> found = new ArrayList<>();
            for (int first = 0, end = 0; first < controls.size(); first = end) {
                int group = controls.get(first).group();
                while (end < controls.size() && controls.get(end).group() == group) {
                    end++;
                }
                SizeControls fit = controls.get(end - 1);
                List<List<SizeRow>> tables = inputs.data().sizes().subList(first, end);
                for (int i = 0;
                        i < tables.get(0).size()
                                && fit.weight() > 0
                                && fit.likelihood() != SizeControls.Likelihood.NONE;
                        i++) {
                    int position = i;
                    SizeRow row = tables.get(0).get(i);
                    int latest =
                            tables.get(0).stream().mapToInt(SizeRow::year).max().orElseThrow();
                    if (row.year() == latest && isLatest(row.fleet(), row.year(), row.season())) {
                        List<SizeRow> templates = tables.stream()
                                .map(table -> table.get(position))
                                .toList();
                        found.add(new Sizes(
                                unique(names.of(templates), group, row.season()),
                                group,
                                first,
                                templates,
                                row.year() > lastYear ? 1 : 0,
                                fit.lambda()));
                    }
                }
            }
            return List.copyOf(found);
        }

        private boolean isLatest(int fleet, int year, int season) {
            return year
                    == (season == 0 && surveyedAhead && !inputs.data().fishes(fleet)
                            ? lastYear + 1
                            : lastSampledYear(fleet));
        }

        /** A directed fleet that was closed may still have had discards, in a test fishery. */
        private int lastSampledYear(int fleet) {
            if (!inputs.projection().directed().get(fleet)) {
                return lastYear;
            }
            return caught(fleet)
                    .filter(row -> row.type() == CatchType.RETAINED)
                    .mapToInt(CatchRow::year)
                    .max()
                    .orElseGet(
                            () -> caught(fleet).mapToInt(CatchRow::year).max().orElse(lastYear));
        }

        private Stream<CatchRow> caught(int fleet) {
            return inputs.data().catches().stream()
                    .flatMap(List::stream)
                    .filter(row -> row.fleet() == fleet && row.value() > 0 && row.year() <= lastYear);
        }

        private String unique(String label, int series, int season) {
            String longer = label;
            for (int copy = 1; !labels.add(longer); copy++) {
                longer = label + " (series " + (series + 1) + ", season " + (season + 1)
                        + (copy > 1 ? ", row " + copy : "") + ")";
            }
            return longer;
        }
    }
}
