package org.testcover.dsl;

/** Binds the language's services. */
public class TestCoverRuntimeModule extends AbstractTestCoverRuntimeModule {}
