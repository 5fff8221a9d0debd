package org.gcore.dsl.ide.run;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The editor's end of a {@link Worker}. That is a JVM of its own, so it can be stopped at any time and cannot use up the editor's memory. */
final class WorkerProcess {
    private static final long CLOSING_SECONDS = 5;
    private static final int MOST_PRINTED = 2000;

    private final Gson gson = new Gson();
    private final Process process;
    private final BufferedReader printed;

    /** {@code classpath} has this library and all that it needs. */
    WorkerProcess(String classpath, List<String> javaOptions) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        String providers = Objects.requireNonNullElse(System.getenv("GCORE_CLASSPATH"), "");
        command.addAll(List.of(
                "-cp",
                providers.isEmpty() ? classpath : classpath + File.pathSeparator + providers,
                Worker.class.getName()));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        printed = process.inputReader();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Waits until the job is done, or the process has ended. */
    Outcome ask(Worker.Order order) throws IOException {
        StringBuilder lastWords = new StringBuilder();
        send(order);
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (Worker.DONE.equals(line)) {
                Path file = Path.of(order.folder(), Worker.OUTCOME);
                try (Reader in = Files.newBufferedReader(file)) {
                    return gson.fromJson(in, Outcome.class);
                }
            }
            lastWords.append(line).append('\n').delete(0, Math.max(0, lastWords.length() - MOST_PRINTED));
        }
        String words = lastWords.toString().strip();
        return Outcome.failed("the query's process ended with status "
                + process.onExit().join().exitValue() + (words.isEmpty() ? "" : ": " + words));
    }

    /** Null at the end, also where the stream was closed by killing the process. */
    private String nextLine() {
        try {
            return printed.readLine();
        } catch (IOException closed) {
            return null;
        }
    }

    /** Gives whether the process took it. If not, it has failed to start, and says why. */
    private boolean send(Worker.Order order) {
        try {
            process.getOutputStream().write((gson.toJson(order) + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Lets it close its databases first. */
    void end() {
        try {
            process.getOutputStream().close();
            process.onExit()
                    .completeOnTimeout(process, CLOSING_SECONDS, TimeUnit.SECONDS)
                    .join();
        } catch (IOException gone) {
            kill();
        }
        kill();
    }
}
