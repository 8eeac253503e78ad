package org.crabmse.study.gmacs.files;

import java.util.Arrays;
import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.Biology.Growth;
import org.crabmse.study.gmacs.inputs.Biology.IncrementForm;
import org.crabmse.study.gmacs.inputs.Biology.MatrixForm;
import org.crabmse.study.gmacs.inputs.Biology.MoltingForm;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.MortalityRow;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ObservedData.GrowthDataKind;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.gmacs.inputs.VaryingParameter.EnvironmentLink;
import org.crabmse.study.gmacs.inputs.VaryingParameter.LinkForm;
import org.crabmse.study.gmacs.inputs.YearlyRows;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** The .ctl file's weights, growth and natural mortality. */
record BiologyReader(
        InputFile file, ModelDimensions model, int revision, ParameterRows rows, UnsupportedOptions unsupported) {

    private static final int FIRST_WITH_POWER_THROUGH_TWO_SIZES = 22;

    private record MatrixChoice(MatrixForm matrix, IncrementForm increment, int blockGroup) {}

    private record MoltingChoice(MoltingForm form, int blockGroup) {}

    private record MortalityChoice(
            String name,
            @Nullable Integer relativeTo,
            int breaks,
            @Nullable Integer mirrored,
            int blockGroup,
            boolean blocksMultiply,
            @Nullable LinkForm link,
            int treatment,
            int linkGroup,
            @Nullable Integer followed) {}

    List<YearlyRows> weights() {
        int form = file.whole("the form of weight at size", 1, 3);
        return InputFile.times(
                model.sexes() * model.maturityStates(),
                crab -> new YearlyRows(
                        model.firstYear(),
                        InputFile.times(
                                form == 3 ? model.years().length() + 1 : 1,
                                year -> form == 1 ? allometricWeights() : file.amounts(model.classes(), "a weight"))));
    }

    private double[] allometricWeights() {
        double a = file.amount("the factor of weight at size");
        double b = file.number("the power of weight at size", 0, 10);
        return Arrays.stream(model.midpointsMm())
                .map(sizeMm -> a * StrictMath.pow(sizeMm, b))
                .toArray();
    }

    List<Growth> growth(ObservedData data) {
        int sexes = model.sexes();
        List<MatrixChoice> matrices = InputFile.times(sexes, sex -> matrixChoice(sex, data));
        List<MoltingChoice> molts =
                InputFile.times(sexes, sex -> moltingChoice(matrices.get(sex).matrix()));
        List<Integer> maturingGroups = InputFile.times(sexes, sex -> model.maturityStates() == 1 ? 0 : maturingGroup());
        List<List<VaryingParameter>> increments = InputFile.times(
                sexes,
                sex -> set("growth", sex, incrementNames(matrices.get(sex).increment())));
        List<List<VaryingParameter>> molting = InputFile.times(
                sexes,
                sex -> set(
                        "molting",
                        sex,
                        molts.get(sex).form() == MoltingForm.ALWAYS ? List.of() : List.of("half_mm", "cv")));
        List<List<double[][]>> given = InputFile.times(
                sexes,
                sex -> InputFile.times(
                        isGiven(matrices.get(sex).matrix())
                                ? tables(matrices.get(sex).blockGroup())
                                : 0,
                        table -> InputFile.times(top(sex), to -> file.amounts(top(sex), "a value of a growth matrix"))
                                .toArray(double[][]::new)));
        return InputFile.times(sexes, sex -> {
            MatrixChoice choice = matrices.get(sex);
            int maturingGroup = maturingGroups.get(sex);
            Growth growth = new Growth(
                    choice.matrix(),
                    choice.increment(),
                    choice.blockGroup(),
                    increments.get(sex),
                    given.get(sex),
                    molts.get(sex).form(),
                    molts.get(sex).blockGroup(),
                    molting.get(sex),
                    maturingGroup,
                    InputFile.times(
                            model.maturityStates() == 1 ? 0 : tables(maturingGroup),
                            table -> file.amounts(top(sex), "a chance of maturing")));
            long count = matrixCount(growth);
            file.require(
                    data.tags().stream().noneMatch(tag -> tag.sex().ordinal() == sex && tag.growthMatrix() >= count),
                    "the tags of the .dat file name a growth matrix beyond the " + count + " that there are");
            return growth;
        });
    }

    private long matrixCount(Growth growth) {
        return isGiven(growth.matrixForm())
                ? growth.givenMatrices().size()
                : model.years()
                        .years()
                        .mapToObj(year -> growth.increment().stream()
                                .map(parameter -> rows.blocks().blockOf(parameter.blockGroup(), year))
                                .toList())
                        .distinct()
                        .count();
    }

    private MatrixChoice matrixChoice(int sex, ObservedData data) {
        int code = file.whole("the form of the growth matrix");
        MatrixForm matrix = Codes.MATRICES.get(code);
        if (matrix == null) {
            throw unsupported.stopAt(file, "growth matrix form " + code);
        }
        unsupported.refuseIf(
                (matrix == MatrixForm.GAMMA_SIZE || matrix == MatrixForm.NORMAL_INCREMENT)
                        && top(sex) < model.classes(),
                file,
                "growth matrix form " + code + ", for a sex that cannot reach the last size class,");
        int form = file.whole("the form of the growth increment");
        IncrementForm increment = Codes.INCREMENTS.get(Math.max(0, form));
        if (increment == null
                || (increment == IncrementForm.POWER_THROUGH_TWO_SIZES
                        && revision < FIRST_WITH_POWER_THROUGH_TWO_SIZES)) {
            throw unsupported.stopAt(file, "growth increment form " + form + " in version 2.20." + revision);
        }
        file.require(
                isGiven(matrix) || increment != IncrementForm.NONE,
                "growth matrix form " + code + " needs a form of increment");
        unsupported.refuseIf(
                revision >= GmacsInputs.FIRST_TO_FIT_INCREMENTS
                        && data.growthKind() == GrowthDataKind.GAMMA_INCREMENTS
                        && (increment == IncrementForm.NONE || increment == IncrementForm.BY_CLASS),
                file,
                "growth increment form " + form + " with growth data of kind 4");
        return new MatrixChoice(matrix, increment, rows.blockGroup("the growth matrix"));
    }

    private MoltingChoice moltingChoice(MatrixForm matrix) {
        int code = file.whole("the form of molting");
        if (code != 1 && code != 2) {
            throw unsupported.stopAt(file, "molting form " + code);
        }
        file.require(
                code == 1 || matrix != MatrixForm.GIVEN_WITH_MOLTING,
                "growth matrix form 2 includes molting, so the molting form must be 1");
        return new MoltingChoice(MoltingForm.values()[code - 1], rows.blockGroup("molting"));
    }

    private int maturingGroup() {
        int code = file.whole("the form of maturing");
        if (code != 0) {
            throw unsupported.stopAt(file, "maturing form " + code);
        }
        return rows.blockGroup("maturing");
    }

    private List<String> incrementNames(IncrementForm form) {
        return switch (form) {
            case NONE -> List.of();
            case LINEAR -> List.of("alpha", "beta", "scale");
            case BY_CLASS ->
                InputFile.times(model.classes() + 1, i -> i < model.classes() ? "class_" + (i + 1) : "scale");
            case POWER -> List.of("log_alpha", "beta", "log_scale");
            case POWER_THROUGH_TWO_SIZES ->
                List.of("small_before_mm", "small_after_mm", "large_before_mm", "large_after_mm", "scale");
        };
    }

    private List<VaryingParameter> set(String process, int sex, List<String> names) {
        return rows.set(
                names.stream()
                        .map(name -> process + "." + Names.of(Sex.values()[sex]) + "." + name)
                        .toList(),
                ParameterRows.Subject.GROWTH);
    }

    private static boolean isGiven(MatrixForm form) {
        return form == MatrixForm.GIVEN || form == MatrixForm.GIVEN_WITH_MOLTING;
    }

    private int tables(int blockGroup) {
        return Arrays.stream(rows.blocks().tableOfEachYear(blockGroup, model.years()))
                        .max()
                        .orElseThrow()
                + 1;
    }

    private int top(int sex) {
        return model.reachableClasses().get(sex);
    }

    List<MortalityRow> mortality() {
        List<MortalityChoice> choices = InputFile.times(model.sexes() * model.maturityStates(), this::mortalityChoice);
        List<List<Integer>> breaks = InputFile.times(
                choices.size(),
                row -> InputFile.times(
                        choices.get(row).breaks(), i -> file.position("a size break of M", model.classes())));
        return InputFile.times(choices.size(), row -> mortalityRow(choices.get(row), breaks.get(row)));
    }

    private MortalityChoice mortalityChoice(int row) {
        int states = model.maturityStates();
        String name = "m." + Names.of(Sex.values()[row / states])
                + (states == 1 ? "" : "." + Names.of(Codes.MATURITIES.get(row % states)));
        Integer relativeTo = earlierRow(name, row);
        if (file.whole("the spline flag of " + name) != 0) {
            throw unsupported.stopAt(file, "a spline for natural mortality");
        }
        file.number("the knots of " + name);
        int breaks = file.whole("the number of size breaks of " + name, 0, model.classes());
        Integer mirrored = earlierRow(name, row);
        int blockGroup = rows.blockGroup(name);
        boolean multiply = file.flag("the block form of " + name);
        LinkForm link = rows.linkForm(name);
        int treatment = rows.treatment(link, name);
        unsupported.refuseIf(
                file.whole("the deviation form of " + name) != 0, file, "a series of deviations on natural mortality");
        int linkGroup = rows.yearsGroup(link != null, name);
        file.number("the deviation SD of " + name);
        return new MortalityChoice(
                name,
                relativeTo,
                breaks,
                mirrored,
                blockGroup,
                multiply,
                link,
                treatment,
                linkGroup,
                earlierRow(name, row));
    }

    private @Nullable Integer earlierRow(String name, int row) {
        Integer other =
                file.positionOrNone("a row of M that " + name + " names", model.sexes() * model.maturityStates());
        unsupported.refuseIf(
                other != null && other >= row, file, "a row of M (" + name + ") that names itself or a later row");
        return other;
    }

    private MortalityRow mortalityRow(MortalityChoice choice, List<Integer> breakClasses) {
        if (choice.mirrored() != null) {
            return new MortalityRow(
                    choice.mirrored(), null, null, null, List.of(), List.of(), 0, false, List.of(), null);
        }
        String name = choice.name();
        ParameterRow base = rows.shortRow(name, false);
        List<ParameterRow> breaks =
                InputFile.times(breakClasses.size(), i -> rows.shortRow(name + ".size_break_" + (i + 1), false));
        List<ParameterRow> blocks = InputFile.times(
                rows.blocks().of(choice.blockGroup()).size(),
                block -> rows.shortRow(rows.inBlock(name, choice.blockGroup(), block), false));
        EnvironmentLink link = null;
        if (choice.link() != null) {
            List<String> terms = rows.termNames(name, choice.treatment());
            link = new EnvironmentLink(
                    choice.link(),
                    choice.treatment(),
                    choice.linkGroup(),
                    InputFile.times(terms.size(), i -> rows.shortRow(terms.get(i), false)));
        }
        return new MortalityRow(
                null,
                choice.relativeTo(),
                choice.followed(),
                base,
                breakClasses,
                breaks,
                choice.blockGroup(),
                choice.blocksMultiply(),
                blocks,
                link);
    }
}
