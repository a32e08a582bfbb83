/** The source problems of the reductions, from files: graphs and set systems. */
package org.testcover.formats.graph;
