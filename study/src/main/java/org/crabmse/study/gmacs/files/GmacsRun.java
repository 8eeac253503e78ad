package org.crabmse.study.gmacs.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The files of a GMACS run. Their names are matched in any letter case, since most runs are made on Windows.
 *
 * @param output null for a folder of inputs alone
 */
public record GmacsRun(
        Path folder, InputFiles files, @Nullable OutputFile output) {
    private static final String OUTPUT = "gmacsall.out";
    private static final String INDEX = "gmacs.dat";
    private static final String ANY_OUTPUT = "gmacsall.*\\.out";

    /** Whether this is a folder with GMACS's files, or its output file. */
    public static boolean recognises(Path path) {
        if (!Files.isDirectory(path)) {
            return name(path).matches(ANY_OUTPUT);
        }
        List<String> names = list(path).stream().map(GmacsRun::name).toList();
        Predicate<String> has = pattern -> names.stream().anyMatch(name -> name.matches(pattern));
        return names.contains(INDEX) || has.test(ANY_OUTPUT) || (has.test(".*\\.ctl") && has.test(".*\\.(dat|prj)"));
    }

    /** The path is the folder, or its output file. Throws {@link InputException} if a file is missing or is not text. */
    public static GmacsRun open(Path path) {
        Path folder = Files.isDirectory(path)
                ? path
                : Objects.requireNonNullElse(
                        path.getParent(), path.getFileSystem().getPath("."));
        List<Path> files = list(folder);
        Optional<Path> printed = Files.isDirectory(path)
                ? named(files, OUTPUT).or(() -> atMostOne(folder, files, ANY_OUTPUT, "Gmacsall.out"))
                : Optional.of(path);
        // An output of another version is refused first, since no cure for the other files would then help.
        OutputFile output = printed.map(OutputFile::new).orElse(null);
        InputFile index = named(files, INDEX).map(InputFile::new).orElse(null);
        List<InputFile> inputs = Stream.of("dat", "ctl", "prj")
                .map(kind -> index == null ? only(folder, files, kind) : next(index, folder, files, kind))
                .map(InputFile::new)
                .toList();
        return new GmacsRun(folder, new InputFiles(index, inputs.get(0), inputs.get(1), inputs.get(2)), output);
    }

    /** The last number of a version such as 2.20.17. Throws {@link InputException} for one that is not known. */
    public static int revisionOf(String version, Object source) {
        Matcher parts = Pattern.compile("[vV]?2\\.20\\.(\\d{1,3})([a-z]?)").matcher(version.strip());
        int revision = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (revision < GmacsInputs.FIRST_REVISION || revision > GmacsInputs.LAST_REVISION) {
            throw new InputException(
                    source,
                    "'" + StringUtils.abbreviate(version, 40) + "' is not a version of GMACS that is known here",
                    "Give one from 2.20." + GmacsInputs.FIRST_REVISION + " to 2.20." + GmacsInputs.LAST_REVISION);
        }
        // The builds 2.20.32a and b have the next version's layout.
        return revision == Codes.FIRST_WITH_TREATMENTS && !parts.group(2).isEmpty()
                ? Codes.FIRST_WITH_SHARED_GROWTH
                : revision;
    }

    /**
     * The model that the files describe. Throws {@link InputException} if it cannot be fitted.
     *
     * @param revision the user's word, or null to go by the layout and the output's version
     */
    public GmacsInputs inputs(@Nullable Integer revision) {
        if (revision == null) {
            return files.readNearest(output == null ? null : output.revision());
        }
        GmacsInputs inputs = files.readNearest(revision);
        if (inputs.revision() != revision) {
            throw new InputException(
                    folder,
                    "the files do not have the layout of GMACS 2.20." + revision + ", but that of "
                            + InputFiles.sharingLayoutWith(inputs.revision()).orElse("2.20." + inputs.revision()),
                    "Give a version with that layout, or none");
        }
        return inputs;
    }

    /** gmacs.dat begins with the paths of the three input files. One that leads nowhere may still be in the folder. */
    private static Path next(InputFile index, Path folder, List<Path> files, String kind) {
        String written = index.word("the name of the ." + kind + " file");
        String name = written.replaceAll(".*[/\\\\]", "");
        return followed(folder, written.substring(0, written.length() - name.length()), name)
                .or(() -> named(files, name))
                .orElseThrow(() -> index.refusal(
                        "the ." + kind + " file '" + written + "' is not "
                                + (name.equals(written) ? "in the folder" : "there, nor in the folder"),
                        "Correct the path, or copy the file into the folder"));
    }

    private static Optional<Path> followed(Path folder, String way, String name) {
        try {
            Path target = folder.resolve(way.replace('\\', '/'));
            return Files.isDirectory(target) ? named(list(target), name) : Optional.empty();
        } catch (InvalidPathException notAPathHere) {
            return Optional.empty();
        }
    }

    private static Optional<Path> named(List<Path> files, String name) {
        return Stream.concat(
                        files.stream()
                                .filter(file ->
                                        String.valueOf(file.getFileName()).equals(name)),
                        files.stream().filter(file -> name(file).equalsIgnoreCase(name)))
                .findFirst();
    }

    private static Path only(Path folder, List<Path> files, String kind) {
        return atMostOne(folder, files, "(?!gmacs|gradient|admodel).*\\." + kind, "." + kind + " file")
                .orElseThrow(() -> new InputException(
                        folder,
                        "this GMACS folder has no ." + kind + " file",
                        "It needs a run's .dat, .ctl and .prj files"));
    }

    private static Optional<Path> atMostOne(Path folder, List<Path> files, String pattern, String what) {
        List<Path> found =
                files.stream().filter(file -> name(file).matches(pattern)).toList();
        if (found.size() > 1) {
            throw new InputException(
                    folder,
                    "more than one file could be the " + what + " ("
                            + found.stream()
                                    .map(file -> "" + file.getFileName())
                                    .collect(Collectors.joining(", ")) + ")",
                    "Keep one run in the folder");
        }
        return found.stream().findFirst();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private static InputException unreadable(Path folder, IOException e) {
        return new InputException(
                folder, "the folder cannot be read (" + TextFiles.reason(e) + ")", "Check its permissions");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
