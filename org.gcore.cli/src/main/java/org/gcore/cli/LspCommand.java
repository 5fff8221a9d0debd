package org.gcore.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.gcore.dsl.ide.lsp.ServerStart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves an editor: the Language Server Protocol on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final InputStream in;
    private final OutputStream out;

    @Option(names = "--stdio", hidden = true, description = "Many clients pass this; there is no other transport.")
    private boolean stdio;

    LspCommand(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    @Override
    public Integer call() {
        // Whatever a library prints must not get between the messages.
        System.setOut(System.err);
        return ServerStart.serve(in, out);
    }
}
