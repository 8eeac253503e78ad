package org.crabmse.cli.assess;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.assessment.diagnostics.AssessedPast;
import org.crabmse.assessment.diagnostics.AssessmentChecks;
import org.crabmse.assessment.diagnostics.AssessmentUncertainty;
import org.crabmse.assessment.diagnostics.DataFit;
import org.crabmse.assessment.diagnostics.DerivedQuantities;
import org.crabmse.assessment.diagnostics.JitteredFits;
import org.crabmse.assessment.diagnostics.ManagementQuantities;
import org.crabmse.assessment.diagnostics.ParameterEstimate;
import org.crabmse.assessment.diagnostics.Retrospective;
import org.crabmse.assessment.diagnostics.SelectivityCurves;
import org.crabmse.assessment.fit.FitResult;
import org.crabmse.assessment.results.AssessmentResults;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.pages.Page;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeBins;
import org.crabmse.study.Version;
import org.crabmse.study.input.Names;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;

/** The report of one assessment: its fits to the data, their residuals, selectivity and the parameters on bounds. */
record AssessmentReport(AssessmentResults results) {
    void write(Path folder) throws IOException {
        History history = results.history();
        AssessedPast past = results.past();
        FitResult fit = results.fitResult();
        Stock stock = history.stock();
        SizeBins bins = stock.bins();
        Convention convention = new Convention(history);
        ObjectNode data = JsonNodeFactory.instance
                .objectNode()
                .put("stock", stock.name())
                .put("assessment_year", stock.assessmentYear())
                .put("real_history", stock.realHistory())
                .put("version", Version.CURRENT)
                .put("fit", fit == null ? null : Names.of(fit.status()))
                .put("tier", convention.tier())
                .put("bmsy_name", convention.bMsyName())
                .put("spawners_name", convention.spawnersName())
                .putPOJO("summary", results.summary().quantities())
                .putPOJO(
                        "on_bounds",
                        results.estimates().stream()
                                .filter(ParameterEstimate::onBound)
                                .toList());
        data.set(
                "sizes_mm",
                Page.rounded(IntStream.range(0, bins.count())
                        .mapToDouble(bins::midpointMm)
                        .toArray()));
        ArrayNode years = data.putArray("years");
        for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
            years.add(Page.rounded(year, past.matingBiomassKt(Sex.MALE, year), past.recruitsMillions(year)));
        }
        DataFit dataFit = past.dataFit();
        totals(data.putArray("totals"), dataFit.totals());
        sizes(data.putArray("sizes"), dataFit.sizes());
        selectivity(data.putArray("selectivity"), past.selectivity());
        ogives(data.putArray("ogives"), dataFit.ogives());
        uncertainty(data.putArray("uncertainty"));
        checks(data);
        OutputFiles.writeText(folder.resolve(ResultFiles.REPORT), Page.ASSESSMENT.html(stock.name(), data));
    }

    /** The figures are the estimate, its standard error, and the posterior's SD and 95% interval. */
    private void uncertainty(ArrayNode out) {
        for (AssessmentUncertainty.Line line : results.uncertainty().lines()) {
            out.addObject()
                    .put("name", line.name())
                    .put("element", line.element())
                    .put("parameter", line.parameter())
                    .set(
                            "figures",
                            Page.rounded(
                                    line.estimate(),
                                    line.se(),
                                    line.sd(),
                                    line.percentile(2.5),
                                    line.percentile(97.5)));
        }
    }

    private void checks(ObjectNode data) {
        AssessmentChecks checks = results.checks();
        data.putPOJO("warnings", checks.warnings());
        if (checks.sample() != null && checks.method() != null) {
            data.putObject("posterior")
                    .put("method", Names.of(checks.method()))
                    .put("draws", checks.sample().draws().size())
                    .put("diagnostics", checks.sample().diagnostics().summary());
        }
        if (checks.jittered()) {
            ArrayNode restarts = data.putArray("restarts");
            double lowest = JitteredFits.best(checks.restarts()).objective();
            checks.restarts().stream()
                    .filter(JitteredFits.JitteredFit::converged)
                    .forEach(each -> restarts.add(Page.rounded(
                            each.number(),
                            Math.max(0, each.objective() - lowest),
                            each.derived().getOrDefault(new DerivedQuantities.Key("ofl_kt", null), Double.NaN))));
        }
        Retrospective retrospective = checks.retrospective();
        if (retrospective != null) {
            ArrayNode peels = data.putArray("peels");
            for (Retrospective.Peeled peel : retrospective.peels()) {
                ArrayNode rows = peels.addObject().put("years", peel.years()).putArray("rows");
                for (int year = results.history().stock().firstYear();
                        !peel.values().isEmpty() && year <= peel.lastYear();
                        year++) {
                    rows.add(Page.rounded(
                            year,
                            peel.values()
                                    .getOrDefault(
                                            new DerivedQuantities.Key(ManagementQuantities.MMB, year), Double.NaN),
                            peel.values()
                                    .getOrDefault(
                                            new DerivedQuantities.Key(ManagementQuantities.RECRUITS, year),
                                            Double.NaN)));
                }
            }
        }
    }

    /** Rows of year, observed, CV and predicted. */
    private static void totals(ArrayNode out, List<DataFit.Totals> all) {
        for (DataFit.Totals each : all) {

            ArrayNode rows = out.addObject()
                    .put("label", each.label())
                    .put("survey", each.index())
                    .put("unit", each.measure() == TotalSeries.Measure.BIOMASS ? "kt" : "millions")
                    .put("likelihood", each.likelihood())
                    .putArray("rows");
            each.rows().forEach(row -> rows.add(Page.exact(row.year(), row.observed(), row.cv(), row.predicted())));
        }
    }

    private static void sizes(ArrayNode out, List<DataFit.Sizes> all) {
        for (DataFit.Sizes each : all) {
            ArrayNode rows = out.addObject().put("label", each.label()).putArray("rows");
            for (DataFit.Composition row : each.rows()) {
                ObjectNode sample = rows.addObject().put("year", row.year()).put("sample_size", row.sampleSize());
                sample.set("observed", Page.exact(row.observed()));
                sample.set("predicted", Page.exact(row.predicted()));
            }
        }
    }

    /** Rows of year, size, sample size, observed and predicted. */
    private static void ogives(ArrayNode out, List<DataFit.Ogive> all) {
        for (DataFit.Ogive each : all) {
            ArrayNode rows = out.addObject().put("label", each.label()).putArray("rows");
            each.rows()
                    .forEach(row -> rows.add(
                            Page.rounded(row.year(), row.sizeMm(), row.sampleSize(), row.observed(), row.predicted())));
        }
    }

    private static void selectivity(ArrayNode out, List<SelectivityCurves> all) {
        for (SelectivityCurves each : all) {
            ArrayNode curves = out.addObject().put("label", each.label()).putArray("curves");
            each.curves()
                    .forEach(curve ->
                            curves.addObject().put("from", curve.from()).set("values", Page.rounded(curve.values())));
        }
    }
}
