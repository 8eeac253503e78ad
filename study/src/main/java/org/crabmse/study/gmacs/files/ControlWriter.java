package org.crabmse.study.gmacs.files;

import static org.crabmse.study.gmacs.files.FileText.code;
import static org.crabmse.study.gmacs.files.FileText.number;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.Biology;
import org.crabmse.study.gmacs.inputs.Biology.Growth;
import org.crabmse.study.gmacs.inputs.FleetControls;
import org.crabmse.study.gmacs.inputs.GearCurve;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.IndexControls;
import org.crabmse.study.gmacs.inputs.IndexControls.BlockedValue;
import org.crabmse.study.gmacs.inputs.ModelControls;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.MortalityRow;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.RecruitmentControls;
import org.crabmse.study.gmacs.inputs.SizeControls;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.gmacs.inputs.VaryingParameter.Deviations;
import org.crabmse.study.gmacs.inputs.VaryingParameter.EnvironmentLink;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.gmacs.inputs.YearlyRows;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** Writes the .ctl file, in the order in which {@link ControlReader} reads it. */
final class ControlWriter {
    /** The link form, link variable, deviation form, deviation block group and SD of something that has none. */
    private static final List<Integer> UNVARYING = List.of(0, 0, 0, 0, 0);

    private final GmacsInputs inputs;
    private final ModelDimensions model;
    private final ModelControls controls;
    private final FileText text = new FileText();

    ControlWriter(GmacsInputs inputs) {
        this.inputs = inputs;
        model = inputs.dimensions();
        controls = inputs.controls();
    }

    String text() {
        blocks();
        general();
        ParameterList.core(controls).forEach(this::coreRow);
        biology(controls.biology());
        mortality();
        curves();
        indices();
        fishing();
        sizes();
        text.put("Weight of the tags", controls.tagWeight())
                .put("Weights of the catch series", (Object) controls.catchWeights());
        text.comment("Each fleet's weights on its F deviations");
        controls.fleets().stream()
                .map(FleetControls::weights)
                .forEach(a -> text.line(a.mean(), a.femaleMean(), a.squares(), a.femaleSquares()));
        return text.put("Weights of the penalties", (Object) controls.penaltyWeights())
                .ended();
    }

    private void blocks() {
        List<List<YearSpan>> groups = controls.blocks().groups();
        text.put("Block groups", groups.size()).each("Blocks in each", groups, List::size);
        groups.forEach(text::line);
        if (inputs.revision() >= Codes.FIRST_WITH_TREATMENTS) {
            text.put("Treatments", controls.treatments().size())
                    .each("Variables in each", controls.treatments(), List::size);
            controls.treatments()
                    .forEach(treatment -> treatment.forEach(
                            variable -> text.line(variable.series() + 1, variable.degree(), variable.years())));
        }
    }

    private void general() {
        RecruitmentControls recruits = controls.recruitment();
        text.put("Years of recruit deviations", recruits.deviationYears())
                .put("Terminal molt", controls.biology().terminalMolt())
                .put(
                        "Phases of recruit deviations and of the sex ratio",
                        recruits.deviationPhase(),
                        recruits.sexRatioPhase())
                .put("Start share of males", recruits.startMaleShare())
                .put(
                        "Initial state and reference cell",
                        Codes.of(Codes.INITIAL_STATES, controls.initial().state()),
                        controls.initial().referenceCell() + 1)
                .put("Lambda, stock-recruit curve and mean sex ratio", 1, 0, 1)
                .put("Years to equilibrium", controls.equilibriumYears())
                .put("Phase of parameter deviations", controls.deviationPhase())
                .put("Years of the bias ramp", (Object) recruits.biasRampYears());
        if (inputs.revision() >= Codes.FIRST_WITH_RECRUIT_FORM) {
            text.put("Form of recruit sizes", recruits.sizeForm().ordinal());
        }
        if (inputs.revision() >= Codes.FIRST_WITH_SHARED_GROWTH) {
            text.put("Females copy the males' growth", 0);
        }
    }

    private void coreRow(ParameterRow row) {
        if (inputs.revision() >= Codes.FIRST_WITH_TREATMENTS) {
            row(row, 0, 0, UNVARYING);
        } else {
            text.put(row.name(), row.start(), row.lower(), row.upper(), row.phase(), prior(row));
        }
    }

