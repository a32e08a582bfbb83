/** Solving and deciding as jobs, and the results that the editors and the view share. */
package org.testcover.dsl.ui.runs;
