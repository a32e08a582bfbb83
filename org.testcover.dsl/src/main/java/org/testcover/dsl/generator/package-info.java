/** Instances and reductions as text: {@code .tcover} files and Java classes. */
package org.testcover.dsl.generator;
