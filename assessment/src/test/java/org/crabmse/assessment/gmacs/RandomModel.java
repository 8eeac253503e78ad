package org.crabmse.assessment.gmacs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.inputs.Biology;
import org.crabmse.study.gmacs.inputs.BlockGroups;
import org.crabmse.study.gmacs.inputs.FleetControls;
import org.crabmse.study.gmacs.inputs.GearCurve;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.IndexControls;
import org.crabmse.study.gmacs.inputs.InitialNumbers;
import org.crabmse.study.gmacs.inputs.ModelControls;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.MortalityRow;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchType;
import org.crabmse.study.gmacs.inputs.ObservedData.EnvironmentSeries;
import org.crabmse.study.gmacs.inputs.ObservedData.GrowthDataKind;
import org.crabmse.study.gmacs.inputs.ObservedData.Increment;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexKind;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.gmacs.inputs.ObservedData.Tag;
import org.crabmse.study.gmacs.inputs.ObservedData.Unit;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.ProjectionSettings;
import org.crabmse.study.gmacs.inputs.RecruitmentControls;
import org.crabmse.study.gmacs.inputs.SizeControls;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.gmacs.inputs.YearlyRows;
import org.crabmse.study.stock.GmacsAssessment;

/** A small made-up model, whose options are drawn from all that GMACS has. The same seed gives the same model. */
final class RandomModel {
    private static final int FIRST = 2000;
    private static final int LAST = 2007;
    private static final int FLEETS = 3;
    private static final int SURVEY = 2;

    /** Group 1 has an open block, group 2 is one, and group 3 is closed. */
    private static final BlockGroups BLOCKS = new BlockGroups(List.of(
            List.of(new YearSpan(2002, 2003), new YearSpan(2005, LAST)),
            List.of(new YearSpan(2004, LAST)),
            List.of(new YearSpan(2001, 2002), new YearSpan(2004, 2005))));

    private final Random random;
    private final int revision;
    private final int sexes;
    private final int states;
    private final int shells;
    private final int classes;
    private final List<Integer> tops;
    private int rows;

    private RandomModel(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        revision = pick(17, 20, 25, 31, 32);
        sexes = pick(1, 2, 2);
        states = pick(1, 1, 2);
        shells = states == 2 ? 1 : pick(1, 2);
        classes = pick(5, 10);
        tops = list(sexes, sex -> classes - (sex == 1 ? pick(0, 1) : 0));
    }

    /** A little way from its start values. */
    static GmacsAssessment of(long seed) {
        RandomModel maker = new RandomModel(seed);
        GmacsAssessment.Model files = GmacsAssessment.Model.of(maker.inputs());
        GmacsInputs inputs = new GmacsAssessment(files, new double[0], 1, 1).inputs();
        double[] values = new ParameterList(inputs)
                .entries().stream()
                        .mapToDouble(entry -> entry.start()
                                + (entry.row() != null
                                                ? 0
                                                : entry.kind() == ParameterList.Kind.PARAMETER_DEVIATION ? 0.01 : 0.3)
                                        * maker.random.nextGaussian())
                        .toArray();
        return new GmacsAssessment(files, values, 1, 1);
    }

