package org.crabmse.study.gmacs.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.inputs.Biology;
import org.crabmse.study.gmacs.inputs.FleetControls;
import org.crabmse.study.gmacs.inputs.FleetControls.Bounds;
import org.crabmse.study.gmacs.inputs.FleetControls.DeviationWeights;
import org.crabmse.study.gmacs.inputs.FleetControls.FishingRate;
import org.crabmse.study.gmacs.inputs.IndexControls;
import org.crabmse.study.gmacs.inputs.IndexControls.BlockedValue;
import org.crabmse.study.gmacs.inputs.InitialNumbers;
import org.crabmse.study.gmacs.inputs.InitialNumbers.State;
import org.crabmse.study.gmacs.inputs.ModelControls;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.MortalityRow;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.RecruitmentControls;
import org.crabmse.study.gmacs.inputs.RecruitmentControls.SizeForm;
import org.crabmse.study.gmacs.inputs.SizeControls;
import org.crabmse.study.gmacs.inputs.SizeControls.Likelihood;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.gmacs.inputs.YearlyRows;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** The .ctl file, from its first value to its last. */
final class ControlReader {
    private static final int FIRST_WITH_EMPTY_START = 24;

    private final InputFile file;
    private final ModelDimensions model;
    private final ObservedData data;
    private final int revision;
    private final UnsupportedOptions unsupported;
    private final ParameterRows rows;

    private record General(
            YearSpan deviationYears,
            boolean terminalMolt,
            int recruitPhase,
            int sexRatioPhase,
            double maleShare,
            State state,
            int referenceCell,
            int equilibriumYears,
            int deviationPhase,
            double[] ramp,
            SizeForm sizeForm) {}

    /** The columns that catchability and the extra CV share. */
    private record Sharing(@Nullable Integer mirrored, int blockGroup) {}

    private record IndexChoice(double lambda, double weight, Sharing sharing) {}

    ControlReader(
            InputFile file,
            ModelDimensions model,
            ObservedData data,
            int revision,
            int highestPhase,
            UnsupportedOptions unsupported) {
        this.file = file;
        this.model = model;
        this.data = data;
        this.revision = revision;
        this.unsupported = unsupported;
        rows = new ParameterRows(file, model, data.environment(), revision, highestPhase, unsupported);
    }

    ModelControls read() {
        General general = general();
        List<ParameterRow> core = core(general);
        BiologyReader life = new BiologyReader(file, model, revision, rows, unsupported);
        List<YearlyRows> weights = life.weights();
        List<double[]> mature =
                InputFile.times(model.sexes(), sex -> file.amounts(model.classes(), "a proportion mature"));
        List<double[]> legal =
                InputFile.times(model.sexes(), sex -> file.amounts(model.classes(), "a proportion legal"));
        List<Integer> recruiting =
                InputFile.times(model.sexes(), sex -> file.whole("the largest class of recruits", 1, model.classes()));
        boolean functional = file.flag("the functional maturity switch") && model.maturityStates() == 2;
        Biology biology = new Biology(general.terminalMolt(), weights, mature, legal, functional, life.growth(data));
        List<MortalityRow> mortality = life.mortality();
        CurveReader curves = new CurveReader(file, model, revision, rows, unsupported);
        List<IndexControls> indices = indices();
        List<FishingRate> rates = InputFile.times(model.fleets().size(), this::fishingRate);
        List<SizeControls> sizes = sizes();
        List<ParameterRow> dispersions = InputFile.times(
                sizes.stream().mapToInt(table -> table.group() + 1).max().orElse(0),
                group -> rows.shortRow("dispersion.sizes_" + (group + 1), true));
        double tagWeight = file.amount("the weight of the tags");
        double[] catchWeights = file.amounts(data.catches().size(), "the weight of a catch series");
        List<FleetControls> fleets = InputFile.times(rates.size(), fleet -> {
            double[] a = file.amounts(4, "a weight on a fleet's F deviations");
            return curves.fleet(fleet, rates.get(fleet), new DeviationWeights(a[0], a[1], a[2], a[3]));
        });
        double[] penaltyWeights = file.amounts(Codes.PENALTIES, "the weight of a penalty");
        file.expectMark(InputFile.END_MARK, "the weights of the penalties");
        int sigma = 3 + 2 * model.sexes();
        RecruitmentControls recruitment = new RecruitmentControls(
                general.deviationYears(),
                general.recruitPhase(),
                general.sexRatioPhase(),
                general.maleShare(),
                general.ramp(),
                general.sizeForm(),
                core.get(0),
                core.get(1),
                core.get(2),
                InputFile.times(model.sexes(), sex -> core.get(3 + 2 * sex)),
                InputFile.times(model.sexes(), sex -> core.get(4 + 2 * sex)),
                core.get(sigma),
                core.get(sigma + 1),
                core.get(sigma + 2),
                recruiting);
        return new ModelControls(
                rows.blocks(),
                rows.treatments(),
                general.deviationPhase(),
                general.equilibriumYears(),
                recruitment,
                new InitialNumbers(general.state(), general.referenceCell(), core.subList(sigma + 3, core.size())),
                biology,
                mortality,
                fleets,
                indices,
                sizes,
                dispersions,
                tagWeight,
                catchWeights,
                penaltyWeights);
    }

