package org.testcover.dsl.run;

/** The languages in which a reduction can be written. */
public enum Target {
    TCOVER,
    JAVA
}
