/** The editor: one adapter for each feature of a {@link org.testcover.dsl.ide.features.Snapshot}. */
package org.testcover.dsl.ui.editor;
