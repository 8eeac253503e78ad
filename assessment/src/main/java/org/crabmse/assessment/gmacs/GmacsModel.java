package org.crabmse.assessment.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crabmse.assessment.gmacs.parameters.FleetDeviations;
import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.gmacs.parameters.YearlyAdditions;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.DeviationVector;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.ParameterLabel;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.assessment.model.YearData;
import org.crabmse.study.gmacs.GmacsStock;
import org.crabmse.study.gmacs.MortalityDeviations;
import org.crabmse.study.gmacs.inputs.ContinuingSeries;
import org.crabmse.study.gmacs.inputs.EarlierYear;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** A stock as GMACS models it: its inputs with all their data so far, its parameters, and its recorded equations. */
public final class GmacsModel implements AssessmentModel {
    private static final double WIDEST_JITTER = 4;

    private static final int NEARBY_SEARCHES = 8;

    /** Set to cover the measured growth of the heap; docs/reference/api.md gives it. */
    private static final int ADDRESS_BYTES = 96;

    private static final int NEW_STEP_BYTES = 1_400;

    private final GmacsAssessment history;
    private final NewRows newRows;
    private final GmacsParameters parameters;
    private final int mostYears;
    private final @Nullable MortalityDeviations mortality;

    /** Worked out when first asked for, if the model was made without one. */
    private volatile @Nullable Stock stock;

    private RecordedModel recorded;

    /** The stock must have come from GMACS. Leaves room for so many years beyond the history. */
    public GmacsModel(Stock stock, int extraYears) {
        this(stock, extraYears, null);
    }

    /** The same, and each of those years may have an M of its own. */
    public GmacsModel(Stock stock, int extraYears, @Nullable MortalityDeviations mortality) {
        this(Objects.requireNonNull(stock.gmacs(), "the stock has no GMACS model"), extraYears, stock, mortality);
    }

    /** For files that have no stock until they are fitted. */
    public GmacsModel(GmacsAssessment assessment, int extraYears) {
        this(assessment, extraYears, null, null);
    }

    private GmacsModel(
            GmacsAssessment history, int extraYears, @Nullable Stock stock, @Nullable MortalityDeviations mortality) {
        this.history = history;
        this.mortality = mortality;
        this.stock = stock;
        GmacsInputs inputs = history.inputs();
        newRows = new NewRows(history, inputs);
        parameters = new GmacsParameters(
                inputs, history.parameters(), extraYears, mortality == null ? 0 : mortality.count());
        mostYears = inputs.dimensions().years().length() + extraYears;
        recorded = new RecordedModel(inputs, parameters, mostYears);
    }

    private GmacsModel(GmacsModel other) {
        history = other.history;
        stock = other.stock;
        newRows = other.newRows;
        parameters = new GmacsParameters(other.parameters);
        mostYears = other.mostYears;
        mortality = other.mortality;
        recorded = new RecordedModel(other.recorded, parameters);
    }

    /** Throws {@link InvalidSetting} for a model that can be fitted, but could not follow new catches. */
    public static void requireContinuable(GmacsInputs inputs) {
        for (ContinuingSeries.Catch series : ContinuingSeries.of(inputs).catches()) {
            int fleet = series.template().fleet();
            InvalidSetting.require(
                    inputs.controls().fleets().get(fleet).rate().phase() > 0,
                    "stock",
                    "the .ctl file fixes the fishing rates of "
                            + inputs.dimensions().fleets().get(fleet) + ", so a refit could not follow its catches",
                    "Give them a phase above 0 and run GMACS again, or use the shortcut or the perfect estimator");
        }
    }

    /** With every year that has been appended. */
    public GmacsInputs inputs() {
        return recorded.processes().inputs();
    }

    /** The present values, in the order of a parameter file for {@link #inputs}. */
    public double[] storedValues() {
        return parameters.stored(inputs());
    }

    /** The model as it stands, with the present values. */
    public GmacsAssessment assessment() {
        return lastYear() == history.inputs().dimensions().lastYear()
                ? history.withParameters(storedValues())
                : history.with(inputs(), storedValues());
    }

    /** At the present values, in scratch space of its own. It is valid until a year is appended. */
    public EvaluatedModel estimates() {
        GmacsObjective objective = new GmacsObjective();
        objective.project(this);
        return objective.estimates(this);
    }

    @Override
    public ParameterVector parameters() {
        return parameters.vector();
    }

    @Override
    public List<ParameterLabel> labels() {
        List<ParameterList.Entry> entries = parameters.history().entries();
        return IntStream.range(0, entries.size())
                .mapToObj(i -> new ParameterLabel(entries.get(i).name(), null, 0, i))
                .toList();
    }

