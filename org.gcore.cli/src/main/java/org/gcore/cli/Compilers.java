package org.gcore.cli;

import org.gcore.dsl.GCoreCompiler;

/** The compiler of this process. It is set up when first used, so that --help does not wait for it. */
final class Compilers {
    static final GCoreCompiler SHARED = GCoreCompiler.standalone();

    private Compilers() {}
}
