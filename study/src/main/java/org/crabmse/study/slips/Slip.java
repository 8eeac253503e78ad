package org.crabmse.study.slips;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;

/**
 * A value that was probably meant otherwise.
 *
 * @param path its key, like {@code recruitment.driver}, with list items counted from 1
 * @param problem how it was read
 * @param sure whether nobody could mean it, so that a new study is refused
 */
public record Slip(String path, String problem, String cure, boolean sure) {
    private static final String UNUSED = "this is not used: ";

    public static Slip probable(String path, String problem, String cure) {
        return new Slip(path, problem, cure, false);
    }

    public static Slip sure(String path, String problem, String cure) {
        return new Slip(path, problem, cure, true);
    }

    public static Slip unused(String path, String reason) {
        return probable(path, UNUSED + reason, "Remove it, or change the setting that leaves it unused");
    }

    boolean isUnused() {
        return problem.startsWith(UNUSED);
    }

    public Slip under(String parent) {
        return new Slip(InvalidSetting.child(parent, path), problem, cure, sure);
    }

    /** In the form of an error's message. */
    public String at(String where) {
        return where + ": " + problem + ". " + cure + ".";
    }

    /** Throws {@link InputException} if it is sure, and passes on a warning if not. */
    public void raise(String where, Consumer<String> warnings) {
        if (sure) {
            throw new InputException(where, problem, cure);
        }
        warnings.accept(at(where));
    }

    /** A computed figure, to three digits. */
    public static String about(double value) {
        return Double.isFinite(value)
                ? Decimals.plain(new BigDecimal(value).round(new MathContext(3)).doubleValue())
                : "infinity";
    }
}
