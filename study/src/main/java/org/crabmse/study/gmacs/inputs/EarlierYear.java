package org.crabmse.study.gmacs.inputs;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crabmse.study.gmacs.inputs.IndexControls.BlockedValue;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.VaryingParameter.BlockValue;
import org.crabmse.study.input.InvalidSetting;

/**
 * A model as an earlier assessment would have had it: without its last years, their data or their deviations. A block or
 * an index that the remaining data do not reach keeps its parameters, which become fixed.
 */
public final class EarlierYear {
    private static final int FEWEST_YEARS = 3;
    private static final int BEYOND_ANY_RUN = 2000;

    private final ModelControls controls;
    private final ModelDimensions model;
    private final ObservedData data;

    private EarlierYear(GmacsInputs inputs, int lastYear) {
        controls = inputs.controls();
        model = inputs.dimensions().endingIn(lastYear);
        ObservedData all = inputs.data();
        data = new ObservedData(
                all.catches().stream()
                        .map(rows -> rows.stream()
                                .filter(row -> row.year() <= lastYear)
                                .toList())
                        .toList(),
                all.indexKinds(),
                all.indices().stream()
                        .filter(row -> known(inputs, row.year(), row.season())
                                && (row.year() <= lastYear || row.timing() == 0))
                        .toList(),
                IntStream.range(0, all.sizes().size())
                        .mapToObj(table -> all.sizes().get(table).stream()
                                .filter(row -> known(inputs, row.year(), row.season())
                                        && (row.year() <= lastYear || !ofCatch(table)))
                                .toList())
                        .toList(),
                all.growthKind(),
                all.increments(),
                all.tags().stream()
                        .filter(tag -> tag.recaptureYear() <= lastYear)
                        .toList(),
                all.environment());
    }

    /** Throws {@link InvalidSetting} if too little is left. */
    public static GmacsInputs of(GmacsInputs inputs, int yearsPeeled) {
        YearSpan fished = inputs.dimensions().years();
        YearSpan deviations = inputs.controls().recruitment().deviationYears();
        InvalidSetting.require(
                fished.length() - yearsPeeled >= FEWEST_YEARS && deviations.length() > yearsPeeled,
                "",
                "too few years are left without the last " + yearsPeeled,
                "Peel fewer years");
        EarlierYear earlier = new EarlierYear(inputs, fished.last() - yearsPeeled);
        InvalidSetting.require(
                !earlier.data.indices().isEmpty() || inputs.data().indices().isEmpty(),
                "",
                "no index is left without the last " + yearsPeeled + " years",
                "Peel fewer years");
        return new GmacsInputs(
                inputs.revision(),
                inputs.joining(),
                inputs.run(),
                earlier.model,
                earlier.data,
                earlier.controls(new YearSpan(deviations.first(), deviations.last() - yearsPeeled)),
                inputs.projection().peeled(fished, yearsPeeled));
    }

    /**
     * A peeled model that may be projected. A block that begins after its last year holds what was learnt later, such as
     * a die-off, so it is put off beyond any run. Its parameters keep their places.
     */
    public static GmacsInputs withoutLaterBlocks(GmacsInputs peeled) {
        int lastYear = peeled.dimensions().lastYear();
        ModelControls controls = peeled.controls();
        BlockGroups blocks = new BlockGroups(controls.blocks().groups().stream()
                .map(group -> group.stream()
                        .map(block -> block.first() > lastYear
                                ? new YearSpan(block.first() + BEYOND_ANY_RUN, block.last() + BEYOND_ANY_RUN)
                                : block)
                        .toList())
                .toList());
        return new GmacsInputs(
                peeled.revision(),
                peeled.joining(),
                peeled.run(),
                peeled.dimensions(),
                peeled.data(),
                controls.withMortality(blocks, controls.mortality()),
                peeled.projection());
    }

    /** The survey after the last catch is known only if the assessment's data include such a survey. */
    private boolean known(GmacsInputs inputs, int year, int season) {
        return model.reaches(year, season)
                && (year <= model.lastYear()
                        || inputs.data().indices().stream()
                                .anyMatch(
                                        row -> row.year() > inputs.dimensions().lastYear()));
    }

