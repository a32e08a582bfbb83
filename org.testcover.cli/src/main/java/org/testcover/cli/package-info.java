/**
 * The {@code tcover} command. {@code Command} and {@code Option} declare what can be typed, and one small class runs
 * each command through {@link org.testcover.dsl.run}.
 */
package org.testcover.cli;
