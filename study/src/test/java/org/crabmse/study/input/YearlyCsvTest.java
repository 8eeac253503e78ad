package org.crabmse.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recruitment and environment files, as they are saved and as they are damaged. */
class YearlyCsvTest {
    private static final String COLUMN = "Sea index";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "YEAR , SEA.INDEX\n2018 , -0.5\n2019 , 1234.25",
                "Sea index by year\nyear,Sea (index)\n,degrees\n2018,-0.5\n2019,1234.25\nTotal,1233.75\nSource: a buoy",
                "\"year\" \"sea_index\"\n\"1\" 2018 -0.5\n\"2\" 2019 1234.25",
                "\"year\",\"sea_index\"\n\"7\",2018,-0.5\n\"9\",2019,1234.25",
                "year\tsea_index\n2018\t2018\t-0.5\n2019\t2019\t1234.25",
                "year   sea_index\n 2018     -0.5\n 2019  1234.25",
                "sep=;\nyear;sea_index\n2018;-0,5\n2019;1.234,25",
                "year;sea_index\n2018;\u22120,5\n2019;1\u202f234,25",
                "year,sea_index,\n2018/19,-.5,\n2019-2020,\"1,234.25\",",
                "year,sea_index,note\n2018,-0.5,\"two\nlines\"\n# a \"comment\n2019,1234.25",
                "```csv\nyear,sea_index\n2018,-0.5\n2019,１２３４．２５\n```\n\u001A"
            })
    void everyFormGivesTheCleanValues(String text) throws IOException {
        assertThat(read(text, "UTF-8")).isEqualTo(Map.of(2018, -0.5, 2019, 1234.25));
    }

    @Test
    void theColumnDecidesWhatADoubtfulMarkMeans() throws IOException {
        assertThat(read("year;sea_index\n2018;1.234\n2019;2.000,5", "UTF-8")).containsEntry(2018, 1234.0);
        assertThat(read("year;sea_index\n2018;1.234\n2019;2.5", "UTF-8")).containsEntry(2018, 1.234);
        assertThat(read("year\tsea_index\n2018\t1,234\n2019\t2,5", "UTF-8")).containsEntry(2018, 1.234);
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                Arguments.of("year;sea_index\n2018;850\n2019;1.234", "line 3: '1.234' may have a decimal mark"),
                Arguments.of("year;sea_index\n2018;8,5\n2019;1.234", "Write 1.2340 or 1234"),
                Arguments.of("year,sea_index\n2018,1978,5\n2019,2001,5", "line 2: the row has 3 cells"),
                Arguments.of("year,sea_index\n2018,10²", "'10²' is not a plain number"),
                Arguments.of("year,sea_index\n2018/20,1", "'2018/20' is not a year"),
                Arguments.of("year,sea_index\n2018,1\nlost,lost\n2020,1", "line 3: 'lost' is not a year"),
                Arguments.of("sea_index,year\n1,2018\n#N/A,2019", "line 3: the year 2019 has no Sea index"),
                Arguments.of("year,sea_index,note\n2018,1,\"a\n2019,2,b\"", "line 2: a quoted cell runs on"),
                Arguments.of("year,sea_index,note\n\n2018,1,\"a\n2019,2,b", "line 3: a quote is not closed"),
                Arguments.of("year,sea_index\nTotal,0", "there are no years below the header"),
                Arguments.of("PK\3\4\0", "this is a workbook"),
                Arguments.of("year,sea_index\n" + "2018,1\n".repeat(Limits.CSV_ROWS + 1), "over 20000 rows"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubts")
    void aDoubtIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text, "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anyMixOfFormsGivesTheCleanValues() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Map<Integer, Double> values = values(random);
            String text = String.join(pick(random, "\n", "\r\n", "\r"), saved(values, random));
            String charset = pick(random, "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252");
            assertThat(read(text, charset)).as(text).isEqualTo(values);
        }
    }

    /** The damage is of kinds that cannot turn one valid number into another. */
    @Test
    void damageIsRefusedOrChangesNothing() throws IOException {
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            Map<Integer, Double> values = values(random);
            List<String> lines = saved(values, random);
            int line = random.nextInt(lines.size());
            if (random.nextInt(5) == 0) {
                lines.add(lines.get(line));
            } else {
                StringBuilder damaged = new StringBuilder(lines.get(line));
                damaged.insert(
                        random.nextInt(damaged.length() + 1), pick(random, "x", "\"", "\0", "%", "--", "..", "é"));
                lines.set(line, damaged.toString());
            }
            String text = String.join("\n", lines);
            try {
                assertThat(read(text, "UTF-8")).as(text).isEqualTo(values);
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("index.csv");
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 999);
    }

    private static Map<Integer, Double> values(Random random) {
        Map<Integer, Double> values = new TreeMap<>();
        for (int year = 2018; year < 2022; year++) {
            values.put(year, (random.nextInt(400_000) - 100_000) / 100.0);
        }
        return values;
    }

    private static List<String> saved(Map<Integer, Double> values, Random random) {
        String delimiter = pick(random, ",", ";", "\t");
        char mark = delimiter.equals(",") || random.nextBoolean() ? '.' : ',';
        String quote = pick(random, "", "\"");
        boolean rowNames = random.nextBoolean();
        List<String> lines = new ArrayList<>(List.of(pick(random, "", "Índice del año")));
        lines.add((rowNames && random.nextBoolean() ? "\"\"" + delimiter : "")
                + quote
                + pick(random, "year", "Year", " YEAR ")
                + quote
                + delimiter
                + quote
                + pick(random, "sea_index", "Sea Index", "sea.index")
                + quote);
        values.forEach((year, value) -> {
            lines.add((rowNames ? "\"" + (year - 2017) + "\"" + delimiter : "")
                    + year
                    + delimiter
                    + quote
                    + value.toString().replace('.', mark)
                    + quote);
            if (random.nextInt(4) == 0) {
                lines.add(pick(random, "", delimiter));
            }
        });
        return lines;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private Map<Integer, Double> read(String text, String charset) throws IOException {
        return YearlyCsv.readSigned(
                Files.write(folder.resolve("index.csv"), text.getBytes(Charset.forName(charset))), COLUMN);
    }
}