    private boolean ofCatch(int table) {
        int group = controls.sizes().get(table).group();
        return controls.sizes().stream().anyMatch(each -> each.group() == group && each.ofCatch());
    }

    private ModelControls controls(YearSpan deviationYears) {
        return new ModelControls(
                controls.blocks(),
                controls.treatments(),
                controls.deviationPhase(),
                controls.equilibriumYears(),
                controls.recruitment().withDeviationYears(deviationYears),
                controls.initial(),
                controls.biology()
                        .withGrowth(controls.biology().growth().stream()
                                .map(sex -> sex.withParameters(reached(sex.increment()), reached(sex.molting())))
                                .toList()),
                controls.mortality().stream().map(this::reached).toList(),
                controls.fleets().stream()
                        .map(fleet -> new FleetControls(
                                curves(fleet.selectivity()),
                                fleet.enclosingFleet(),
                                curves(fleet.retention()),
                                fleet.retains(),
                                fleet.rate(),
                                fleet.weights()))
                        .toList(),
                IntStream.range(0, controls.indices().size())
                        .mapToObj(this::index)
                        .toList(),
                controls.sizes(),
                controls.dispersions(),
                controls.tagWeight(),
                controls.catchWeights(),
                controls.penaltyWeights());
    }

    private List<GearCurve> curves(List<GearCurve> bySex) {
        return bySex.stream()
                .map(curve -> new GearCurve(
                        curve.type(),
                        curve.extraCount(),
                        curve.peak(),
                        curve.unitClass(),
                        curve.mirroredFleet(),
                        reached(curve.parameters()),
                        curve.given()))
                .toList();
    }

    private List<VaryingParameter> reached(List<VaryingParameter> set) {
        return set.stream()
                .map(parameter -> new VaryingParameter(
                        parameter.base(),
                        parameter.blockGroup(),
                        IntStream.range(0, parameter.blocks().size())
                                .mapToObj(block -> new BlockValue(
                                        inBlock(parameter.blocks().get(block).row(), parameter.blockGroup(), block),
                                        parameter.blocks().get(block).relative()))
                                .toList(),
                        parameter.link(),
                        parameter.deviations()))
                .toList();
    }

    private MortalityRow reached(MortalityRow m) {
        return new MortalityRow(
                m.mirrored(),
                m.relativeTo(),
                m.followed(),
                m.base(),
                m.breakClasses(),
                m.breaks(),
                m.blockGroup(),
                m.blocksMultiply(),
                IntStream.range(0, m.blocks().size())
                        .mapToObj(block -> inBlock(m.blocks().get(block), m.blockGroup(), block))
                        .toList(),
                m.link());
    }

    private IndexControls index(int series) {
        IndexControls index = controls.indices().get(series);
        return new IndexControls(
                index.lambda(),
                index.weight(),
                reached(series, IndexControls::catchability, IndexRow::series),
                reached(series, IndexControls::extraCv, IndexRow::extraCvSeries));
    }

    private BlockedValue reached(
            int series, Function<IndexControls, BlockedValue> of, ToIntFunction<IndexRow> seriesOf) {
        BlockedValue value = of.apply(controls.indices().get(series));
        Set<Integer> used = data.indices().stream()
                .filter(row -> owner(seriesOf.applyAsInt(row), of) == series)
                .map(row -> controls.blocks().blockOf(value.blockGroup(), row.year()) + 1)
                .collect(Collectors.toSet());
        return new BlockedValue(
                value.mirrored(),
                value.blockGroup(),
                IntStream.range(0, value.rows().size())
                        .mapToObj(i -> used.contains(i)
                                ? value.rows().get(i)
                                : value.rows().get(i).fixed())
                        .toList());
    }

    private int owner(int series, Function<IndexControls, BlockedValue> of) {
        Integer mirrored = of.apply(controls.indices().get(series)).mirrored();
        return mirrored == null ? series : owner(mirrored, of);
    }

    private ParameterRow inBlock(ParameterRow row, int group, int block) {
        return controls.blocks().of(group).get(block).first() > model.lastYear() ? row.fixed() : row;
    }
}
