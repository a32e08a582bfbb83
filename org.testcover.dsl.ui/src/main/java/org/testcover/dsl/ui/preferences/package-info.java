/** What the user can set, and the pages to set it on. */
package org.testcover.dsl.ui.preferences;
