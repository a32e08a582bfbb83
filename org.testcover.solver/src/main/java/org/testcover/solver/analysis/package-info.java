/**
 * What to do with a cover: other minimum covers, the role of each test, the best tests within a budget, the order in
 * which tests pay off, and an identification key.
 *
 * <p>Each takes its time limit and cancellation from a {@link org.testcover.solver.Solver}, and says so when it was
 * stopped early. Tests and items are indexes into the instance.
 */
package org.testcover.solver.analysis;
