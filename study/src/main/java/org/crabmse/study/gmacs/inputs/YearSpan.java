package org.crabmse.study.gmacs.inputs;

import java.util.stream.IntStream;

/** From one year to another, both included. */
public record YearSpan(int first, int last) {
    public boolean contains(int year) {
        return year >= first && year <= last;
    }

    public int length() {
        return last - first + 1;
    }

    public IntStream years() {
        return IntStream.rangeClosed(first, last);
    }
}
