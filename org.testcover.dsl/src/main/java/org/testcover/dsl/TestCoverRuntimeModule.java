package org.testcover.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.validation.IResourceValidator;

/** Binds the language's services for whatever runs on Xtext's injector, such as its language server. */
public class TestCoverRuntimeModule extends AbstractTestCoverRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TestCoverValueConverters.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return TestCoverValidator.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return TestCoverGenerator.class;
    }
}
