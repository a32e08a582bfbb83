/** Solve, Decide, Generate Reduction and Import, wherever they are chosen from. */
package org.testcover.dsl.ui.commands;
