/** From a text to what it defines and what is wrong with it. Start at {@link org.testcover.dsl.document.Document}. */
package org.testcover.dsl.document;
