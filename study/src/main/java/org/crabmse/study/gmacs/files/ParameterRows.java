package org.crabmse.study.gmacs.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crabmse.study.gmacs.inputs.BlockGroups;
import org.crabmse.study.gmacs.inputs.ModelControls;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.ParameterRow.Prior;
import org.crabmse.study.gmacs.inputs.ParameterRow.PriorType;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.gmacs.inputs.VaryingParameter.BlockValue;
import org.crabmse.study.gmacs.inputs.VaryingParameter.DeviationForm;
import org.crabmse.study.gmacs.inputs.VaryingParameter.Deviations;
import org.crabmse.study.gmacs.inputs.VaryingParameter.EnvironmentLink;
import org.crabmse.study.gmacs.inputs.VaryingParameter.LinkForm;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.input.Limits;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** Reads the .ctl file's blocks of years and treatments, and then the rows of parameters that refer to them. */
final class ParameterRows {
    private static final int MOST_DEGREE = 10;

    private final InputFile file;
    private final ModelDimensions model;
    private final int revision;
    private final int highestPhase;
    private final UnsupportedOptions unsupported;
    private final List<ObservedData.EnvironmentSeries> environment;
    private final BlockGroups blocks;
    private final List<List<ModelControls.TreatedVariable>> treatments;

    /** What a set of long rows describes, which decides how it may vary. */
    enum Subject {
        CORE,
        GROWTH,
        CURVE
    }

    /** The seven numbers that make a short row long. */
    private record Variation(
            int blockGroup,
            @Nullable LinkForm link,
            int treatment,
            int yearsGroup,
            @Nullable Deviations deviations) {}

    ParameterRows(
            InputFile file,
            ModelDimensions model,
            List<ObservedData.EnvironmentSeries> environment,
            int revision,
            int highestPhase,
            UnsupportedOptions unsupported) {
        this.file = file;
        this.model = model;
        this.environment = environment;
        this.revision = revision;
        this.highestPhase = highestPhase;
        this.unsupported = unsupported;
        List<Integer> counts = InputFile.times(
                file.whole("the number of block groups", 0, 1000),
                group -> file.whole("the number of blocks in a group", 0, 1000));
        blocks = new BlockGroups(InputFile.times(
                counts.size(),
                group -> InputFile.times(counts.get(group), block -> {
                    int first = file.whole("a block's first year", 0, 9998);
                    int last = file.whole("a block's last year", 0, 9998);
                    return new YearSpan(first, last == 0 ? model.lastYear() : last);
                })));
        List<Integer> variables = InputFile.times(
                revision < Codes.FIRST_WITH_TREATMENTS ? 0 : file.whole("the number of treatments", 0, 1000),
                treatment -> file.whole("the number of a treatment's variables", 0, 100));
        treatments = InputFile.times(
                variables.size(),
                treatment -> InputFile.times(
                        variables.get(treatment),
                        variable -> new ModelControls.TreatedVariable(
                                file.position("a treatment's series", 1000),
                                file.whole("a treatment's degree", 0, MOST_DEGREE),
                                new YearSpan(
                                        file.whole("a treatment's first year"),
                                        file.whole("a treatment's last year")))));
    }

    BlockGroups blocks() {
        return blocks;
    }

    List<List<ModelControls.TreatedVariable>> treatments() {
        return treatments;
    }

    /** A phase, which is -1 if the run stops before it. */
    int phase(String of) {
        int phase = file.whole("the phase of " + of);
        return phase > highestPhase ? -1 : phase;
    }

    /** The number of a block group that is put to use. */
    int blockGroup(String of) {
        int group = file.whole("the block group of " + of, 0, blocks.groups().size());
        for (YearSpan block : blocks.of(group)) {
            file.require(
                    block.first() >= model.firstYear() && block.first() <= block.last(),
                    "block group " + group + " has a block from " + block.first() + " to " + block.last()
                            + ", which runs backwards or begins before the first year");
        }
        return group;
    }

    /** The name of a parameter's value in a block. Only a block's first year stays the same when years are added. */
    String inBlock(String name, int group, int block) {
        List<YearSpan> all = blocks.of(group);
        int first = all.get(block).first();
        boolean repeated = all.subList(0, block).stream().anyMatch(other -> other.first() == first);
        return name + ".from_" + first + (repeated ? ".block_" + (block + 1) : "");
    }

    ParameterRow shortRow(String name, boolean logged) {
        double[] range = range(name);
        Prior prior = prior(name);
        return checked(new ParameterRow(name, range[0], range[1], range[2], prior, phase(name)), logged);
    }

    /** The core rows' layout before they were long. */
    ParameterRow phaseFirstRow(String name) {
        double[] range = range(name);
        int phase = phase(name);
        return checked(new ParameterRow(name, range[0], range[1], range[2], prior(name), phase), false);
    }

    /** The long rows of a set, and then their extra rows. */
    List<VaryingParameter> set(List<String> names, Subject subject) {
        List<Variation> variations = new ArrayList<>();
        List<ParameterRow> bases = InputFile.times(names.size(), i -> {
            ParameterRow base = shortRow(names.get(i), subject == Subject.CURVE);
            variations.add(variation(base.name(), subject));
            return base;
        });
        return InputFile.times(names.size(), i -> extraRows(bases.get(i), variations.get(i), subject == Subject.CURVE));
    }

    /** A link's form, or null for none. */
    @Nullable
    LinkForm linkForm(String of) {
        Integer form = file.positionOrNone("the link form of " + of, LinkForm.values().length);
        if (form != null && revision < Codes.FIRST_WITH_TREATMENTS) {
            throw unsupported.stopAt(
                    file, "an environmental link (on " + of + ") before version 2.20." + Codes.FIRST_WITH_TREATMENTS);
        }
        return form == null ? null : LinkForm.values()[form];
    }

