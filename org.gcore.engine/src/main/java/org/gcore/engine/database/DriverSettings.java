package org.gcore.engine.database;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.engine.Location;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** Sets gremlin-driver up: the address decides where to connect, and the environment and a driver YAML how. */
final class DriverSettings {
    private static final int PORT = 8182;

    private DriverSettings() {}

    /** The driver only logs why a TLS handshake fails, so {@code onTlsFailure} is told. */
    static Cluster cluster(
            Location location, URI address, Map<String, String> environment, Consumer<Throwable> onTlsFailure) {
        Path yaml = Optional.ofNullable(environment.get("GCORE_DRIVER_YAML"))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .orElse(null);
        Map<Object, Object> settings = yaml == null ? new HashMap<>() : read(yaml);
        Object user = Objects.requireNonNullElse(
                environment.get("GCORE_USER"), Objects.toString(settings.get("username"), ""));
        Object password = Objects.requireNonNullElse(
                environment.get("GCORE_PASSWORD"), Objects.toString(settings.get("password"), ""));
        settings.keySet().removeAll(Set.of("username", "password"));
        settings.put("hosts", List.of(address.getHost()));

        Map<?, ?> pool = settings.get("connectionPool") instanceof Map<?, ?> given ? given : Map.of();
        boolean secure = "wss".equalsIgnoreCase(address.getScheme());
        if (!secure && Boolean.TRUE.equals(pool.get("enableSsl"))) {
            throw new DatabaseFailure(
                    location, yaml + " asks for TLS, but this address has none", "write wss://", null);
        }
        Cluster.Builder builder = (yaml == null ? at(location, address) : builder(settings, yaml, location, address))
                .port(address.getPort() < 0 ? PORT : address.getPort())
                .path(address.getRawPath().length() > 1 ? address.getRawPath() : "/gremlin")
                .enableSsl(secure);
        if (!"".equals(user)) {
            builder.credentials(user.toString(), password.toString());
        }
        if (secure && !Boolean.TRUE.equals(pool.get("sslSkipCertValidation"))) {
            try {
                builder.sslContext(new Tls(address.getHost(), pool, onTlsFailure));
            } catch (IOException | GeneralSecurityException e) {
                throw new DatabaseFailure(
                        yaml == null ? location : yaml,
                        "cannot use the trust store or key store: "
                                + (e instanceof IOException io ? TextFiles.reason(io) : e.getMessage()),
                        null,
                        e);
            }
        }
        return builder.create();
    }

    private static Cluster.Builder at(Location location, URI address) {
        try {
            return Cluster.build(address.getHost())
                    .minConnectionPoolSize(1)
                    .minSimultaneousUsagePerConnection(0)
                    .minInProcessPerConnection(0);
        } catch (IllegalArgumentException e) {
            throw new DatabaseFailure(location, "cannot find the host " + address.getHost(), null, e);
        }
    }

    /** The parser's own messages quote the file, passwords and all, so none of them is passed on. */
    private static Map<Object, Object> read(Path yaml) {
        try {
            if (new Yaml().load(TextFiles.read(yaml)) instanceof Map<?, ?> settings) {
                return new HashMap<>(settings);
            }
            throw new DatabaseFailure(yaml, "this file holds no settings", null, null);
        } catch (IOException e) {
            throw new DatabaseFailure(yaml, TextFiles.reason(e), "GCORE_DRIVER_YAML names it", e);
        } catch (YAMLException e) {
            String line = e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                    ? ":" + (marked.getProblemMark().getLine() + 1) + ":1"
                    : "";
            throw new DatabaseFailure(yaml + line, "this is not valid YAML", null, null);
        }
    }

    /** The driver takes all of its settings only from a file, whose hosts it would use. The copy is this user's alone. */
    private static Cluster.Builder builder(Map<Object, Object> settings, Path yaml, Location location, URI address) {
        at(location, address);
        try {
            Path copy = Files.createTempFile("gcore", ".yaml");
            try {
                return Cluster.build(
                        Files.writeString(copy, new Yaml().dump(settings)).toFile());
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new DatabaseFailure(yaml, "cannot pass it to the driver: " + TextFiles.reason(e), null, e);
        } catch (YAMLException e) {
            Matcher unknown =
                    Pattern.compile("Unable to find property '(\\w+)'").matcher(e.getMessage());
            throw new DatabaseFailure(
                    yaml,
                    unknown.find()
                            ? "the driver has no setting '" + unknown.group(1) + "'"
                            : "a setting has the wrong type",
                    null,
                    null);
        } catch (IllegalStateException e) {
            throw new DatabaseFailure(
                    yaml, DatabaseFailure.reason(e), "put the provider's jars on GCORE_CLASSPATH", null);
        }
    }
}
