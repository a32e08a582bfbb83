/**
 * Reductions between Test Cover and other problems. A {@link org.testcover.solver.reduce.Reduction} turns a graph or a
 * set system into an instance and maps its covers back; {@link org.testcover.solver.reduce.PairsReduction} goes the
 * other way.
 */
package org.testcover.solver.reduce;
