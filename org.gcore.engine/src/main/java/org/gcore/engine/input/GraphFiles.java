package org.gcore.engine.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gcore.runtime.internal.graph.Contents;

/** Opens a graph: a folder of CSV files, or a file whose content tells what it is. */
public final class GraphFiles {
    private static final Pattern FIRST_SIGN = Pattern.compile("\\s*+(.?)");

    private GraphFiles() {}

    public static Contents read(Path path) {
        return read(path, Loading.QUIET);
    }

    /** Throws {@link BadFile}. */
    public static Contents read(Path path, Loading loading) {
        Contents graph = new Contents();
        Runnable ended =
                loading.started(path, () -> graph.nodes().size() + graph.edges().size());
        try {
            if (Files.isDirectory(path)) {
                CsvFolder.read(path, loading, graph);
            } else {
                readFile(InputFile.read(path, loading), graph);
            }
            return graph;
        } catch (IOException e) {
            throw BadFile.of(path, e);
        } finally {
            ended.run();
        }
    }

    private static void readFile(InputFile file, Contents graph) throws IOException {
        Matcher first = FIRST_SIGN.matcher(file.text());
        String sign = first.lookingAt() && !CsvFolder.isCsv(file.path()) ? first.group(1) : "";
        String name = file.path().toString();
        if ("<".equals(sign) || !"{".equals(sign) && name.matches("(?is).*\\.(graphml|xml)(\\.gz)?")) {
            new GraphMlReader(file, graph).read();
        } else if (GraphSonReader.recognises(file)) {
            new GraphSonReader(file, graph).read();
        } else if ("{".equals(sign) || "[".equals(sign) || name.matches("(?is).*\\.(jsonl?|graphson)(\\.gz)?")) {
            new JsonGraph(file, graph).read();
        } else {
            CsvFolder.read(List.of(new CsvFile(file)), graph);
        }
    }
}