    private void biology(Biology biology) {
        boolean yearly = biology.weights().get(0).rows().size() > 1;
        text.put("Weights at size", yearly ? 3 : 2);
        biology.weights().forEach(weights -> rows(weights, yearly ? model.lastYear() + 1 : model.firstYear()));
        List<Growth> growth = biology.growth();
        text.put("Proportion mature", biology.matureShare())
                .put("Proportion legal", biology.legalShare())
                .put("Largest class of recruits", controls.recruitment().recruitingClasses())
                .put("Functional maturity", biology.functionalMaturity())
                .each(
                        "Growth matrix form, increment form and block group of each sex",
                        growth,
                        sex -> List.of(
                                Codes.of(Codes.MATRICES, sex.matrixForm()),
                                Codes.of(Codes.INCREMENTS, sex.incrementForm()),
                                sex.matrixBlockGroup()))
                .each(
                        "Molting form and block group of each sex",
                        growth,
                        sex -> List.of(code(sex.moltingForm()), sex.moltingBlockGroup()));
        if (model.maturityStates() == 2) {
            text.each("Maturing form and block group of each sex", growth, sex -> List.of(0, sex.maturingBlockGroup()));
        }
        growth.forEach(sex -> set(sex.increment()));
        growth.forEach(sex -> set(sex.molting()));
        text.comment("Given growth matrices, then given chances of maturing");
        growth.forEach(sex -> used(sex.givenMatrices(), sex.matrixBlockGroup())
                .flatMap(Arrays::stream)
                .forEach(row -> text.line((Object) row)));
        growth.forEach(sex -> used(sex.maturing(), sex.maturingBlockGroup()).forEach(row -> text.line((Object) row)));
    }

    /** A peeled model keeps the tables of years that it no longer has. */
    private <T> Stream<T> used(List<T> tables, int blockGroup) {
        return tables.stream()
                .limit(Arrays.stream(controls.blocks().tableOfEachYear(blockGroup, model.years()))
                                .max()
                                .orElseThrow()
                        + 1);
    }

    private void mortality() {
        text.comment(
                "M: base row, spline, knots, size breaks, mirror, block group and form, link form and variable, deviations, row followed");
        for (MortalityRow m : controls.mortality()) {
            text.line(
                    number(m.relativeTo()),
                    0,
                    0,
                    m.breaks().size(),
                    number(m.mirrored()),
                    m.blockGroup(),
                    m.blocksMultiply(),
                    variation(m.link(), null),
                    number(m.followed()));
        }
        text.each(
                "Size breaks of M",
                controls.mortality(),
                m -> m.breakClasses().stream().map(FileText::number).toList());
        controls.mortality().forEach(m -> m.parameters().forEach(this::row));
    }

    private void curves() {
        List<FleetControls> fleets = controls.fleets();
        types("Selectivity", FleetControls::selectivity);
        text.each("Enclosing fleet", fleets, fleet -> number(fleet.enclosingFleet()));
        // GMACS sizes a retention's set by the selectivity's count.
        BiFunction<FleetControls, Integer, Object> extra = (fleet, sex) -> Math.max(
                fleet.selectivity().get(sex).extraCount(),
                fleet.retention().get(sex).extraCount());
        bySex("Extra values", extra);
        bySex(
                "Scaled to the last class",
                (fleet, sex) -> scaledToLast(fleet.selectivity().get(sex)));
        bySex(
                "Scaled to a class",
                (fleet, sex) -> scaledToLast(fleet.selectivity().get(sex))
                        ? 0
                        : number(fleet.selectivity().get(sex).unitClass()));
        types("Retention", FleetControls::retention);
        bySex("Retention is on", (fleet, sex) -> fleet.retains().get(sex));
        bySex("Extra values", (fleet, sex) -> fleet.retention().get(sex).extraCount());
        bySex("Peak", (fleet, sex) -> fleet.retention().get(sex).peak());
        List<GearCurve> curves = ParameterList.curves(inputs);
        curves.forEach(curve -> set(curve.parameters()));
        text.comment("Given curves");
        curves.stream()
                .map(GearCurve::given)
                .filter(Objects::nonNull)
                .forEach(given -> rows(given, model.lastYear() + 1));
    }

    private boolean scaledToLast(GearCurve curve) {
        return number(curve.unitClass()) == model.classes();
    }