    @Override
    public List<DeviationVector> logDeviations() {
        List<DeviationVector> vectors = new ArrayList<>();
        vectors.add(
                new DeviationVector(parameters.recruitDeviations(), YearlyAdditions.recruitMean(parameters, inputs())));
        for (int f = 0; f < inputs().dimensions().fleets().size(); f++) {
            FleetDeviations fleet = parameters.fleet(f);
            if (fleet.times().length > 0) {
                vectors.add(new DeviationVector(fleet.deviations(), fleet.logMean()));
            }
        }
        vectors.removeIf(vector -> !parameters().estimated(vector.members()[0]));
        return vectors;
    }

    @Override
    public int lastYear() {
        return inputs().dimensions().lastYear();
    }

    @Override
    public List<NewDeviation> append(YearData data) {
        if (inputs().dimensions().years().length() == mostYears) {
            throw new IllegalStateException("The model has no room for a year after " + lastYear());
        }
        GmacsInputs longer = newRows.addTo(inputs(), data);
        longer = mortality == null ? longer : mortality.addedTo(longer);
        YearlyAdditions added = new YearlyAdditions(parameters, longer);
        if (added.pastChanged()) {
            recorded = new RecordedModel(inputs(), parameters, mostYears);
        }
        recorded.extend(longer);
        return added.estimated();
    }

    @Override
    public GmacsModel copy() {
        return new GmacsModel(this);
    }

    /** A copy shares the history's steps, but has its own addresses for them, and its own steps for later years. */
    @Override
    public long equationBytes(int extraYears) {
        long steps = recorded.tape.length();
        return steps * ADDRESS_BYTES
                + steps
                        * extraYears
                        * NEW_STEP_BYTES
                        / inputs().dimensions().years().length();
    }

    @Override
    public GmacsModel peel(int years) {
        GmacsInputs earlier = EarlierYear.of(inputs(), years);
        return new GmacsModel(history.with(earlier, parameters.stored(earlier)), 0);
    }

    @Override
    public GmacsObjective newObjective() {
        return new GmacsObjective();
    }

    @Override
    public double[] priorGradient() {
        double[] inputs = Arrays.copyOf(parameters().values(), recorded.inputCount);
        double[] gradient = new double[inputs.length];
        boolean ofRecruits = recorded.yearly.readsRecruits();
        if (ofRecruits) {
            recorded.recruits().forward(inputs);
        }
        recorded.yearly.addAll(inputs, gradient);
        if (ofRecruits) {
            recorded.recruits().backward(inputs, gradient);
        }
        return Arrays.copyOf(gradient, parameters().size());
    }

    /** A new logit or female deviation moves the others, and a block that is moved on changes the last survey's curve. */
    @Override
    public boolean appendKeepsThePast() {
        return false;
    }

    /** At the usual tolerance the robust likelihood's flat valleys can leave mature biomass over 0.2% out. */
    @Override
    public double refitToleranceShare() {
        return 0.1;
    }

    /** The early phases have another objective, and could lead estimates away from their own optimum. */
    @Override
    public boolean needsPhases() {
        double[] start = parameters.history().startValues();
        return Arrays.equals(storedValues(), new GmacsParameters(history.inputs(), start, 0).stored(inputs()));
    }

    /** The robust likelihood and free initial numbers give many minima: snow crab has several within 5 of the lowest. */
    @Override
    public int nearbySearches() {
        return NEARBY_SEARCHES;
    }

    /** GMACS's bounds are often far wider than any value that makes sense, such as 1000 on the log of F. */
    @Override
    public double jitterRange(int position) {
        double scale = Math.max(WIDEST_JITTER, Math.abs(parameters().values()[position]));
        return Math.min(AssessmentModel.super.jitterRange(position), scale);
    }

    @Override
    public Stock stock() {
        Stock known = stock;
        if (known == null) {
            known = GmacsStock.of(name(), history, EvaluatedModel.of(history.inputs(), history.parameters()));
            stock = known;
        }
        return known;
    }

    @Override
    public Stock fittedStock() {
        return GmacsStock.of(name(), assessment(), estimates());
    }

    @Override
    public Map<String, double[]> values() {
        Map<String, double[]> values = new LinkedHashMap<>();
        labels().forEach(label ->
                values.put(label.name(), new double[] {parameters().values()[label.position()]}));
        return values;
    }

    private String name() {
        Stock known = stock;
        String name = known == null ? history.inputs().run().stockName() : known.name();
        return name.isBlank() ? "gmacs" : name;
    }

    RecordedModel recorded() {
        return recorded;
    }
}
