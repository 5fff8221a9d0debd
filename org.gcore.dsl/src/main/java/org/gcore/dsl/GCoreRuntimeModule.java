package org.gcore.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.serializer.sequencer.GenericSyntacticSequencer;
import org.eclipse.xtext.serializer.sequencer.ISyntacticSequencer;
import org.gcore.dsl.generator.GCoreGenerator;
import org.gcore.dsl.syntax.ValueConverters;

/** The language's own parts of Xtext. */
public class GCoreRuntimeModule extends AbstractGCoreRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ValueConverters.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ValueConverters.Messages.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return GCoreGenerator.class;
    }

    /** Nothing serializes a model, but a resource must have a serializer: this one needs no generated code. */
    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }

    public Class<? extends ISyntacticSequencer> bindISyntacticSequencer() {
        return GenericSyntacticSequencer.class;
    }
}