    private GmacsInputs inputs() {
        ModelDimensions dimensions = new ModelDimensions(
                FIRST,
                LAST,
                List.of("Pot", "Trawl", "Survey"),
                sexes,
                shells,
                states,
                values(classes + 1, i -> 50 + 80.0 * i / classes),
                tops,
                pick(0, 2, 3),
                pick(1, 2, 3),
                2,
                0,
                new YearlyRows(FIRST, list(pick(1, 8), year ->
                        new double[] {0.1, 0.02 * year, 0.5 - 0.02 * year, 0.4})),
                list(4, season -> pick(true, true, false)));
        Biology biology = new Biology(
                states == 2,
                list(
                        sexes * states,
                        row -> new YearlyRows(FIRST, List.of(values(classes, i -> 0.3 + 0.1 * i + 0.05 * row)))),
                list(sexes, sex -> values(classes, i -> (i + 0.5) / classes)),
                list(sexes, sex -> values(classes, i -> 1)),
                false,
                list(sexes, this::growth));
        List<SizeControls> sizeControls = new ArrayList<>();
        List<List<SizeRow>> tables = sizeTables(sizeControls);
        ObservedData data = data(tables, biology);
        ModelControls controls = new ModelControls(
                BLOCKS,
                revision < 32
                        ? List.of()
                        : List.of(List.of(new ModelControls.TreatedVariable(0, 2, new YearSpan(FIRST, LAST)))),
                2,
                30,
                recruitment(),
                initial(),
                biology,
                list(sexes * states, this::mortality),
                list(FLEETS, this::fleet),
                list(
                        2,
                        series -> new IndexControls(
                                pick(1.0, 0.7), pick(1.0, 2.0), blocked(series, 0.8), blocked(series, 0.2))),
                sizeControls,
                list(3, group -> row(1.5, 0.1, 20, pick(-1, 2), true)),
                0.7,
                new double[] {2, 1, 0.5},
                values(13, number -> pick(0.0, 1.0, 2.5)));
        YearSpan all = dimensions.years();
        return new GmacsInputs(
                revision,
                GmacsInputs.JoiningRule.of(revision),
                new GmacsInputs.RunSettings("Crab", "t", "thousands", 10),
                dimensions,
                data,
                controls,
                new ProjectionSettings(
                        List.of(true, false, false),
                        all,
                        all,
                        all,
                        all,
                        all,
                        LAST,
                        all,
                        0.35,
                        3,
                        0.1,
                        0.25,
                        1,
                        0.8,
                        List.of()));
    }

    private ObservedData data(List<List<SizeRow>> tables, Biology biology) {
        Sex discarded = sexes == 2 ? Sex.FEMALE : Sex.MALE;
        List<List<CatchRow>> catches = List.of(
                catches(0, 1, Sex.MALE, CatchType.RETAINED),
                catches(0, 1, discarded, pick(CatchType.DISCARDED, CatchType.TOTAL))
                        .subList(pick(0, 3, 7), 8),
                catches(1, pick(1, 2), sexes == 2 ? null : Sex.MALE, CatchType.TOTAL));
        Maturity maturity = states == 2 ? pick(Maturity.values()) : Maturity.MATURE;
        List<IndexRow> indices = new ArrayList<>(list(
                9,
                y -> new IndexRow(
                        0, 0, FIRST + y, 0, SURVEY, discarded, maturity, between(500, 900), 0.2, Unit.BIOMASS, 0)));
        indices.addAll(list(
                8,
                y -> new IndexRow(
                        1,
                        1,
                        FIRST + y,
                        1,
                        0,
                        Sex.MALE,
                        null,
                        between(100, 400),
                        0.1,
                        Unit.NUMBERS,
                        pick(0.0, 0.5, 1.2))));
        boolean formula = biology.growth().stream()
                .allMatch(sex -> sex.incrementForm() != Biology.IncrementForm.NONE
                        && sex.incrementForm() != Biology.IncrementForm.BY_CLASS);
        GrowthDataKind kind = formula ? pick(GrowthDataKind.values()) : GrowthDataKind.TAGS;
        boolean increments = kind != GrowthDataKind.TAGS && kind != GrowthDataKind.NONE;
        return new ObservedData(
                catches,
                List.of(IndexKind.SELECTED, pick(IndexKind.values())),
                indices,
                tables,
                kind,
                list(
                        increments ? 11 : 0,
                        i -> new Increment(between(55, 100), Sex.values()[i % sexes], between(8, 16), 0.1)),
                list(
                        kind == GrowthDataKind.TAGS ? 11 : 0,
                        i -> new Tag(
                                i % 2,
                                Sex.values()[i % 3 % sexes],
                                1 + i % 3,
                                1 + i % 3,
                                0,
                                0,
                                pick(2001, LAST),
                                1 + i)),
                revision < 32
                        ? List.of()
                        : List.of(new EnvironmentSeries(new YearSpan(FIRST, LAST), values(8, y -> between(0, 3)))));
    }

