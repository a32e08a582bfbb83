/** Problem markers for the workspace's files, open or closed. */
package org.testcover.dsl.ui.problems;
