package org.crabmse.study.gmacs.files;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.GmacsInputs.RunSettings;
import org.crabmse.study.gmacs.inputs.ModelControls;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The input files of one run. They do not state their version, so their layout is found by trying each.
 *
 * @param index gmacs.dat; without it, every phase is run
 */
public record InputFiles(@Nullable InputFile index, InputFile data, InputFile control, InputFile projection) {
    /** The revisions that share a layout. */
    private record Layout(int first, int last) {
        int nearest(int revision) {
            return Math.max(first, Math.min(last, revision));
        }
    }

    private static final List<Layout> LAYOUTS = List.of(
            new Layout(33, 34),
            new Layout(32, 32),
            new Layout(29, 31),
            new Layout(27, 28),
            new Layout(15, 26),
            new Layout(14, 14));

    /** After the names and labels of gmacs.dat and before the years peeled: two for jitter, and five output flags. */
    private static final int UNUSED_SETTINGS = 7;

    private static final int LAST_SETTINGS = 6;

    /** The outcome of reading the files as those of one revision. */
    private record Trial(
            @Nullable GmacsInputs inputs, @Nullable InputException fault, boolean complete, int valuesRead) {}

    /** From the text of the files, for a caller that has no disk. Messages name each as the prefix and its kind. */
    public static InputFiles of(String prefix, @Nullable String index, String data, String control, String projection) {
        return new InputFiles(
                index == null ? null : file(prefix + "index", index),
                file(prefix + "data", data),
                file(prefix + "control", control),
                file(prefix + "projection", projection));
    }

    private static InputFile file(String name, String text) {
        return new InputFile(name, text.lines().toList());
    }

    /** The revisions that have this one's layout, as text such as "2.20.15 to 2.20.26"; empty if it is alone. */
    static Optional<String> sharingLayoutWith(int revision) {
        return LAYOUTS.stream()
                .filter(layout -> layout.nearest(revision) == revision && layout.first() < layout.last())
                .findFirst()
                .map(layout -> "2.20." + layout.first() + " to 2.20." + layout.last());
    }

    /** Reads the files as those of this revision. Throws {@link InputException} if they are not, or cannot be fitted. */
    public GmacsInputs read(int revision) {
        return result(trial(revision));
    }

    /**
     * Reads the files in whichever layout fits, as the revision of that layout that is nearest to the hint, or else as its
     * latest. Throws {@link InputException} if none fits, or if the model cannot be fitted.
     */
    public GmacsInputs readNearest(@Nullable Integer hint) {
        int wanted = Objects.requireNonNullElse(hint, GmacsInputs.LAST_REVISION);
        List<Integer> revisions = LAYOUTS.stream()
                .map(layout -> layout.nearest(wanted))
                .sorted(Comparator.comparingInt(revision -> Math.abs(revision - wanted)))
                .toList();
        Trial furthest = null;
        for (int revision : revisions) {
            Trial trial = trial(revision);
            if (trial.complete()) {
                return result(trial);
            }
            furthest = furthest == null || trial.valuesRead() > furthest.valuesRead() ? trial : furthest;
        }
        InputException fault =
                Objects.requireNonNull(Objects.requireNonNull(furthest).fault());
        throw hint != null
                ? fault
                : fault.followedBy(
                        "The files of versions before 2.20." + GmacsInputs.FIRST_REVISION + " and after 2.20."
                                + GmacsInputs.LAST_REVISION + " are laid out otherwise, and cannot be read");
    }

    private static GmacsInputs result(Trial trial) {
        if (trial.fault() != null) {
            throw trial.fault();
        }
        return Objects.requireNonNull(trial.inputs());
    }

    private Trial trial(int revision) {
        UnsupportedOptions unsupported = new UnsupportedOptions();
        InputFile dat = data.fromStart();
        InputFile ctl = control.fromStart();
        try {
            RunSettings run =
                    index == null ? new RunSettings("", "", "", InputFile.END_MARK) : settings(index.fromStart());
            ModelDimensions model = DimensionsReader.read(dat);
            ObservedData observed = new DataReader(dat, model, revision, unsupported).read();
            ModelControls controls =
                    new ControlReader(ctl, model, observed, revision, run.highestPhase(), unsupported).read();
            GmacsInputs inputs = new GmacsInputs(
                    revision,
                    GmacsInputs.JoiningRule.of(revision),
                    run,
                    model,
                    observed,
                    controls,
                    ProjectionReader.read(projection.fromStart(), model));
            return new Trial(inputs, unsupported.first(), true, 0);
        } catch (InputException fault) {
            return new Trial(
                    null,
                    Objects.requireNonNullElse(unsupported.first(), fault),
                    false,
                    dat.position() + ctl.position());
        }
    }

    private static RunSettings settings(InputFile file) {
        InputFile.times(3, kind -> file.word("the names of the input files"));
        String weightLabel = file.word("the label of weights");
        String numberLabel = file.word("the label of numbers");
        String stock = file.word("the stock's name");
        // Later versions have one more value for jitter.
        file.skip(
                UNUSED_SETTINGS + (file.ahead(UNUSED_SETTINGS + LAST_SETTINGS) == InputFile.END_MARK ? 0 : 1),
                "the settings of jitter and output");
        if (file.whole("the years peeled") != 0) {
            throw file.refusal(
                    "a retrospective peel is not supported", "Write 0 here; assess has --retrospective for peels");
        }
        int highestPhase = file.whole("the highest phase", 1, InputFile.END_MARK);
        file.skip(LAST_SETTINGS - 2, "the settings of the run");
        file.expectMark(InputFile.END_MARK, "the settings");
        return new RunSettings(stock, weightLabel, numberLabel, highestPhase);
    }
}