    /** One early row is known only by its effort. */
    private List<CatchRow> catches(int fleet, int season, Sex sex, CatchType type) {
        Unit unit = pick(Unit.values());
        return list(
                8,
                y -> new CatchRow(
                        FIRST + y,
                        season,
                        fleet,
                        sex,
                        y == 1 ? 0 : between(20, 60),
                        0.3,
                        type,
                        unit,
                        pick(1.0, 1.1),
                        y < 5 ? between(5, 9) : 0,
                        0.2 + 0.3 * fleet));
    }

    /** Two tables of catches, and two of the survey that are joined. */
    private List<List<SizeRow>> sizeTables(List<SizeControls> controls) {
        List<List<SizeRow>> tables = new ArrayList<>();
        for (int table = 0; table < 4; table++) {
            boolean survey = table > 1;
            SizeControls.Likelihood likelihood =
                    table == 3 ? controls.get(2).likelihood() : pick(SizeControls.Likelihood.values());
            boolean tails = likelihood.ordinal() < SizeControls.Likelihood.DIRICHLET.ordinal() && pick(true, false);
            controls.add(new SizeControls(
                    likelihood,
                    tails ? 0.3 : null,
                    Math.min(table, 2),
                    !survey,
                    pick(1.0, 0.6),
                    pick(1.0, 1.5),
                    survey ? pick(null, 0, 1) : null));
            Sex sex = table == 1 && sexes == 2 ? null : Sex.values()[table == 3 ? sexes - 1 : 0];
            CatchType type = survey ? CatchType.TOTAL : pick(CatchType.values());
            Shell shell = shells == 2 ? pick(null, Shell.NEW, Shell.OLD) : null;
            Maturity maturity = states == 2 ? pick(null, Maturity.MATURE) : null;
            int columns = classes - pick(0, 0, 2);
            int fleet = Math.min(table, SURVEY);
            int from = survey ? FIRST + 1 : pick(FIRST - 1, FIRST + 1);
            tables.add(list(
                    LAST - from + (survey ? 2 : 1),
                    y -> new SizeRow(
                            from + y,
                            survey ? 0 : 1,
                            fleet,
                            sex,
                            type,
                            shell,
                            maturity,
                            between(20, 50),
                            values(columns, i -> i == 1 && y % 2 == 0 ? 0 : between(1, 9)))));
        }
        return tables;
    }

    private Biology.Growth growth(int sex) {
        int top = tops.get(sex);
        Biology.MatrixForm form = top < classes
                ? pick(Biology.MatrixForm.GIVEN, Biology.MatrixForm.GAMMA_INCREMENT)
                : pick(Biology.MatrixForm.values());
        boolean given = form.name().startsWith("GIVEN");
        Biology.IncrementForm increment = given
                ? Biology.IncrementForm.NONE
                : Biology.IncrementForm.values()[1 + random.nextInt(revision < 22 ? 3 : 4)];
        double scale = form == Biology.MatrixForm.NORMAL_INCREMENT ? 6 : 0.9;
        double[] starts = switch (increment) {
            case NONE -> new double[0];
            case LINEAR -> new double[] {16, 0.03, scale};
            case BY_CLASS -> values(classes + 1, i -> i < classes ? between(10, 15) : scale);
            case POWER -> new double[] {0.4, 0.95, StrictMath.log(scale) + 0.2};
            case POWER_THROUGH_TWO_SIZES -> new double[] {50, 62, 120, 136, scale};
        };
        boolean always = form == Biology.MatrixForm.GIVEN_WITH_MOLTING || pick(true, false, false);
        int group = given ? pick(0, 3) : 0;
        return new Biology.Growth(
                form,
                increment,
                group,
                list(starts.length, i -> varying(starts[i], false)),
                list(
                        !given ? 0 : group == 0 ? 1 : 3,
                        table -> list(top, to -> values(top, from -> to < from - 1 ? 0 : between(0.5, 1) / top))
                                .toArray(double[][]::new)),
                always ? Biology.MoltingForm.ALWAYS : Biology.MoltingForm.LOGISTIC,
                0,
                always ? List.of() : List.of(varying(110, false), varying(0.1, false)),
                states == 2 ? 3 : 0,
                list(states == 2 ? 3 : 0, table -> values(top, i -> between(0.1, 0.9))));
    }

