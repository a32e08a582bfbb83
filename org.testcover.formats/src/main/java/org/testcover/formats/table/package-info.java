/**
 * Tables as instances: CSV, TSV, xlsx, ARFF, VCF and aligned FASTA. {@link org.testcover.formats.table.Tables} is the
 * way in.
 *
 * <p>Each format's reader fills a {@code Grid} with the cells as they are written. All that follows is shared: the
 * {@code Layout} gives the columns their roles, {@code Meanings} turns cells into outcomes, and {@code Suspicions}
 * looks for signs of a misreading.
 */
package org.testcover.formats.table;
