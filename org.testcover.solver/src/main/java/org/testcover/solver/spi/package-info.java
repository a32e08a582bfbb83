/** How the solver finds an engine that needs more than the JDK. Shared with the project's own modules only. */
package org.testcover.solver.spi;
