package org.crabmse.study.input;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How Java names are spelt in files, and help for names that users misspell. */
public final class Names {
    private static final int MOST_LISTED = 20;

    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String key(String javaName) {
        return PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(javaName);
    }

    public static String suggest(String wrong, Collection<String> valid) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        UnaryOperator<String> letters = name -> name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
        return valid.stream()
                .min(Comparator.comparing(name -> distance.apply(letters.apply(wrong), letters.apply(name))))
                .map(nearest -> "The nearest is '" + nearest + "'"
                        + (valid.size() > MOST_LISTED || valid.size() == 1
                                ? ""
                                : "; the choices are " + String.join(", ", valid)))
                .orElse("None is defined: add one or remove this setting");
    }
}
