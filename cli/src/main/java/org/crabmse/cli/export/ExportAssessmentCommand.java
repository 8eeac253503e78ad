package org.crabmse.cli.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.cli.audit.Recording;
import org.crabmse.cli.audit.SourceOptions;
import org.crabmse.cli.audit.YearOptions;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.events.Trajectory;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.gmacs.files.GmacsWriter;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.GmacsAssessment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export-assessment",
        description = "Writes a simulated year's data and fit as a folder that GMACS reads.",
        sortOptions = false)
public final class ExportAssessmentCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    YearOptions chosen = new YearOptions();

    @Option(names = "--to", required = true, paramLabel = "FOLDER", description = "A new or empty folder.")
    Path to = Path.of("");

    @Mixin
    SourceOptions source = new SourceOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        String[] present = to.toFile().list();
        if (present == null ? Files.exists(to) : present.length > 0) {
            throw new InputException(to, "something is already there", "Give --to a new or empty folder");
        }
        Optional<Path> folder = source.folderWithoutMessages();
        if (folder.isPresent()) {
            return simulateAgain(folder.get(), Manifest.read(folder.get()));
        }
        return source.open(opened -> {
            try (Recording recording = Recording.of(opened, study -> Set.of(chosen.number(study))::contains)) {
                RepeatedRefits refits = refitsOf(recording.study(), opened.name());
                if (!refits.fromMessages(recording.trajectory(chosen.number(recording.study())))) {
                    warn(
                            "the fit that was repeated does not give the estimates that the run recorded. 'crab-mse audit' says why.");
                }
                return write(refits);
            }
        });
    }

    private int simulateAgain(Path folder, Manifest manifest) throws IOException {
        RepeatedRefits refits = refitsOf(manifest.study(), folder);
        if (manifest.revision() != Numerics.CURRENT.revision()) {
            throw new InputException(
                    folder,
                    "the run kept no messages, and was made by an earlier revision of the numerics",
                    "Run the study again");
        }
        refits.fromSeed(Trajectory.of(
                manifest.studyIds().get(0), manifest.study().settings(), chosen.number(manifest.study())));
        return write(refits);
    }

    private RepeatedRefits refitsOf(Study study, Object where) {
        String scenario =
                Trajectory.of("", study.settings(), chosen.number(study)).scenario();
        if (study.on(study.managedRivalIn(scenario)).stock().gmacs() == null) {
            throw new InputException(
                    where, "the run's stock has no GMACS model", "Give a run whose stock was a GMACS folder");
        }
        if (!study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT)) {
            throw new InputException(
                    where,
                    "the run's estimator is '" + Names.of(study.settings().estimator()) + "', which fits no model",
                    "Run the study with --estimator assessment");
        }
        return new RepeatedRefits(study, chosen.year());
    }

    private int write(RepeatedRefits refits) throws IOException {
        AssessmentModel model = refits.model();
        GmacsAssessment fit = ModelFamilies.asGmacs(model).orElseThrow();
        GmacsInputs inputs = fit.inputs();
        try {
            Files.createDirectories(to);
        } catch (IOException e) {
            throw new InputException(
                    to,
                    "the folder cannot be made (" + TextFiles.reason(e) + ")",
                    "Give --to a place that you can write to");
        }
        double objective = model.newObjective().value(model);
        for (Map.Entry<String, String> file :
                new GmacsWriter(inputs).folder(fit.parameters(), objective).entrySet()) {
            OutputFiles.writeText(to.resolve(file.getKey()), file.getValue());
        }
        if (!refits.converged()) {
            warn("that year's fit failed, so gmacs.pin holds the values at which it stopped.");
        }
        if (inputs.joining() != GmacsInputs.JoiningRule.of(inputs.revision())) {
            warn(
                    "the build of GMACS that made this assessment combines size compositions differently from the public release with the same version number. Use that build.");
        }
        spec.commandLine()
                .getOut()
                .println(String.format(
                        Locale.ROOT,
                        "%s holds the assessment of %d for GMACS 2.20.%d, with catches to %d and the fit in gmacs.pin.%nobjective %.6f",
                        to,
                        chosen.year(),
                        inputs.revision(),
                        inputs.dimensions().lastYear(),
                        objective));
        return 0;
    }

    private void warn(String warning) {
        Notices.warner(spec.commandLine().getErr()).accept(warning);
    }
}