    private void types(String part, Function<FleetControls, List<GearCurve>> curves) {
        text.each(
                part + " by sex",
                controls.fleets(),
                fleet -> model.sexes() == 2 && curves.apply(fleet).get(1).type() != GearCurve.Type.SAME_AS_MALES);
        bySex(part + " type", (fleet, sex) -> {
            GearCurve curve = curves.apply(fleet).get(sex);
            GearCurve males = curves.apply(fleet).get(0);
            GearCurve.Type copied = males.parameters().isEmpty() ? GearCurve.Type.LOGISTIC : males.type();
            return curve.type() == GearCurve.Type.MIRROR
                    ? -number(curve.mirroredFleet())
                    : Codes.of(
                            Codes.curves(inputs.revision()),
                            curve.type() == GearCurve.Type.SAME_AS_MALES ? copied : curve.type());
        });
    }

    private void bySex(String comment, BiFunction<FleetControls, Integer, Object> value) {
        IntStream.range(0, model.sexes())
                .forEach(sex -> text.each(
                        comment + ", " + Names.of(Sex.values()[sex]) + "s",
                        controls.fleets(),
                        fleet -> value.apply(fleet, sex)));
    }

    private void indices() {
        List<IndexControls> indices = controls.indices();
        text.comment("Catchability: analytic, lambda, weight, mirror, block group, link and deviations");
        indices.forEach(index -> text.line(0, index.lambda(), index.weight(), sharing(index.catchability())));
        indices.forEach(index -> index.catchability().rows().forEach(this::row));
        text.comment("Extra CV: mirror, block group, link and deviations");
        indices.forEach(index -> text.line(sharing(index.extraCv())));
        indices.forEach(index -> index.extraCv().rows().forEach(this::row));
    }

    private static List<Object> sharing(BlockedValue value) {
        return List.of(number(value.mirrored()), value.blockGroup(), UNVARYING);
    }

    private void fishing() {
        text.comment(
                "Fishing: start F and female factor, their SDs and phases, and bounds of the mean, the deviations and the female factor");
        controls.fleets().stream()
                .map(FleetControls::rate)
                .forEach(rate -> text.line(
                        rate.start(),
                        rate.startFemaleFactor(),
                        rate.earlySd(),
                        rate.finalSd(),
                        rate.phase(),
                        rate.femalePhase(),
                        Stream.of(rate.logMean(), rate.deviations(), rate.logFemaleFactor())
                                .map(bounds -> List.of(bounds.lower(), bounds.upper()))
                                .toList()));
    }

    private void sizes() {
        List<SizeControls> tables = controls.sizes();
        boolean limits = inputs.revision() >= Codes.FIRST_WITH_TAIL_LIMITS;
        text.each("Size likelihood", tables, table -> Codes.of(Codes.LIKELIHOODS, table.likelihood()))
                .each("Tail compression", tables, table -> table.tailLimit() != null);
        if (limits) {
            text.each("Tail limit", tables, table -> Objects.requireNonNullElse(table.tailLimit(), 0.0));
        }
        text.each("Group", tables, table -> table.group() + 1)
                .each("1 for sizes of the catch, 2 of the stock", tables, table -> table.ofCatch() ? 1 : 2)
                .each("Lambda", tables, SizeControls::lambda)
                .each("Weight", tables, SizeControls::weight);
        if (limits) {
            text.each("Index whose catchability applies", tables, table -> number(table.catchabilitySeries()));
        }
        controls.dispersions().forEach(this::row);
    }

    private void set(List<VaryingParameter> set) {
        set.forEach(parameter ->
                row(parameter.base(), parameter.blockGroup(), 0, variation(parameter.link(), parameter.deviations())));
        for (VaryingParameter parameter : set) {
            parameter.blocks().forEach(block -> row(block.row(), block.relative()));
            if (parameter.link() != null) {
                parameter.link().terms().forEach(term -> row(term, 0));
            }
        }
    }

    private static List<Object> variation(@Nullable EnvironmentLink link, @Nullable Deviations deviations) {
        return List.of(
                link == null ? List.of(0, 0) : List.of(code(link.form()), link.treatment() + 1),
                deviations == null
                        ? List.of(0, link == null ? 0 : link.blockGroup(), 0)
                        : List.of(code(deviations.form()), deviations.blockGroup(), deviations.sd()));
    }

    private void rows(YearlyRows table, int lastYear) {
        IntStream.rangeClosed(model.firstYear(), lastYear).forEach(year -> text.line((Object) table.in(year)));
    }

    private void row(ParameterRow row, Object... more) {
        text.put(row.name(), row.start(), row.lower(), row.upper(), prior(row), row.phase(), Arrays.asList(more));
    }

    private static List<Object> prior(ParameterRow row) {
        return List.of(
                row.prior().type().ordinal(), row.prior().a(), row.prior().b());
    }
}
