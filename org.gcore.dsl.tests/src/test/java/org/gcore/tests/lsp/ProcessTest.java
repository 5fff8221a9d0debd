package org.gcore.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.gcore.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code gcore lsp} as a process of its own, on a platform whose default is not UTF-8. */
class ProcessTest {
    private static Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=ISO-8859-1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp",
                "--stdio");
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.start();
    }

    @Test
    void needsNoRootTakesAnyUriAndPrintsOnlyProtocol(@TempDir Path folder) throws Exception {
        Process process = start();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        // Made from its bytes, so that this process's own locale does not matter.
        Path place = Files.createDirectory(
                Path.of(java.net.URI.create(folder.toUri() + "my%20%D0%B3%D1%80%D0%B0%D1%84%20%23%25+")));
        Files.writeString(place.resolve("lib.gcore"), "GRAPH VIEW größe AS (CONSTRUCT (:Город))");
        try (Client client = new Client(
                new org.apache.commons.io.input.TeeInputStream(process.getInputStream(), printed),
                process.getOutputStream())) {
            InitializeParams params = new InitializeParams();
            params.setCapabilities(new ClientCapabilities());
            assertThat(Client.answer(client.server.initialize(params))
                            .getCapabilities()
                            .getSemanticTokensProvider()
                            .getLegend()
                            .getTokenModifiers())
                    .contains("node", "edge", "path", "value");
            client.server.initialized(new InitializedParams());
            Client.Document document = client.open(
                    folder.toUri() + "my граф %23%25+/a b.gcore", "IMPORT 'lib.gcore'; SELECT n MATCH (n:¦) ON größe");
            assertThat(Client.answer(client.texts.completion(new CompletionParams(document.id, document.caret)))
                            .getLeft())
                    .extracting(CompletionItem::getLabel)
                    .containsExactly("Город");
            document.type("n:", "n:Город");
            assertThat(document.problems()).isEmpty();
            document.save(place.resolve("a b.gcore"));
        }
        assertThat(process.onExit().get(1, TimeUnit.MINUTES).exitValue()).isZero();
        assertThat(place.resolve("a b.groovy")).content(StandardCharsets.UTF_8).contains("Город");
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(printed.toString(StandardCharsets.UTF_8).split("Content-Length: \\d+\r\n\r\n"))
                .filteredOn(part -> !part.isEmpty())
                .hasSizeGreaterThan(3)
                .allMatch(part -> part.startsWith("{\"jsonrpc\"") && part.endsWith("}"));
    }

    @Test
    void endsWhenTheClientGoesAway() throws Exception {
        Process process = start();
        process.getOutputStream().close();
        assertThat(process.onExit().get(1, TimeUnit.MINUTES).exitValue()).isOne();
        assertThat(process.getInputStream().readAllBytes()).isEmpty();
    }
}
