/** The Test Cover view and its drawings. */
package org.testcover.dsl.ui.view;
