/** New files, the examples project and the import of tables. */
package org.testcover.dsl.ui.wizards;
