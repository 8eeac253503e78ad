package org.crabmse.assessment.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crabmse.assessment.diagnostics.AssessedPast;
import org.crabmse.assessment.diagnostics.AssessmentChecks;
import org.crabmse.assessment.diagnostics.JitteredFits;
import org.crabmse.assessment.diagnostics.ManagementQuantities;
import org.crabmse.assessment.diagnostics.Retrospective;
import org.crabmse.assessment.fit.FitResult;
import org.crabmse.assessment.mcmc.Posterior;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Sex;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** The headline figures of one assessment. */
public final class AssessmentSummary {
    /** One figure, named as in summary.csv. */
    public record Quantity(String name, double value, String unit) {}

    private final Stock stock;
    private final boolean hasAdvice;
    private final List<Quantity> quantities = new ArrayList<>();

    AssessmentSummary(
            AssessedPast past,
            Standing standing,
            List<ObjectiveComponent> components,
            int parameters,
            @Nullable FitResult fit,
            AssessmentChecks checks) {
        stock = past.stock();
        add("objective", objective(components), "");
        components.stream()
                .collect(Collectors.toMap(
                        ObjectiveComponent::group, ObjectiveComponent::value, Double::sum, TreeMap::new))
                .forEach((group, value) -> add("objective_" + group, value, ""));
        int firstAdvice = quantities.size();
        addAdvice(past, standing);
        hasAdvice = quantities.stream().skip(firstAdvice).allMatch(line -> Double.isFinite(line.value()));
        add("parameters", parameters, "count");
        if (fit != null) {
            add("evaluations", fit.evaluations(), "count");
        }
        addChecks(checks);
    }

    static double objective(List<ObjectiveComponent> components) {
        return components.stream().mapToDouble(ObjectiveComponent::value).reduce(0, Double::sum);
    }

    /** False if the parameters are so wild that a reference point cannot be computed. */
    public boolean hasAdvice() {
        return hasAdvice;
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    void write(Path file) throws IOException {
        OutputFiles.writeCsv(
                file,
                "quantity,value,unit",
                row -> quantities.forEach(line -> row.text(line.name())
                        .number(line.value())
                        .text(line.unit())
                        .end()));
    }

    private void addAdvice(AssessedPast past, Standing standing) {
        ControlRule.Limit limit = standing.limit();
        add("b35_kt", limit.bMsyKt(), "kt");
        add("f35", standing.rule().fMsy(), "per year");
        add("ofl_kt", limit.oflKt(), "kt");
        add("mmb_over_bmsy", standing.status(), "ratio");
        add("abc_kt", standing.abcKt(), "kt");
        add("f_ofl", limit.fOfl(), "per year");
        add("projected_mmb_kt", limit.projectedKt(), "kt");
        add("mmb_july_kt", past.julyBiomassKt(stock.assessmentYear()), "kt");
        add("b100_kt", standing.unfishedKt(), "kt");
        add("msst_kt", standing.msstKt(), "kt");
        add("msy_kt", standing.msyKt(), "kt");
        add("mean_recruits_millions", standing.recruitsMillions(), "millions");
        add("tier", standing.convention().tier(), "count");
    }

    private void addChecks(AssessmentChecks checks) {
        if (checks.jittered()) {
            add("starts", checks.restarts().size(), "count");
            add(
                    "starts_converged",
                    (int) checks.restarts().stream()
                            .filter(JitteredFits.JitteredFit::converged)
                            .count(),
                    "count");
            add("starts_at_lowest", JitteredFits.atLowest(checks.restarts()).size(), "count");
        }
        Retrospective retrospective = checks.retrospective();
        if (retrospective != null) {
            add("mohn_rho_mmb", retrospective.mohnsRho(ManagementQuantities.MMB), "ratio");
            if (stock.sexes().contains(Sex.FEMALE)) {
                add("mohn_rho_mfb", retrospective.mohnsRho(ManagementQuantities.MFB), "ratio");
            }
            add("mohn_rho_recruits", retrospective.mohnsRho(ManagementQuantities.RECRUITS), "ratio");
        }
        if (checks.sample() != null) {
            Posterior.Diagnostics diagnostics = checks.sample().diagnostics();
            add("posterior_iterations", diagnostics.iterations(), "count");
            add("posterior_divergences", diagnostics.divergences(), "count");
            add("posterior_least_ess", Math.floor(diagnostics.leastEffectiveSize()), "count");
            add("posterior_worst_rhat", diagnostics.worstRhat(), "ratio");
        }
    }

    private void add(String name, double value, String unit) {
        quantities.add(new Quantity(name, value, unit));
    }
}
