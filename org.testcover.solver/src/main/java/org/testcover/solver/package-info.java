/**
 * The model and the solver. Build an {@link org.testcover.solver.Instance}, hand it to a
 * {@link org.testcover.solver.Solver} and read the {@link org.testcover.solver.Solution}. Items and tests are
 * numbered from 0 in the order in which they were added.
 */
package org.testcover.solver;
