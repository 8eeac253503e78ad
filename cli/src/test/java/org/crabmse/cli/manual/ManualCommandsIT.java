package org.crabmse.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crabmse.testing.Fixtures.ROOT;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crabmse.cli.Commands;
import org.crabmse.cli.Main;
import org.crabmse.cli.files.StudyOptions;
import org.crabmse.study.stock.StockReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Holds the manual's commands to the real command line. {@link DistributionIT} runs those of the tutorial. */
class ManualCommandsIT {
    private static final Pattern COMMAND = Pattern.compile("(?:^|[\\s(])(?:\\S*/)?crab-mse +(.*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s)]+)");
    private static final Pattern END = Pattern.compile("#.*|\\d?>.*|[|&;]+");
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][\\w-]*");

    /** These take seconds at most. Of the others, only the study is read. */
    private static final Set<String> QUICK =
            Set.of("validate", "reference-points", "advise", "init", "import", "schema", "completion");

    private static final Set<String> INPUTS = Set.of("--stock", "--recruitment", "--parameters");
    private static final Set<String> OUTPUTS = Set.of("--out", "--to");

    private static final Map<String, CommandLine> COMMANDS = new CommandLine(Main.class).getSubcommands();

    @TempDir
    Path folder;

    static List<String> shown() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path page : Manual.pages()) {
            Manual.blocks(page).stream()
                    .filter(block -> block.language().equals("sh"))
                    .flatMap(block -> block.text().replace("\\\n", " ").lines())
                    .filter(line ->
                            COMMAND.matcher(line.replaceFirst("(^|\\s)#.*", "")).find())
                    .forEach(line -> lines.add(page.getFileName() + ": " + line));
        }
        return lines;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shown")
    void aCommandInABlockParsesAndWorksOnTheFilesThatWeShip(String line) {
        assertThatCode(() -> check(line)).as(line).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crab-mse run mine.yaml --quickly                       | --quickly
            crab-mse explain mine --rule A                         | --year
            ./crab-mse run examples/gone.yaml                      | gone.yaml
            ./crab-mse run examples/red-king.yaml --rules nameless | nameless
            crab-mse reference-points red-king --percent 200       | out of range
            """)
    void aStaleCommandIsCaught(String line, String fault) {
        assertThatThrownBy(() -> check(line)).hasMessageContaining(fault);
    }

    /** In a sentence a command may be partial, and may leave out "crab-mse", so only its names are checked. */
    @Test
    void theCommandsAndOptionsInSentencesExist() throws IOException {
        List<String> stale = new ArrayList<>();
        int checked = 0;
        for (Path page : Manual.pages()) {
            for (String span : Manual.spans(page)) {
                Matcher whole = COMMAND.matcher(span);
                boolean prefixed = whole.find();
                String text = (prefixed ? whole.group(1) : span).replaceAll("\"[^\"]*\"", "");
                String name = text.replaceFirst("[\\s)].*", "");
                if (COMMANDS.containsKey(name)) {
                    checked++;
                    OPTION.matcher(text)
                            .results()
                            .filter(option ->
                                    COMMANDS.get(name).getCommandSpec().findOption(option.group()) == null)
                            .forEach(option -> stale.add(page.getFileName() + ": " + option.group() + " in " + span));
                } else if (prefixed && name.matches("[a-z][a-z-]*")) {
                    stale.add(page.getFileName() + ": " + span);
                }
            }
        }
        assertThat(stale).isEmpty();
        assertThat(checked).isPositive();
    }

    private void check(String line) {
        List<String> words = words(line);
        ParseResult parsed = parse(words).subcommand();
        if (parsed == null || parsed.isUsageHelpRequested()) {
            return;
        }
        List<String> inputs = Stream.concat(
                        parsed.matchedPositionals().stream(),
                        parsed.matchedOptions().stream().filter(option -> INPUTS.contains(option.longestName())))
                .flatMap(argument -> argument.originalStringValues().stream())
                .toList();
        inputs.stream()
                .filter(this::isExample)
                .forEach(name -> assertThat(example(name)).exists());
        if (!words.get(0).equals("schema")
                && !inputs.stream().allMatch(name -> isExample(name) || StockReader.BUNDLED.contains(name))) {
            return;
        }
        List<String> here = relocated(words);
        if (QUICK.contains(words.get(0))) {
            Commands.succeed(here.toArray());
            return;
        }
        for (CommandLine.Model.CommandSpec mixin :
                parse(here).subcommand().commandSpec().mixins().values()) {
            if (mixin.userObject() instanceof StudyOptions study) {
                study.read(true, new PrintWriter(Writer.nullWriter()));
            }
        }
    }

    /** Reads from the project, and writes only to the temporary folder. */
    private List<String> relocated(List<String> words) {
        List<String> here = new ArrayList<>();
        String before = "";
        for (String word : words) {
            String option = word.replaceFirst("=.*", "");
            if (OUTPUTS.contains(before)) {
                here.add(folder.resolve("output").toString());
            } else if (OUTPUTS.contains(option) && !option.equals(word)) {
                here.add(option + "=" + folder.resolve("output"));
            } else {
                here.add(isExample(word) ? example(word).toString() : word);
            }
            before = word;
        }
        if (words.get(0).equals("init") && words.stream().noneMatch(word -> word.startsWith("--to"))) {
            here.add("--to=-");
        }
        return here;
    }

    private boolean isExample(String word) {
        return word.matches("([^-]\\S*/)?examples/.*");
    }

    private static Path example(String word) {
        return ROOT.resolve(word.substring(word.indexOf("examples/")));
    }

    private static ParseResult parse(List<String> words) {
        return new CommandLine(Main.class).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
    }

    /** The arguments, up to a comment, a pipe or a redirection. */
    static List<String> words(String line) {
        return WORD.matcher(COMMAND.matcher(line)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1))
                .results()
                .takeWhile(word -> !END.matcher(word.group()).matches())
                .map(word -> word.group(3) != null
                        ? word.group()
                        : word.group().substring(1, word.group().length() - 1))
                .toList();
    }
}
