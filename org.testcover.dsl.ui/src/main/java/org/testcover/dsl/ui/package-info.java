/** The Eclipse plug-in. It adapts the editor features and the shared run path to the workbench; none of it is API. */
package org.testcover.dsl.ui;
