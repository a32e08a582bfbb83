package org.testcover.solver.reduce;

import java.util.List;
import org.testcover.solver.Instance;

/**
 * A reduced instance and the words that explain it. Test {@code i} stands for the source's vertex or set {@code i};
 * the tests after those are in every cover.
 */
record Construction(Instance instance, String items, List<Reduction.Part> parts, String identity) {}
