package org.crabmse.estimation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Something that holds for runs of years. A year that equals the one before joins its run. */
final class Schedule<T> {
    private final List<T> items;
    private final int[] starts;

    Schedule(int capacity) {
        items = new ArrayList<>();
        starts = new int[capacity + 1];
    }

    Schedule(Schedule<T> other) {
        items = new ArrayList<>(other.items);
        starts = other.starts.clone();
    }

    void append(T item) {
        int years = years();
        if (items.isEmpty() || !Objects.deepEquals(item, last())) {
            items.add(item);
        }
        starts[items.size()] = years + 1;
    }

    int years() {
        return starts[items.size()];
    }

    int runs() {
        return items.size();
    }

    T item(int run) {
        return items.get(run);
    }

    T last() {
        return items.get(items.size() - 1);
    }

    int start(int run) {
        return starts[run];
    }

    int end(int run) {
        return starts[run + 1];
    }

    /** The run that holds a year. */
    int runOf(int year) {
        int found = Arrays.binarySearch(starts, 0, items.size(), year);
        return found >= 0 ? found : -found - 2;
    }
}
