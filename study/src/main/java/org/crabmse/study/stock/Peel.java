package org.crabmse.study.stock;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.study.input.Years;

/** A stock as an earlier assessment would have had it: without its last years, their data or their deviations. */
public final class Peel {
    private Peel() {}

    /** Throws {@link org.crabmse.study.input.InvalidSetting} if too little is left. */
    public static Stock of(Stock stock, int years) {
        int assessmentYear = stock.assessmentYear() - years;
        Set<String> ofSurveys = surveyInputs(stock);
        Map<String, Parameter> parameters = new LinkedHashMap<>(stock.parameters());
        parameters.replaceAll(
                (name, parameter) -> until(parameter, lastYear(ofSurveys.contains(name), assessmentYear)));
        return StockCheck.checked(stock.endingIn(assessmentYear, parameters, data(stock.data(), assessmentYear)));
    }

    /** The assessment year has had its survey, but not its fishery. */
    private static int lastYear(boolean survey, int assessmentYear) {
        return survey ? assessmentYear : assessmentYear - 1;
    }

    private static Set<String> surveyInputs(Stock stock) {
        return stock.surveys().stream()
                .flatMap(survey -> survey.periods().stream())
                .flatMap(period -> Stream.of(period.selectivity(), period.availability()))
                .filter(name -> name != null && stock.curves().containsKey(name))
                .flatMap(name -> stock.curve(name).inputs().stream())
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    private static Parameter until(Parameter parameter, int lastYear) {
        if (parameter.years() == null) {
            return parameter;
        }
        BitSet kept = new BitSet();
        Arrays.stream(parameter.years().between(0, lastYear)).forEach(kept::set);
        return kept.isEmpty()
                ? Parameter.constant(0)
                : new Parameter(
                        Arrays.copyOf(parameter.value(), kept.cardinality()),
                        new Years(kept),
                        parameter.bounds(),
                        parameter.phase(),
                        parameter.start() == null ? null : Arrays.copyOf(parameter.start(), kept.cardinality()),
                        parameter.prior(),
                        parameter.sumPenalty(),
                        parameter.smoothness());
    }

    private static Data data(Data data, int assessmentYear) {
        return new Data(
                data.totals().stream()
                        .map(series -> series.withRows(known(series.rows(), series, assessmentYear)))
                        .filter(series -> !series.rows().isEmpty())
                        .toList(),
                data.sizes().stream()
                        .map(series -> series.withRows(known(series.rows(), series, assessmentYear)))
                        .filter(series -> !series.rows().isEmpty())
                        .toList(),
                data.growth().stream()
                        .map(sample -> new GrowthSample(
                                sample.sex(),
                                sample.weight(),
                                sample.rows().stream()
                                        .filter(row -> row.year() < assessmentYear)
                                        .toList(),
                                null))
                        .filter(sample -> !sample.rows().isEmpty())
                        .toList(),
                data.allOgives().stream()
                        .map(series -> series.withRows(known(series.rows(), series, assessmentYear)))
                        .filter(series -> !series.rows().isEmpty())
                        .toList());
    }

    private static <T extends Series.Row> List<T> known(List<T> rows, Series series, int assessmentYear) {
        return rows.stream()
                .filter(row -> row.year() <= lastYear(series.kind() == Series.Kind.INDEX, assessmentYear))
                .toList();
    }
}
