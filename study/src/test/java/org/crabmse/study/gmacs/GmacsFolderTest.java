package org.crabmse.study.gmacs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crabmse.population.ControlRule;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.Json;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.Limits;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.output.YamlText;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real GMACS runs, from GMACS-project/GMACS_Models at commit 4350abd, whole and damaged. */
class GmacsFolderTest {
    private static final String OUTPUT = "Gmacsall.out";
    private static final int MUTATIONS = Integer.getInteger("mutations", 30);

    @TempDir
    Path folder;

    /** The expected values are those that each Gmacsall.out prints; Tanner's stand three rows below their labels. */
    @ParameterizedTest
    @CsvSource({
        "EAG,       6.90419968,   0.54755752,  1.09197277, 2.82151666",
        "snow,      177.35001709, 63.75721931, 0.46220641, 27.64540186",
        "BBRKC,     18.81614669,  0.41224159,  0.84024591, 5.51050418",
        "SMBKC,     2.93466071,   0.23,        0.52127574, 0.12945548",
        "Tanner,    33.31091757,  13.28410745, 1.17503254, 23.65064066",
        "snow-2024, 182.36402315, 37.81955981, 0.58811834, 18.20839540",
        "snow-2025, 171.92442908, 38.16320952, 0.96793471, 51.39949706"
    })
    void aRunGivesItsOwnReferencePointsAndSoDoesItsStockFile(
            String name, double bMsyKt, double fMsy, double status, double oflKt) throws IOException {
        Stock stock = GmacsFolder.read(Fixtures.shared("data/gmacs/" + name)).withGmacs(null);
        assertStanding(stock, bMsyKt, fMsy, status, oflKt);
        assertThat(Comparison.allOf(stock, stock.recorded().source()))
                .hasSize(4)
                .allMatch(figure -> figure.gap() < 2e-5);

        Files.writeString(folder.resolve("stock.yaml"), YamlText.of(stock));
        assertThat(Json.bytes(StockReader.read("stock.yaml", folder))).isEqualTo(Json.bytes(stock));
    }

    /** The expected values are those of a separate program that follows GMACS's source, with males from 95 mm. */
    @ParameterizedTest
    @CsvSource({
        "snow-2024, 90.638566, 0.676768, 0.164322, 0.192967",
        "snow-2025, 89.769375, 0.675786, 0.392724, 5.081556"
    })
    void functionalMaturityCountsTheLargeMalesAlone(
            String name, double bMsyKt, double fMsy, double status, double oflKt) throws IOException {
        ObjectNode stock = Json.MAPPER.valueToTree(GmacsFolder.read(Fixtures.shared("data/gmacs/" + name)));
        IntStream.range(0, 22)
                .forEach(bin -> stock.withObject("/recorded")
                        .withArray("functional_maturity")
                        .add(bin < 14 ? 0.0 : 1.0));
        assertStanding(Json.MAPPER.treeToValue(stock, Stock.class), bMsyKt, fMsy, status, oflKt);
    }

    /**
     * Each edit is the position of a value after the .prj file's fleet switches, and its new value. The expected figures are
     * those of the same separate program.
     */
    @ParameterizedTest
    @CsvSource({
        // Gears and handling mortality that change within the averaged years, and a fleet that is closed in the year of
        // growth.
        "BBRKC, bbrkc21_24f.prj, 4=1985 6=1978 8=1980 10=1978 11=1980, 10.1872, 0.530808, 1.25763, 7.82414",
        // Tier 4, where the mean M is above the base M.
        "snow,  snow.prj,        14=4 1=2005 6=2015 7=2022,            395.978, 0.292982, 0.258557, 0.376054",
        "SMBKC, sm24.prj,        14=3 4=2009 10=2010 11=2005 6=1995 7=2000, 1.04467, 0.755189, 0.893501, 0.575174"
    })
    void otherConventionsAreFollowedToo(
            String name, String file, String edits, double bMsyKt, double fMsy, double status, double oflKt)
            throws IOException {
        assertStanding(edited(name, file, edits), bMsyKt, fMsy, status, oflKt);
    }

