package org.crabmse.assessment.gmacs.tape;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.crabmse.assessment.kernel.Workspace;
import org.jspecify.annotations.Nullable;

/** Gives each distinct node its place in memory, after its inputs. */
final class Addresses {
    /** The cells before the inputs are the kernels' scratch. */
    static final int FIRST_INPUT = Workspace.LANES;

    private final Map<Node, Integer> places;
    private final @Nullable Addresses earlier;
    private int end;

    Addresses(int inputs) {
        this(new HashMap<>(), null, FIRST_INPUT + inputs);
    }

    private Addresses(Map<Node, Integer> places, @Nullable Addresses earlier, int end) {
        this.places = places;
        this.earlier = earlier;
        this.end = end;
    }

    Addresses copy() {
        return new Addresses(new HashMap<>(places), earlier, end);
    }

    /** Room for more nodes, which leaves these as they are. */
    Addresses extension() {
        return new Addresses(new HashMap<>(), this, end);
    }

    /** After the last cell in use. */
    int end() {
        return end;
    }

    /** @param added takes each new step, and its stage */
    int[] of(Cells[] cells, ObjIntConsumer<Step> added) {
        int[] in = new int[cells.length];
        for (int i = 0; i < in.length; i++) {
            in[i] = of(cells[i].node(), added) + cells[i].offset();
        }
        return in;
    }

    private int of(Node node, ObjIntConsumer<Step> added) {
        Operation operation = node.operation;
        if (operation == null) {
            return FIRST_INPUT + node.size;
        }
        Integer known = earlier == null ? null : earlier.places.get(node);
        known = known == null ? places.get(node) : known;
        if (known != null) {
            return known;
        }
        int[] in = of(node.inputs, added);
        int out = node.length == 1 ? end : Row.padded(end - Workspace.ALIGNED) + Workspace.ALIGNED;
        end = out + node.length + node.kept;
        places.put(node, out);
        added.accept(new Step(operation, out, node.size, node.length, in), node.stage);
        return out;
    }
}
