package org.crabmse.cli.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For a study that a program wrote to a temporary folder, away from the files that it names. */
public final class PathsFromOption {
    @Option(
            names = "--paths-from",
            paramLabel = "DIR",
            description = "Where the paths in the study file start (default: the file's folder).")
    @Nullable
    Path folder;

    /** Where the study is taken to lie. */
    public Path placeOf(Path study) {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException(
                    "option --paths-from",
                    "there is no folder named '" + folder + "'",
                    "Give the folder that holds the study's stock and other files");
        }
        return folder == null ? study : folder.resolve(study.getFileName());
    }

    boolean given() {
        return folder != null;
    }
}