    @Test
    void aClosureInTheYearOfGrowthLeavesAnF35AndAWarning() throws IOException {
        Stock stock = edited("snow", "snow.prj", "10=2022");
        assertThat(stock.recorded().source().warnings())
                .singleElement()
                .asString()
                .contains("was closed in 2022");
        History history = new History(stock);
        ControlRule rule = Standing.of(history, new Convention(history)).rule();
        assertThat(rule.stock().spawningShare(rule.fMsy())).isCloseTo(0.35, withinPercentage(1e-6));
    }

    @Test
    void theBycatchOfAClosedFisheryIsNoOverfishing() {
        History history =
                new History(StockReader.read(Fixtures.shared("data/gmacs/SMBKC").toString(), folder));
        Convention convention = new Convention(history);
        PopulationState state =
                new HistoricalState(history, history.stock().referencePoints().rateAverage());
        ControlRule rule = Standing.of(state, convention).rule();
        Standing closed = new Standing(convention, rule, 1, rule.limit(state.july(), 1000));
        ProjectedYear males = rule.year().project(state.july(), 0, 0).get(0);
        double bycatchKt = IntStream.range(0, males.fleetCount())
                .mapToDouble(males::deathsKt)
                .sum();

        assertThat(closed.limit().oflKt()).isLessThan(bycatchKt);
        assertThat(closed.overfishingKt(state.july(), null)).isCloseTo(bycatchKt, withinPercentage(1e-9));
    }

    private Stock edited(String name, String file, String edits) throws IOException {
        Fixtures.copyShared("data/gmacs/" + name, folder);
        int first = 1
                + Dimensions.of(new OutputFile(folder.resolve(OUTPUT))).fleets().size();
        String[] values = TextFiles.read(folder.resolve(file))
                .replaceAll("#.*", "")
                .strip()
                .split("\\s+", -1);
        for (String edit : edits.split(" ", -1)) {
            values[first + Integer.parseInt(edit.substring(0, edit.indexOf('=')))] =
                    edit.substring(edit.indexOf('=') + 1);
        }
        Files.writeString(folder.resolve(file), String.join(" ", values));
        return GmacsFolder.read(folder);
    }

    @Test
    void aFolderOfInputsAloneIsKnownForOneOfGmacs() throws IOException {
        for (String name : List.of("a.dat", "a.ctl", "a.prj")) {
            Files.writeString(folder.resolve(name), "1");
        }
        assertRefused("a.dat: the file ends before the last year");
    }

    @ParameterizedTest
    @CsvSource({"GMACS DEVELOPMENT VERSION 2.10.01, 2.10.01", "GMACS Versoin 2.01.M.06; Compiled 2023, 2.01.M.06"})
    void anOldVersionIsNamedBeforeItsFilesAreMissed(String line, String version) throws IOException {
        Files.writeString(folder.resolve(OUTPUT), "## " + line);
        Files.writeString(folder.resolve("gmacs.dat"), "../data/a.dat ../data/a.ctl ../data/a.prj");
        assertRefused("the layout of GMACS version " + version + " is not supported");
    }

    @Test
    void thePathsInTheIndexAreFollowed() throws IOException {
        ObjectNode clean = copy();
        Files.move(
                folder.resolve("sm24.dat"),
                Files.createDirectory(folder.resolve("data")).resolve("SM24.dat"));
        Path index = folder.resolve("gmacs.dat");
        Files.writeString(index, TextFiles.read(index).replace("sm24.dat", "data\\sm24.dat"));
        assertThat(read()).isEqualTo(clean);
    }

