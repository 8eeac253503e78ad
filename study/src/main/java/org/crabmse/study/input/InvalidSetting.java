package org.crabmse.study.input;

import java.util.Collection;

/** A wrong setting, known by its path of keys. The reader of the file adds the file's name and the line. */
public final class InvalidSetting extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String path;
    private final String problem;
    private final String cure;

    /** The path looks like {@code rules[2].name}, with list items counted from 1. */
    public InvalidSetting(String path, String problem, String cure) {
        super((path.isEmpty() ? "" : path + ": ") + problem + ". " + cure);
        this.path = path;
        this.problem = problem;
        this.cure = cure;
    }

    public static void require(boolean holds, String path, String problem, String cure) {
        if (!holds) {
            throw new InvalidSetting(path, problem, cure);
        }
    }

    /** The path of a list's item, given its index from 0. */
    public static String item(String list, int index) {
        return list + "[" + (index + 1) + "]";
    }

    public static String child(String parent, String key) {
        return parent.isEmpty() || key.isEmpty() ? parent + key : parent + "." + key;
    }

    /** Refuses a name that is not among the valid ones, and suggests the nearest. */
    public static void requireOneOf(String name, Collection<String> valid, String path, String what) {
        if (!valid.contains(name)) {
            throw new InvalidSetting(path, "there is no " + what + " named '" + name + "'", Names.suggest(name, valid));
        }
    }

    public InvalidSetting under(String parent) {
        return new InvalidSetting(child(parent, path), problem, cure);
    }

    /** Adds another cure. */
    public InvalidSetting or(String otherCure) {
        return new InvalidSetting(path, problem, cure + ". " + otherCure);
    }

    public InputException at(Object where) {
        return new InputException(where, problem, cure);
    }

    public String problem() {
        return problem;
    }

    public String path() {
        return path;
    }

    /** The same fault, reported at another place, with what it concerns in front. */
    public InvalidSetting restated(String otherPath, String subject) {
        return new InvalidSetting(otherPath, subject + (path.isEmpty() ? "" : ", " + path) + ": " + problem, cure);
    }
}