    /** The position of a link's treatment; 0 where there is no link. */
    int treatment(@Nullable LinkForm link, String of) {
        if (link == null) {
            file.number("the link variable of " + of);
            return 0;
        }
        int treatment = file.position("the treatment of " + of, treatments.size());
        for (ModelControls.TreatedVariable variable : treatments.get(treatment)) {
            YearSpan years = variable.years();
            file.require(
                    variable.series() < environment.size()
                            && model.years().contains(years.first())
                            && Double.isFinite(
                                    environment.get(variable.series()).standardised(years.first(), years))
                            && years.length() > 1,
                    "treatment " + (treatment + 1)
                            + " needs an environmental series that varies within its years, which must start within the model's");
        }
        return treatment;
    }

    /** The block group of a link or of deviations; 0 where there are neither. */
    int yearsGroup(boolean used, String of) {
        if (!used) {
            file.number("the deviation block group of " + of);
            return 0;
        }
        int group = blockGroup("the link or deviations of " + of);
        unsupported.refuseIf(group == 0, file, "block group 0 for the link or deviations of " + of);
        return group;
    }

    List<String> termNames(String name, int treatment) {
        int terms = treatments.get(treatment).stream()
                .mapToInt(ModelControls.TreatedVariable::degree)
                .sum();
        return InputFile.times(terms, term -> name + ".link_" + (term + 1));
    }

    private Variation variation(String name, Subject subject) {
        int blockGroup = blockGroup(name);
        unsupported.refuseIf(
                subject == Subject.CORE && !blocks.of(blockGroup).isEmpty(),
                file,
                "a block on a core parameter (" + name + ")");
        file.number("the block form of " + name);
        LinkForm link = linkForm(name);
        unsupported.refuseIf(link != null && subject != Subject.CURVE, file, "an environmental link on " + name);
        int treatment = treatment(link, name);
        int form = file.whole("the deviation form of " + name, 0, 99);
        unsupported.refuseIf(form > 0 && subject != Subject.CURVE, file, "a series of deviations on " + name);
        unsupported.refuseIf(
                form > (revision < Codes.FIRST_WITH_RECRUIT_FORM ? 1 : 2),
                file,
                "deviation form " + form + " in version 2.20." + revision);
        unsupported.refuseIf(
                form > 0 && revision == Codes.FIRST_WITH_TREATMENTS,
                file,
                "a series of deviations on a curve, in version 2.20." + revision + ",");
        int yearsGroup = yearsGroup(link != null || form > 0, name);
        unsupported.refuseIf(
                link != null && blocks.blockOf(yearsGroup, model.firstYear()) >= 0,
                file,
                "a link that acts on a curve in the first year");
        int[] years = blocks.of(yearsGroup).stream()
                .flatMapToInt(YearSpan::years)
                .limit(Limits.HISTORY_YEARS + 1)
                .toArray();
        file.require(
                form == 0
                        || (Arrays.stream(years).distinct().count() == years.length
                                && years.length <= Limits.HISTORY_YEARS),
                "the blocks of the deviations of " + name + " overlap, or hold too many years");
        double sd = file.number("the deviation SD of " + name);
        return new Variation(
                blockGroup,
                link,
                treatment,
                yearsGroup,
                form == 0
                        ? null
                        : new Deviations(form == 1 ? DeviationForm.EXPONENTIAL : DeviationForm.ADDED, yearsGroup, sd));
    }

    private VaryingParameter extraRows(ParameterRow base, Variation variation, boolean logged) {
        int group = variation.blockGroup();
        List<BlockValue> values = InputFile.times(
                blocks.of(group).size(),
                block -> new BlockValue(
                        shortRow(inBlock(base.name(), group, block), logged),
                        file.flag("the relative flag of a block of " + base.name())));
        EnvironmentLink link = null;
        if (variation.link() != null) {
            List<String> names = termNames(base.name(), variation.treatment());
            link = new EnvironmentLink(
                    variation.link(),
                    variation.treatment(),
                    variation.yearsGroup(),
                    InputFile.times(names.size(), term -> {
                        ParameterRow row = shortRow(names.get(term), false);
                        file.number("the relative flag of " + row.name());
                        return row;
                    }));
        }
        return new VaryingParameter(base, group, values, link, variation.deviations());
    }

    private double[] range(String name) {
        return new double[] {
            file.number("the start value of " + name),
            file.number("the lower bound of " + name),
            file.number("the upper bound of " + name)
        };
    }

    private Prior prior(String name) {
        return new Prior(
                PriorType.values()[file.whole("the prior type of " + name, 0, PriorType.values().length - 1)],
                file.number("the prior of " + name),
                file.number("the prior of " + name));
    }

    private ParameterRow checked(ParameterRow row, boolean logged) {
        String name = row.name();
        boolean inside = row.start() > row.lower() && row.start() < row.upper();
        file.require(
                !logged || row.lower() > 0 || (!row.estimated() && row.lower() == 0 && inside),
                "the lower bound of " + name + " must be above 0, since GMACS takes its logarithm");
        file.require(!logged || row.upper() > 0, "the upper bound of " + name + " must be above 0");
        if (row.estimated()) {
            file.require(row.lower() < row.upper(), name + " is estimated, and its lower bound is not below its upper");
            Prior prior = row.prior();
            unsupported.refuseIf(logged && prior.type() == PriorType.BETA, file, "a beta prior on " + name);
            file.require(
                    prior.type() == PriorType.UNIFORM
                            || (prior.b() > 0 && (prior.type() == PriorType.NORMAL || prior.a() > 0)),
                    "the " + Names.of(prior.type()) + " prior of " + name + " needs values above 0");
        }
        return row;
    }
}
