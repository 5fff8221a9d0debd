package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.driver.Client;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.RequestOptions;
import org.apache.tinkerpop.gremlin.server.GremlinServer;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Gcore;

/** A Gremlin Server in a process of its own, with none of our classes. It takes WebSocket and HTTP on the loopback address. */
final class StockServer implements AutoCloseable {
    final int port;
    private final Process process;
    private final Cluster cluster;

    /** Serves a TinkerGraph with these contents as {@code g}. */
    StockServer(Contents contents, Path folder) throws Exception {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        TinkerGraph graph = TinkerGraph.open();
        Provider.TINKERGRAPH.store(contents, graph);
        graph.traversal().io(folder.resolve("graph.json").toString()).write().iterate();
        Files.writeString(folder.resolve("graph.properties"), """
                gremlin.graph=org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph
                gremlin.tinkergraph.defaultVertexPropertyCardinality=list
                """);
        Files.writeString(folder.resolve("start.groovy"), """
                def globals = [:]
                globals << [hook: [onStartUp: { graph.traversal().io('graph.json').read().iterate() }] as LifeCycleHook]
                globals << [g: graph.traversal()]
                """);
        Files.writeString(folder.resolve("server.yaml"), """
                host: 127.0.0.1
                port: %d
                channelizer: org.apache.tinkerpop.gremlin.server.channel.WsAndHttpChannelizer
                graphs: {graph: graph.properties}
                serializers:
                  - {className: org.apache.tinkerpop.gremlin.util.ser.GraphSONMessageSerializerV3}
                  - {className: org.apache.tinkerpop.gremlin.util.ser.GraphBinaryMessageSerializerV1}
                scriptEngines:
                  gremlin-lang: {}
                  gremlin-groovy:
                    plugins:
                      org.apache.tinkerpop.gremlin.server.jsr223.GremlinServerGremlinPlugin: {}
                      org.apache.tinkerpop.gremlin.jsr223.ScriptFileGremlinPlugin: {files: [start.groovy]}
                """.formatted(port));
        String libraries = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar")
                        && !Path.of(entry).getFileName().toString().contains("gcore"))
                .collect(Collectors.joining(File.pathSeparator));
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        libraries,
                        GremlinServer.class.getName(),
                        "server.yaml")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Gcore.await(() -> !process.isAlive() || isListening());
        assertThat(process.isAlive())
                .as(Files.readString(folder.resolve("log")))
                .isTrue();
        cluster = Cluster.build("127.0.0.1").port(port).create();
    }

    private boolean isListening() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Sends the text as gremlin-lang. */
    List<Object> submit(String script, Map<String, Object> variables) {
        RequestOptions.Builder options = RequestOptions.build().language("gremlin-lang");
        variables.forEach(options::addParameter);
        Client client = cluster.connect();
        try {
            return client.submit(script, options.create()).stream()
                    .map(org.apache.tinkerpop.gremlin.driver.Result::getObject)
                    .toList();
        } finally {
            client.close();
        }
    }

    @Override
    public void close() throws InterruptedException {
        cluster.close();
        process.destroyForcibly().waitFor();
    }
}
