/** The language server: the editor features and the solver's commands, spoken in the Language Server Protocol. */
package org.testcover.dsl.ide.server;
