/** What the build and the launcher run to lay out the command line and to make it start quickly. */
package org.testcover.cli.launch;
