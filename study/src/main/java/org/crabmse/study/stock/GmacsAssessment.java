package org.crabmse.study.stock;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.crabmse.study.gmacs.files.GmacsWriter;
import org.crabmse.study.gmacs.files.InputFile;
import org.crabmse.study.gmacs.files.InputFiles;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The GMACS model that a stock came from, with all that a refit needs, so that a stored study needs no folder.
 * Values are in the files' units, which the last two components convert.
 */
public record GmacsAssessment(
        @Setting("The text of the model's input files") Model model,

        @Setting("The value of every parameter, as in a .par file")
        double[] parameters,

        @Setting(value = "The files' unit of biomass, in kt", min = 0)
        double ktPerUnit,

        @Setting(value = "The files' unit of numbers, in millions", min = 0)
        double millionsPerUnit) {
    /** A record cannot keep what it has parsed, and every trajectory asks for it. */
    private static final Map<Model, GmacsInputs> PARSED = Collections.synchronizedMap(new WeakHashMap<>());

    /** The files without their comments, and how they are read. */
    public record Model(
            @Setting(
                    value = "The last number of the GMACS version, such as 17 for 2.20.17",
                    min = GmacsInputs.FIRST_REVISION,
                    max = GmacsInputs.LAST_REVISION)
            int revision,

            @Setting("How size compositions that are fitted together are weighted when they are joined")
            GmacsInputs.JoiningRule joining,

            @Setting("The text of gmacs.dat") @Nullable String index,
            @Setting("The text of the .dat file") String data,
            @Setting("The text of the .ctl file") String control,
            @Setting("The text of the .prj file") String projection) {
        /** The inputs are those that were read from the files. */
        public static Model of(InputFiles files, GmacsInputs inputs) {
            InputFile index = files.index();
            Model model = new Model(
                    inputs.revision(),
                    inputs.joining(),
                    index == null ? null : new GmacsWriter(inputs).index(),
                    files.data().text(),
                    files.control().text(),
                    files.projection().text());
            PARSED.put(model, inputs);
            return model;
        }

        /** For inputs that no folder holds, such as those with years added or peeled. */
        public static Model of(GmacsInputs inputs) {
            GmacsWriter writer = new GmacsWriter(inputs);
            return new Model(
                    inputs.revision(),
                    inputs.joining(),
                    writer.index(),
                    writer.data(),
                    writer.control(),
                    writer.projection());
        }
    }

    /** Throws {@link InputException} if the files have been damaged since they were read. */
    public GmacsInputs inputs() {
        return PARSED.computeIfAbsent(
                model,
                files -> InputFiles.of(
                                "stock.gmacs.model.", files.index(), files.data(), files.control(), files.projection())
                        .read(files.revision())
                        .withJoining(files.joining()));
    }

    public GmacsAssessment withParameters(double[] values) {
        return new GmacsAssessment(model, values, ktPerUnit, millionsPerUnit);
    }

    /** Another model of the same stock, in the same units. */
    public GmacsAssessment with(GmacsInputs inputs, double[] values) {
        return new GmacsAssessment(Model.of(inputs), values, ktPerUnit, millionsPerUnit);
    }

    /** With new values for these parameters, each a single number under its name in {@link ParameterList}. */
    public GmacsAssessment withValues(Map<String, double[]> values) {
        List<ParameterList.Entry> entries = new ParameterList(inputs()).entries();
        return withParameters(IntStream.range(0, parameters.length)
                .mapToDouble(i -> values.getOrDefault(entries.get(i).name(), new double[] {parameters[i]})[0])
                .toArray());
    }

    public GmacsAssessment atStartValues() {
        return withParameters(new ParameterList(inputs()).startValues());
    }

    /** Throws {@link InvalidSetting} unless the files can be read, and the rest fits them and the stock. */
    void check(Stock stock) {
        String cure = "Read the stock from its GMACS folder again";
        GmacsInputs inputs;
        try {
            inputs = inputs();
        } catch (InputException damaged) {
            throw new InvalidSetting("gmacs.model", "the model cannot be read (" + damaged.getMessage() + ")", cure);
        }
        InvalidSetting.require(
                parameters.length == new ParameterList(inputs).size()
                        && Arrays.stream(parameters).allMatch(Double::isFinite),
                "gmacs.parameters",
                "these are not the model's parameters",
                cure);
        InvalidSetting.require(
                ktPerUnit > 0
                        && millionsPerUnit > 0
                        && inputs.dimensions().lastYear() == stock.lastYear()
                        && inputs.dimensions().classes() == stock.sizeEdgesMm().length - 1
                        && inputs.dimensions().sexes() == stock.sexes().size(),
                "gmacs",
                "the model's units, years, sexes or size classes are not the stock's",
                cure);
    }
}
