package org.testcover.solver.paper;

import java.util.List;
import java.util.Optional;

/**
 * What a search found out.
 *
 * @param settled false if it was stopped first
 * @param tests the witness of a yes
 */
public record Verdict(boolean settled, Optional<List<Integer>> tests, String method, String reason) {
    public static Verdict yes(List<Integer> tests, String method, String reason) {
        return new Verdict(true, Optional.of(tests), method, reason);
    }

    public static Verdict no(String method, String reason) {
        return new Verdict(true, Optional.empty(), method, reason);
    }

    static Verdict stopped(String method, String known) {
        return new Verdict(false, Optional.empty(), method, "the search was stopped " + known);
    }

    /** The same verdict by a method of another name. */
    public Verdict by(String newMethod) {
        return new Verdict(settled, tests, newMethod, reason);
    }
}
