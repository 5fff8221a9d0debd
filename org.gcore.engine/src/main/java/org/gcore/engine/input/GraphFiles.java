package org.gcore.engine.input;

import java.nio.file.Path;
import org.gcore.runtime.internal.graph.Contents;

/** Opens a graph: a folder of CSV files, or a file in one of the {@link GraphFormat}s. */
public final class GraphFiles {
    private GraphFiles() {}

    public static Contents read(Path path) {
        return read(path, Loading.QUIET);
    }

    public static Contents read(Path path, Loading loading) {
        return read(path, ReadOptions.DEFAULT, loading);
    }

    /** Throws {@link BadFile}. */
    public static Contents read(Path path, ReadOptions options, Loading loading) {
        Contents graph = new Contents();
        Runnable ended =
                loading.started(path, () -> graph.nodes().size() + graph.edges().size());
        try {
            GraphInput input = new GraphInput(path, loading);
            Assembly assembly = new Assembly(graph, options.keys());
            (options.format() == null ? GraphFormat.detect(input) : options.format()).read(input, assembly);
            assembly.finish();
            return graph;
        } finally {
            ended.run();
        }
    }
}
