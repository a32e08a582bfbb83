/** What every reader shares: where input comes from, how its bytes become text, and how a fault in it is told. */
package org.testcover.formats.text;
