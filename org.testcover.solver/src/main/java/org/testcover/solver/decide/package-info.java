/**
 * The four parameterized questions of Crowston et al., "Parameterized Study of the Test Cover Problem". Hand an
 * instance and a {@link org.testcover.solver.decide.Question} to a {@link org.testcover.solver.decide.Decider}.
 */
package org.testcover.solver.decide;
