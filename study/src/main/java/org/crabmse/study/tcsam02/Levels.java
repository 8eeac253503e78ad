package org.crabmse.study.tcsam02;

import java.util.List;
import java.util.Map;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.stock.Group;
import org.jspecify.annotations.Nullable;

/** Reads the words for sex, maturity and shell. Null stands for all. */
final class Levels {
    private Levels() {}

    static @Nullable Sex sex(Tokens in) {
        String word = in.oneOf("a sex", List.of("MALE", "FEMALE", "ALL_SEX", "ALL"));
        return word.startsWith("ALL") ? null : Sex.valueOf(word);
    }

    static Sex oneSex(Tokens in) {
        return in.oneOf("a sex", Map.of("MALE", Sex.MALE, "FEMALE", Sex.FEMALE));
    }

    static @Nullable Maturity maturity(Tokens in) {
        String word = in.oneOf("a maturity state", List.of("IMMATURE", "MATURE", "ALL_MATURITY", "ALL"));
        return word.startsWith("ALL") ? null : Maturity.valueOf(word);
    }

    static void allMaturities(Tokens in) {
        in.oneOf("the maturity state", List.of("ALL_MATURITY", "ALL"));
    }

    static void allShells(Tokens in) {
        in.oneOf("the shell condition", List.of("ALL_SHELL", "ALL"));
    }

    static Group group(Tokens in) {
        Sex sex = sex(in);
        Maturity maturity = maturity(in);
        String shell = in.oneOf("a shell condition", List.of("NEW_SHELL", "OLD_SHELL", "ALL_SHELL", "ALL"));
        return new Group(sex, maturity, shell.startsWith("ALL") ? null : Shell.valueOf(shell.substring(0, 3)));
    }
}
