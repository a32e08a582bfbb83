/** The solver beside general solvers and plain greedy, on seeded families and real tables. */
package org.testcover.bench.solver;