    private General general() {
        boolean fromFirstYear = file.ahead(0) == 0;
        int from = Math.max(
                model.firstYear(),
                file.whole(
                        "the first year of recruit deviations",
                        fromFirstYear ? 0 : model.firstYear(),
                        model.lastYear()));
        YearSpan years = new YearSpan(from, file.whole("the last year of recruit deviations", from, model.lastYear()));
        boolean terminalMolt = file.flag("the terminal molt switch");
        boolean twoStates = model.maturityStates() == 2;
        unsupported.refuseIf(
                twoStates && model.shells() == 2, file, "a model with two maturity states and two shell conditions");
        unsupported.refuseIf(
                twoStates != terminalMolt,
                file,
                twoStates
                        ? "a model with two maturity states and no terminal molt"
                        : "a terminal molt with one maturity state");
        int recruitPhase = rows.phase("the recruit deviations");
        int sexRatioPhase = rows.phase("the sex ratio");
        double maleShare = file.number("the start share of males", 1e-9, 1 - 1e-9);
        int code = file.whole("the initial state");
        State state = Codes.INITIAL_STATES.get(code);
        if (state == null || (state == State.EMPTY && revision < FIRST_WITH_EMPTY_START)) {
            throw unsupported.stopAt(
                    file,
                    "initial state " + code + (state == null ? "" : " before version 2.20." + FIRST_WITH_EMPTY_START));
        }
        int reference = state == State.SHARES ? file.position("the reference size class", cells()) : 0;
        file.skip(state == State.SHARES ? 0 : 1, "the reference size class");
        unsupported.refuseIf(
                file.number("lambda") != 1, file, "a lambda other than 1, which counts females in spawning biomass,");
        unsupported.refuseIf(file.whole("the stock-recruit switch") != 0, file, "a stock-recruit curve");
        file.number("the switch for the mean sex ratio");
        int equilibriumYears = file.whole("the years to equilibrium", 3, 100_000);
        int deviationPhase = rows.phase("the deviations of parameters");
        double[] ramp = DoubleStream.generate(() -> file.number("a year of the bias ramp"))
                .limit(4)
                .toArray();
        int form = revision < Codes.FIRST_WITH_RECRUIT_FORM ? 0 : file.whole("the form of recruit sizes", 0, 99);
        unsupported.refuseIf(form > 1, file, "recruit size form " + form);
        unsupported.refuseIf(
                revision >= Codes.FIRST_WITH_SHARED_GROWTH && file.flag("the switch for females' growth"),
                file,
                "female growth that copies the males'");
        return new General(
                years,
                terminalMolt,
                recruitPhase,
                model.sexes() == 1 ? -1 : sexRatioPhase,
                maleShare,
                state,
                reference,
                equilibriumYears,
                deviationPhase,
                ramp,
                SizeForm.values()[Math.min(form, 1)]);
    }

    private int cells() {
        return model.sexes() * model.maturityStates() * model.shells() * model.classes();
    }

    private List<ParameterRow> core(General general) {
        List<String> names = new ArrayList<>(List.of(
                "log_unfished_recruits",
                "log_initial_numbers",
                "log_mean_recruits",
                "recruit_size.mean_mm",
                "recruit_size.scale"));
        if (model.sexes() == 2) {
            names.addAll(List.of("recruit_size.log_female_mean_factor", "recruit_size.log_female_scale_factor"));
        }
        names.addAll(List.of("log_sigma_r", "steepness", "recruit_autocorrelation"));
        IntStream.range(0, cells())
                .filter(cell -> general.state() == State.FREE
                        || (general.state() == State.SHARES && cell != general.referenceCell()))
                .forEach(cell -> names.add(cellName(cell)));
        return revision < Codes.FIRST_WITH_TREATMENTS
                ? InputFile.times(names.size(), i -> rows.phaseFirstRow(names.get(i)))
                : rows.set(names, ParameterRows.Subject.CORE).stream()
                        .map(VaryingParameter::base)
                        .toList();
    }

    private String cellName(int cell) {
        int shells = model.shells();
        int states = model.maturityStates();
        int group = cell / model.classes();
        return "initial." + Names.of(Sex.values()[group / shells / states])
                + (states == 1 ? "" : "." + Names.of(Codes.MATURITIES.get(group / shells % states)))
                + (shells == 1 ? "" : "." + Names.of(Shell.values()[group % shells]) + "_shell")
                + ".class_" + (cell % model.classes() + 1);
    }

    private List<IndexControls> indices() {
        int count = data.indexKinds().size();
        List<IndexChoice> choices = InputFile.times(count, series -> {
            unsupported.refuseIf(file.flag("the flag for an analytic catchability"), file, "an analytic catchability");
            return new IndexChoice(
                    file.positive("an index's lambda"),
                    file.amount("an index's weight"),
                    sharing("catchability", series));
        });
        List<BlockedValue> catchability = InputFile.times(
                count,
                series -> blocked("catchability", series, choices.get(series).sharing(), false));
        List<Sharing> sharing = InputFile.times(count, series -> sharing("extra CV", series));
        return InputFile.times(
                count,
                series -> new IndexControls(
                        choices.get(series).lambda(),
                        choices.get(series).weight(),
                        catchability.get(series),
                        blocked("extra_cv", series, sharing.get(series), true)));
    }

