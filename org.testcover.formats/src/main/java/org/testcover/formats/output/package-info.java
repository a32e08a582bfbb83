/** What leaves the tool as a file: exports, panels, keys and the report, written whole and never over an input. */
package org.testcover.formats.output;
