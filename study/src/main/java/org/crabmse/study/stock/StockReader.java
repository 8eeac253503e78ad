package org.crabmse.study.stock;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.crabmse.study.gmacs.FitStart;
import org.crabmse.study.gmacs.GmacsFolder;
import org.crabmse.study.gmacs.GmacsLink;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.tcsam02.Tcsam02Folder;
import org.jspecify.annotations.Nullable;

/** Finds and reads a stock: a bundled name, a YAML file, or a folder of GMACS or TCSAM02 files. */
public final class StockReader {
    public static final List<String> BUNDLED = BundledStocks.NAMES;

    private StockReader() {}

    /**
     * Reads and checks a stock. A bundled name wins over a file of that name, which {@code ./name} reaches.
     *
     * @param folder what a relative path starts from
     */
    public static Stock read(String name, Path folder) {
        return readAs(name, folder, null);
    }

    /** The same, following this version of GMACS whatever a folder's output says. Any other stock then is refused. */
    public static Stock readAs(String name, Path folder, @Nullable String gmacsVersion) {
        return fromGmacs(name, folder, gmacsVersion, GmacsFolder::read).orElseGet(() -> fromOther(name, folder));
    }

    /** Reads a stock at the values that {@code assess} starts from. Only a GMACS run is fitted from its own estimates. */
    public static Stock readToAssess(String name, Path folder, @Nullable String gmacsVersion, FitStart start) {
        return fromGmacs(name, folder, gmacsVersion, (path, link) -> GmacsFolder.readToAssess(path, link, start))
                .orElseGet(() -> start.file() != null
                        ? read(name, folder, start.file())
                        : start.fit() || start.startValues() ? readAtStart(name, folder) : read(name, folder));
    }

    private static Stock fromOther(String name, Path folder) {
        if (isBundled(name, folder)) {
            return read(new YamlFile("bundled stock " + name, bundledText(name)));
        }
        Path path = locate(name, folder);
        return Files.isDirectory(path) ? Tcsam02Folder.open(path).stock() : read(YamlFile.read(path));
    }

    /** Reads a stock at the values from which a full fit starts. A TCSAM02 folder needs no pin file for that. */
    public static Stock readAtStart(String name, Path folder) {
        return isTcsam02(name, folder)
                ? Tcsam02Folder.open(locate(name, folder)).stock(null)
                : read(name, folder).atStartValues();
    }

    /** Reads a TCSAM02 folder with the values of another pin or par file. */
    public static Stock read(String name, Path folder, Path pin) {
        if (!isTcsam02(name, folder)) {
            throw new InputException(
                    pin,
                    "a pin file lists values without names, so it can be used only with a GMACS or TCSAM02 folder, and '"
                            + name + "' is not one",
                    "Put the values in the stock's YAML file instead");
        }
        return Tcsam02Folder.open(locate(name, folder)).stock(pin);
    }

    /** The YAML file that spells this stock out; empty for a bundled or an imported one. */
    public static Optional<YamlFile> written(String name, Path folder) {
        return isBundled(name, folder)
                ? Optional.empty()
                : Optional.of(locate(name, folder))
                        .filter(path -> Files.isRegularFile(path) && !GmacsFolder.recognises(path))
                        .map(YamlFile::read)
                        .filter(file -> !file.has("gmacs"));
    }

    /** Where this stock's files mean something else to the program that they were written for, or its name is in doubt. */
    public static List<String> warnings(String name, Path folder) {
        if (isBundled(name, folder) && holdsStock(folder.resolve(name))) {
            return List.of("'" + name + "' is read as the bundled stock, not as "
                    + folder.resolve(name).toAbsolutePath().normalize() + ". For that one, write ./" + name + ".");
        }
        return isTcsam02(name, folder)
                ? Tcsam02Folder.open(locate(name, folder)).warnings()
                : List.of();
    }

    public static Stock read(YamlFile file) {
        Stock stock = file.bind(Stock.class, Stock.FORMAT);
        return file.locating(() -> {
            stock.parameters()
                    .forEach((name, parameter) -> InvalidSetting.require(
                            parameter.allows(parameter.value())
                                    && (parameter.start() == null || parameter.allows(parameter.start())),
                            "parameters." + name,
                            "a value is outside the bounds",
                            "Correct the value or widen the bounds"));
            return SimulatedHistory.fill(StockCheck.checked(stock));
        });
    }

    public static String bundledText(String name) {
        try (InputStream in = Objects.requireNonNull(
                StockReader.class.getResourceAsStream("/stocks/" + name.toLowerCase(Locale.ROOT) + ".yaml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty unless the name is that of a GMACS run, or of a file that links to one. */
    private static Optional<Stock> fromGmacs(
            String name, Path folder, @Nullable String version, BiFunction<Path, GmacsLink, Stock> reader) {
        Path path = isBundled(name, folder) ? null : locate(name, folder);
        if (path != null && GmacsFolder.recognises(path)) {
            return Optional.of(reader.apply(path, new GmacsLink(path.toString(), null, null, null, version)));
        }
        YamlFile file = path == null || Files.isDirectory(path) ? null : YamlFile.read(path);
        if (path != null && file != null && file.has("gmacs")) {
            return Optional.of(linked(file, path, (target, link) -> reader.apply(target, link.withVersion(version))));
        }
        if (version != null) {
            throw new InputException(
                    "option --gmacs-version", "'" + name + "' is not a GMACS folder", "Leave the option out");
        }
        return Optional.empty();
    }

    private static Stock linked(YamlFile file, Path path, BiFunction<Path, GmacsLink, Stock> reader) {
        GmacsLink link = file.bind(GmacsLink.class, Stock.FORMAT);
        Path target = TextFiles.beside(path, link.gmacs());
        return file.locating(() -> {
            InvalidSetting.require(
                    Files.exists(target) && GmacsFolder.recognises(target),
                    "gmacs",
                    "'" + target + "' is not the folder of a GMACS run",
                    "Give the folder's path from this file");
            return reader.apply(target, link);
        });
    }

    /** Whether this names a bundled stock. In another letter case, a file of that name in the folder comes first. */
    public static boolean isBundled(String name, Path folder) {
        return BUNDLED.contains(name)
                || (BUNDLED.contains(name.toLowerCase(Locale.ROOT)) && !Files.exists(folder.resolve(name)));
    }

    /** A folder of results may have a stock's name too. */
    private static boolean holdsStock(Path path) {
        try (Stream<Path> files = Files.list(path)) {
            return files.anyMatch(file -> String.valueOf(file.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .matches(".*(config|mci\\b).*"))
                    || GmacsFolder.recognises(path);
        } catch (IOException noFolder) {
            return Files.isRegularFile(path);
        }
    }

    private static boolean isTcsam02(String name, Path folder) {
        return !isBundled(name, folder)
                && Files.isDirectory(locate(name, folder))
                && !GmacsFolder.recognises(locate(name, folder));
    }

    private static Path locate(String name, Path folder) {
        Path path = TextFiles.beside(folder.resolve("stock"), name);
        if (name.isBlank() || !Files.exists(path)) {
            throw new InputException(
                    path,
                    "there is no such file or folder, and no bundled stock named '" + name + "'",
                    "Give a stock YAML file, a GMACS or TCSAM02 folder, or a bundled name ("
                            + String.join(", ", BUNDLED) + ")");
        }
        return path;
    }
}
