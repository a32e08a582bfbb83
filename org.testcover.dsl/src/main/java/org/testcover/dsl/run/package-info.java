/**
 * The one path from a file to a result, shared by the command line, Eclipse and the language server.
 *
 * <pre>{@code
 * Problem problem = Input.read(Path.of("triage.tcover")).problems().get(0);
 * System.out.print(problem.solve(new Solver()).text());
 * }</pre>
 *
 * <p>Everything here is immutable. Whatever the user can mend is an
 * {@link org.testcover.formats.text.InputException}.
 */
package org.testcover.dsl.run;
