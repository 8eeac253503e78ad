package org.crabmse.events.runtime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ids of the attempts at one study on a deployment. An id's first ending is final, so a study that goes on after one
 * does so under the next id: {@code ID}, {@code ID-attempt-2}, and so on. All share the folder of the first.
 */
public final class Attempts {
    private static final String MARK = "-attempt-";
    private static final Pattern LATER = Pattern.compile("(.+)" + MARK + "([1-9]\\d{0,5})");

    private Attempts() {}

    /** The id by which users know the study. */
    public static String first(String id) {
        Matcher later = LATER.matcher(id);
        return later.matches() ? later.group(1) : id;
    }

    /** Counts from 1. */
    public static int number(String id) {
        Matcher later = LATER.matcher(id);
        return later.matches() ? Integer.parseInt(later.group(2)) : 1;
    }

    public static String next(String id) {
        return first(id) + MARK + (number(id) + 1);
    }
}
