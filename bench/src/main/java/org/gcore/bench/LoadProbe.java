package org.gcore.bench;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import org.gcore.engine.input.GraphFiles;

/** Loads a graph with whichever release is on the class path, and prints the seconds and the megabytes that stay in use. */
public final class LoadProbe {
    private LoadProbe() {}

    public static void main(String[] arguments) {
        long start = System.nanoTime();
        Object graph = GraphFiles.read(Path.of(arguments[0]));
        double seconds = (System.nanoTime() - start) / 1e9;
        System.gc();
        System.out.println(seconds + " "
                + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
        Reference.reachabilityFence(graph);
    }
}