    private RecruitmentControls recruitment() {
        return new RecruitmentControls(
                new YearSpan(pick(FIRST, FIRST + 1), pick(LAST, LAST, LAST - 1)),
                pick(1, 1, -1),
                sexes == 2 ? pick(2, -1) : -1,
                pick(0.5, 0.45),
                pick(new double[] {1990, 1995, 2020, 2025}, new double[] {1999, 2003, 2005, 2009}),
                revision < 29
                        ? RecruitmentControls.SizeForm.GAMMA_FROM_ZERO
                        : pick(RecruitmentControls.SizeForm.values()),
                row(6),
                row(7.5),
                row(6.1),
                list(sexes, sex -> row(sex == 0 ? 60 : 0.05)),
                list(sexes, sex -> row(sex == 0 ? 3 : 0.1)),
                row(0.1),
                row(0.7, 0.2, 1, -1, false),
                row(0.3),
                list(sexes, sex -> 3));
    }

    private InitialNumbers initial() {
        InitialNumbers.State state = InitialNumbers.State.values()[random.nextInt(revision < 24 ? 3 : 4)];
        int cells = sexes * states * shells * classes;
        int count = state == InitialNumbers.State.FREE ? cells : state == InitialNumbers.State.SHARES ? cells - 1 : 0;
        return new InitialNumbers(
                state,
                2,
                list(count, cell -> row(state == InitialNumbers.State.FREE ? between(4, 5) : between(0.1, 1))));
    }

    private MortalityRow mortality(int row) {
        int kind = row == 0 ? 0 : random.nextInt(4);
        if (kind == 1) {
            return new MortalityRow(0, null, null, null, List.of(), List.of(), 0, false, List.of(), null);
        }
        int breaks = random.nextInt(3);
        int group = random.nextInt(4);
        return new MortalityRow(
                null,
                kind >= 2 ? 0 : null,
                kind == 3 ? 0 : null,
                row(0.25),
                list(breaks, i -> 2 + i),
                list(breaks, i -> row(0.3)),
                group,
                pick(true, false),
                list(BLOCKS.of(group).size(), block -> row(0.4)),
                link());
    }

    private FleetControls fleet(int fleet) {
        FleetControls.Bounds wide = new FleetControls.Bounds(-10, 10);
        boolean bySex = pick(true, false);
        return new FleetControls(
                list(sexes, sex -> curve(fleet, sex == 1 && !bySex, false)),
                fleet == 0 ? null : pick(null, null, 0, FLEETS - fleet),
                list(sexes, sex -> curve(fleet, sex == 1 && !bySex, true)),
                list(sexes, sex -> pick(true, false)),
                new FleetControls.FishingRate(
                        fleet == SURVEY ? 0 : 0.3,
                        0.5,
                        1,
                        2,
                        fleet == SURVEY ? -1 : 1,
                        sexes == 2 ? 2 : -1,
                        wide,
                        wide,
                        wide),
                new FleetControls.DeviationWeights(3, 2, 0.5, 0.4));
    }

