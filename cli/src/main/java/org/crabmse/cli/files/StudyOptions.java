package org.crabmse.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A study file, and the options that override it. */
public final class StudyOptions {
    @Parameters(index = "0", paramLabel = "STUDY", description = "The study's YAML file.")
    Path file = Path.of("");

    @Mixin
    OverrideOptions overrides = new OverrideOptions();

    /** The same, where programs answer for some types. */
    public Study read(boolean outsideServices, ProgramOptions programs, PrintWriter err) {
        Study study = read(outsideServices || !programs.types().isEmpty(), err);
        if (!outsideServices) {
            programs.requireFor(study.settings().rules());
        }
        return study;
    }

    /** Outside services may answer rule types that are not built in. */
    public Study read(boolean outsideServices, PrintWriter err) {
        return overrides.read(file, outsideServices, err);
    }
}