    private static void assertStanding(Stock stock, double bMsyKt, double fMsy, double status, double oflKt) {
        History history = new History(stock);
        Standing standing = Standing.of(history, new Convention(history));
        assertThat(standing.limit().bMsyKt()).isCloseTo(bMsyKt, withinPercentage(2e-3));
        assertThat(standing.rule().fMsy()).isCloseTo(fMsy, withinPercentage(2e-3));
        assertThat(standing.status()).isCloseTo(status, withinPercentage(2e-3));
        assertThat(standing.limit().oflKt()).isCloseTo(oflKt, withinPercentage(2e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gmacsall.out | Version 2.20.17     | Version 2.01.M.10 | GMACS version 2.01
            Gmacsall.out | slx_retaind:        | slx_kept:         | lacks the block slx_retaind
            Gmacsall.out | (?m)^1978 male mature +[0-9.]+ | 1978 male mature 0.5 | miss the males of 1979
            sm24.prj     | (?m)^4(?= +. Tier)  | 5                 | Tier 5 is not supported
            sm24.dat     | (?m)^2023           | 2024              | A retrospective peel is not supported
            gmacs.dat    | sm24.ctl            | other.ctl         | file 'other.ctl' is not in the folder
            """)
    void whatIsUnknownIsRefusedByName(String file, String pattern, String replacement, String message)
            throws IOException {
        copy();
        Fixtures.edit(folder.resolve(file), pattern, replacement);
        assertRefused(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 ", "\n"})
    void anEndlessFileIsRefusedBeforeItIsParsed(String piece) throws IOException {
        Files.writeString(folder.resolve("gmacs.dat"), piece.repeat(Limits.GMACS_WORDS + 1));
        Files.writeString(folder.resolve(OUTPUT), "## GMACS Version 2.20.17");
        assertRefused("gmacs.dat: the file has over 500000 lines or 4000000 values");
    }

    @Test
    void filesSavedOnWindowsGiveTheSameStock() throws IOException {
        ObjectNode clean = copy();
        for (String name : List.of(OUTPUT, "gmacs.dat", "sm24.dat", "sm24.ctl", "sm24.prj")) {
            String text = TextFiles.read(folder.resolve(name)).replace("\n", "\r\n");
            Files.delete(folder.resolve(name));
            Files.writeString(folder.resolve(name.replace("sm", "SM")), text, StandardCharsets.UTF_16);
        }
        assertThat(read()).isEqualTo(clean);
    }

    /** Set -Dmutations for a longer search. */
    @ParameterizedTest
    @ValueSource(strings = {OUTPUT, "gmacs.dat", "sm24.dat", "sm24.ctl", "sm24.prj"})
    void damageIsRefusedOrChangesNothing(String name) throws IOException {
        ObjectNode clean = copy();
        List<String> lines = TextFiles.read(folder.resolve(name)).lines().toList();
        // Of an input file, only the top is read.
        int[] targets = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).matches("\\s*[^#\\s].*"))
                .limit(name.equals(OUTPUT) ? lines.size() : 70)
                .toArray();
        int refused = 0;
        List<String> misread = new ArrayList<>();
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Random random = new Random(31L * name.hashCode() + 7919L * seed);
            int line = targets[random.nextInt(targets.length)];
            Files.write(folder.resolve(name), damaged(lines, line, random));
            try {
                // Damage that only a refit would meet leaves a stock without its model.
                Stock stock = GmacsFolder.read(folder);
                if (stock.gmacs() == null) {
                    assertThat(stock.recorded().source().refitRefusal()).isNotBlank();
                    refused++;
                } else if (!tree(stock).equals(clean)) {
                    misread.add("seed " + seed + ", line " + (line + 1));
                }
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith(folder.toString());
                refused++;
            }
        }
        assertThat(misread).isEmpty();
        assertThat(refused).isPositive();
    }

    private void assertRefused(String message) {
        assertThatThrownBy(() -> StockReader.read(folder.toString(), folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static List<String> damaged(List<String> clean, int line, Random random) {
        List<String> lines = new ArrayList<>(clean);
        List<String> words = new ArrayList<>(
                List.of(lines.get(line).replaceAll("#.*", "").strip().split("\\s+")));
        int word = random.nextInt(words.size());
        List<String> junk = List.of("nan", "-1.#IND", "1e999", "-99999999999", "0,5", "x");
        switch (random.nextInt(6)) {
            case 0 -> words.clear();
            case 1 -> lines.add(line + 1, lines.get(line));
            case 2 -> lines.subList(line + 1, lines.size()).clear();
            case 3 -> words.remove(word);
            case 4 -> words.add(word, words.get(word));
            default -> words.set(word, junk.get(random.nextInt(junk.size())));
        }
        lines.set(line, String.join(" ", words));
        return lines;
    }

    /** Copies the smallest run, and returns its stock. */
    private ObjectNode copy() throws IOException {
        Fixtures.copyShared("data/gmacs/SMBKC", folder);
        return read();
    }

    /** All of the stock that a result depends on. */
    private ObjectNode read() {
        return tree(GmacsFolder.read(folder));
    }

    private static ObjectNode tree(Stock read) {
        ObjectNode stock = Json.MAPPER.valueToTree(read);
        stock.withObject("/recorded").remove("source");
        return stock.without(List.of("name", "gmacs"));
    }
}
