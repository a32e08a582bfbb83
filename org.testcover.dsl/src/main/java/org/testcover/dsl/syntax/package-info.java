/** The text of the language: tokens, names, parsing and layout. Nothing here needs an injector. */
package org.testcover.dsl.syntax;
