package org.gcore.dsl.ide;

import com.google.inject.Injector;
import org.gcore.dsl.GCoreCompiler;
import org.gcore.dsl.GCoreStandaloneSetup;
import org.gcore.dsl.syntax.Repair;
import org.gcore.dsl.syntax.Tokens;

/** The language's parts in this process. They are set up when first used. */
public final class Language {
    private static final Injector INJECTOR = new GCoreStandaloneSetup().createInjectorAndDoEMFRegistration();

    public static final GCoreCompiler COMPILER = INJECTOR.getInstance(GCoreCompiler.class);
    public static final Tokens TOKENS = INJECTOR.getInstance(Tokens.class);
    public static final Repair REPAIR = INJECTOR.getInstance(Repair.class);

    private Language() {}
}