    private GearCurve curve(int fleet, boolean asMales, boolean retention) {
        GearCurve.Type type = retention
                ? pick(
                        GearCurve.Type.LOGISTIC,
                        GearCurve.Type.LOGISTIC_95,
                        GearCurve.Type.BY_CLASS,
                        GearCurve.Type.GIVEN,
                        fleet == 0 ? GearCurve.Type.LOGISTIC : GearCurve.Type.NONE)
                : GearCurve.Type.values()[random.nextInt(GearCurve.Type.values().length - 1)];
        boolean unusable = (type == GearCurve.Type.MIRROR && fleet == 0)
                || (type == GearCurve.Type.DOUBLE_NORMAL && revision < 19)
                || (type == GearCurve.Type.NONE && !retention);
        type = asMales ? GearCurve.Type.SAME_AS_MALES : unusable ? GearCurve.Type.LOGISTIC : type;
        boolean peak = retention && type == GearCurve.Type.LOGISTIC && pick(true, false);
        double[] starts = switch (type) {
            case BY_CLASS -> values(classes, i -> between(0.2, 0.8));
            case FIRST_CLASSES -> new double[] {0.3, 0.7};
            case LOGISTIC -> peak ? new double[] {85, 9, 0.8} : new double[] {85, 9};
            case LOGISTIC_95 -> new double[] {70, 125};
            case DOUBLE_NORMAL -> new double[] {20, 86, 30};
            case DECLINING_LOGISTIC -> new double[] {110, 0.05, 0.3, 0.6};
            case ONE_PARAMETER_LOGISTIC -> new double[] {0.13};
            case ASCENDING_NORMAL -> new double[] {20, 86};
            default -> new double[0];
        };
        return new GearCurve(
                type,
                type == GearCurve.Type.FIRST_CLASSES || type == GearCurve.Type.DECLINING_LOGISTIC ? 2 : 0,
                peak,
                retention || starts.length == 0 ? null : pick(null, 2, classes - 1),
                type == GearCurve.Type.MIRROR ? 0 : null,
                list(starts.length, i -> varying(starts[i], true)),
                type == GearCurve.Type.GIVEN
                        ? new YearlyRows(FIRST, list(9, year -> values(classes, i -> i == 0 ? 0 : between(0.2, 1))))
                        : null);
    }

    private VaryingParameter varying(double start, boolean ofCurve) {
        int group = pick(0, 0, 0, 0, 1, 2, 3);
        ParameterRow base = row(start, start / 3, start * 3, pick(1, 2, -1), ofCurve);
        List<VaryingParameter.BlockValue> blocks = list(
                BLOCKS.of(group).size(),
                block -> pick(true, false)
                        ? new VaryingParameter.BlockValue(ofCurve ? row(1.01, 0.5, 2, 2, true) : row(0.01), true)
                        : new VaryingParameter.BlockValue(row(start * 1.02, start / 3, start * 3, 2, ofCurve), false));
        boolean deviates = ofCurve && revision < 32 && random.nextInt(6) == 0;
        return new VaryingParameter(
                base,
                group,
                blocks,
                ofCurve && start > 50 ? link() : null,
                deviates
                        ? new VaryingParameter.Deviations(
                                revision < 29
                                        ? VaryingParameter.DeviationForm.EXPONENTIAL
                                        : pick(VaryingParameter.DeviationForm.values()),
                                pick(2, 3),
                                pick(0.0, 0.1))
                        : null);
    }

    private VaryingParameter.EnvironmentLink link() {
        return revision < 32 || pick(true, false)
                ? null
                : new VaryingParameter.EnvironmentLink(
                        pick(VaryingParameter.LinkForm.values()), 0, pick(2, 3), List.of(row(0.01), row(0.012)));
    }

    private IndexControls.BlockedValue blocked(int series, double start) {
        int group = random.nextInt(4);
        return series == 1 && pick(true, false)
                ? new IndexControls.BlockedValue(0, 0, List.of())
                : new IndexControls.BlockedValue(
                        null,
                        group,
                        list(1 + BLOCKS.of(group).size(), i -> row(start * between(0.8, 1.2), 0.01, 3, 2, true)));
    }

    private ParameterRow row(double start) {
        return row(start, start / 3, start * 3, pick(1, 2, -1), false);
    }

    private ParameterRow row(double start, double lower, double upper, int phase, boolean logged) {
        ParameterRow.PriorType type = pick(ParameterRow.PriorType.values());
        ParameterRow.Prior prior = switch (type) {
            case BETA -> new ParameterRow.Prior(logged ? ParameterRow.PriorType.UNIFORM : type, 2, 3);
            case GAMMA -> new ParameterRow.Prior(type, 3, 3 / start);
            default -> new ParameterRow.Prior(type, start * 1.1, 1.2);
        };
        return new ParameterRow("p" + rows++, start, lower, upper, prior, phase);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private static <T> List<T> list(int count, IntFunction<T> each) {
        return IntStream.range(0, count).mapToObj(each).toList();
    }

    private static double[] values(int count, IntToDoubleFunction each) {
        return IntStream.range(0, count).mapToDouble(each).toArray();
    }
}