    private Sharing sharing(String value, int series) {
        String of = "the " + value + " of index " + (series + 1);
        Integer mirrored = file.positionOrNone(
                "the series mirrored by " + of, data.indexKinds().size());
        unsupported.refuseIf(
                mirrored != null && mirrored >= series, file, "a mirror of its own or a later series, in " + of + ",");
        int blockGroup = rows.blockGroup(of);
        if (file.whole("the link form of " + of) != 0) {
            throw unsupported.stopAt(file, "an environmental link on " + of);
        }
        file.number("the link variable of " + of);
        unsupported.refuseIf(file.whole("the deviation form of " + of) != 0, file, "a series of deviations on " + of);
        file.skip(2, "the deviations of " + of);
        return new Sharing(mirrored, mirrored == null ? blockGroup : 0);
    }

    private BlockedValue blocked(String value, int series, Sharing sharing, boolean logged) {
        String name = value + ".index_" + (series + 1);
        int count = sharing.mirrored() == null
                ? 1 + rows.blocks().of(sharing.blockGroup()).size()
                : 0;
        return new BlockedValue(
                sharing.mirrored(),
                sharing.blockGroup(),
                InputFile.times(
                        count,
                        i -> rows.shortRow(i == 0 ? name : rows.inBlock(name, sharing.blockGroup(), i - 1), logged)));
    }

    private FishingRate fishingRate(int fleet) {
        String of = model.fleets().get(fleet) + "'s ";
        return new FishingRate(
                file.amount(of + "start F"),
                file.amount(of + "start female factor"),
                file.amount(of + "early SD of mean F"),
                file.amount(of + "final SD of mean F"),
                rows.phase(of + "F"),
                rows.phase(of + "female factor"),
                bounds(of + "mean F"),
                bounds(of + "F deviations"),
                bounds(of + "female factor"));
    }

    private Bounds bounds(String of) {
        double lower = file.number("the lower bound of " + of);
        return new Bounds(lower, file.number("the upper bound of " + of, lower, Double.POSITIVE_INFINITY));
    }

    private List<SizeControls> sizes() {
        int count = data.sizes().size();
        boolean limits = revision >= Codes.FIRST_WITH_TAIL_LIMITS;
        List<Likelihood> likelihoods = InputFile.times(count, table -> likelihood());
        List<Boolean> pooled = InputFile.times(count, table -> {
            boolean tails = file.flag("a size table's tail flag");
            unsupported.refuseIf(tails && !limits, file, "tail compression in version 2.20." + revision);
            return tails;
        });
        List<Double> tailLimits = InputFile.times(
                count, table -> limits ? file.number("a size table's tail limit", 0, pooled.get(table) ? 0.49 : 1) : 0);
        List<Integer> groups = new ArrayList<>();
        for (int table = 0; table < count; table++) {
            groups.add(group(table, groups));
        }
        List<Boolean> ofCatch = InputFile.times(count, table -> {
            boolean caught = file.whole("a size table's basis", 1, 2) == 1;
            unsupported.refuseIf(
                    caught && data.sizes().get(table).stream().anyMatch(row -> row.year() > model.lastYear()),
                    file,
                    "a catch-like size table (" + (table + 1) + ") with a row in the year after the last");
            return caught;
        });
        List<Double> lambdas = InputFile.times(count, table -> file.amount("a size table's lambda"));
        List<Double> weights = InputFile.times(count, table -> file.amount("a size table's weight"));
        return InputFile.times(
                count,
                table -> new SizeControls(
                        likelihoods.get(table),
                        pooled.get(table) ? tailLimits.get(table) : null,
                        groups.get(table),
                        ofCatch.get(table),
                        lambdas.get(table),
                        weights.get(table),
                        limits
                                ? file.positionOrNone(
                                        "the index whose catchability a size table takes",
                                        data.indexKinds().size())
                                : null));
    }

    private Likelihood likelihood() {
        int code = file.whole("a size table's likelihood", 0, 99);
        Likelihood likelihood = Codes.LIKELIHOODS.get(code);
        unsupported.refuseIf(likelihood == null, file, "size likelihood " + code);
        return Objects.requireNonNullElse(likelihood, Likelihood.NONE);
    }

    private int group(int table, List<Integer> earlier) {
        int group = file.position("a size table's group", 1000);
        if (earlier.contains(group)) {
            unsupported.refuseIf(
                    earlier.get(table - 1) != group,
                    file,
                    "a group of size tables (" + (group + 1) + ") that are not adjacent");
            unsupported.refuseIf(
                    !years(table).equals(years(table - 1)),
                    file,
                    "a group of size tables (" + (group + 1) + ") whose years differ");
        }
        return group;
    }

    private List<Integer> years(int table) {
        return data.sizes().get(table).stream().map(SizeRow::year).toList();
    }
}
