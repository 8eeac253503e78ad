package org.crabmse.assessment.gmacs.tape;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An operation on inputs, not yet worked out. Nodes that are built alike are equal, so a tape works out a table once
 * however many years ask for it, and never works out a node that nothing asks for.
 *
 * <p>A node's stage is the latest of its inputs': {@link #FIXED}, {@link #SHARED}, or that of a year.
 */
public final class Node {
    /** Depends on no estimated parameter, and is worked out again only when a fixed one is changed. */
    public static final int FIXED = 0;

    /** Depends on estimated parameters, but on none of a single year. */
    public static final int SHARED = 1;

    /** Null for one of the tape's inputs. */
    final @Nullable Operation operation;

    final Cells[] inputs;

    /** For one of the tape's inputs, its position. */
    final int size;

    final int length;

    /** Cells after the result, in which the operation keeps what its adjoint needs. */
    final int kept;

    final int stage;

    private final int hash;

    public Node(Operation operation, int size, int length, int kept, Cells... inputs) {
        this(operation, size, length, kept, latestStage(inputs), inputs);
    }

    private Node(@Nullable Operation operation, int size, int length, int kept, int stage, Cells[] inputs) {
        this.operation = operation;
        this.size = size;
        this.length = length;
        this.kept = kept;
        this.stage = stage;
        this.inputs = inputs;
        int mixed = operation == null ? size : 31 * operation.hashCode() + size;
        for (Cells input : inputs) {
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + input.node().hash + input.offset();
        }
        hash = mixed * 0x9E3779B1;
    }

    static Node input(int position, int stage) {
        return new Node(null, position, 1, 0, stage, new Cells[0]);
    }

    /** Years count from 0. */
    public static int stageOfYear(int year) {
        return SHARED + 1 + year;
    }

    static int latestStage(Cells[] inputs) {
        int stage = FIXED;
        for (Cells input : inputs) {
            stage = Math.max(stage, input.node().stage);
        }
        return stage;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Node node
                        && hash == node.hash
                        && size == node.size
                        && stage == node.stage
                        && Objects.equals(operation, node.operation)
                        && Arrays.equals(inputs, node.inputs));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
