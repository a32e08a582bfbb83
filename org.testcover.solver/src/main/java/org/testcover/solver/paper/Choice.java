package org.testcover.solver.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tests behind a state of a dynamic program, shared with the states that it was made from. Null is no tests. */
final class Choice {
    private final int test;
    private final @Nullable Choice left;
    private final @Nullable Choice right;

    private Choice(int test, @Nullable Choice left, @Nullable Choice right) {
        this.test = test;
        this.left = left;
        this.right = right;
    }

    static Choice of(int test, @Nullable Choice earlier) {
        return new Choice(test, earlier, null);
    }

    static @Nullable Choice both(@Nullable Choice left, @Nullable Choice right) {
        return left == null ? right : right == null ? left : new Choice(-1, left, right);
    }

    static List<Integer> tests(@Nullable Choice choice) {
        List<Integer> tests = new ArrayList<>();
        Deque<Choice> agenda = new ArrayDeque<>();
        for (Choice next = choice; next != null; next = next.left != null ? next.left : agenda.poll()) {
            if (next.right != null) {
                agenda.push(next.right);
            } else {
                tests.add(next.test);
            }
        }
        return tests;
    }
}
