package org.gcore.tests.database;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Stands before a server as Neptune's IAM does: it lets a connection through if its first request has a right Signature Version 4. */
final class SignatureGate implements AutoCloseable {
    static final String REGION = "eu-north-1";
    static final String KEY = "EXAMPLEKEY";
    private static final Pattern AUTHORIZATION = Pattern.compile("AWS4-HMAC-SHA256 Credential=" + KEY + "/(\\d{8}/"
            + REGION + "/neptune-db/aws4_request), SignedHeaders=(\\S*host\\S*), Signature=(\\w+)");

    private final ServerSocket listener = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    SignatureGate(int serverPort) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                threads.submit(() -> admit(client, serverPort));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private long admit(Socket client, int serverPort) throws IOException, GeneralSecurityException {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
            InputStream in = client.getInputStream();
            StringBuilder head = new StringBuilder();
            for (int next = in.read(); next >= 0 && head.append((char) next).indexOf("\r\n\r\n") < 0; ) {
                next = in.read();
            }
            Map<String, String> headers = new HashMap<>();
            head.toString()
                    .strip()
                    .lines()
                    .skip(1)
                    .map(line -> line.split(": *", 2))
                    .forEach(header -> headers.put(header[0].toLowerCase(Locale.ROOT), header[1]));
            byte[] body = in.readNBytes(Integer.parseInt(headers.getOrDefault("content-length", "0")));
            if (!isSigned(head.toString().split(" "), headers, body)) {
                client.getOutputStream()
                        .write(bytes("HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n"));
                return 0;
            }
            server.getOutputStream().write(bytes(head.toString().replaceFirst("(?i)authorization:.*\r\n", "")));
            server.getOutputStream().write(body);
            threads.submit(() -> server.getInputStream().transferTo(client.getOutputStream()));
            return in.transferTo(server.getOutputStream());
        }
    }

    private static boolean isSigned(String[] request, Map<String, String> headers, byte[] body)
            throws GeneralSecurityException {
        Matcher given = AUTHORIZATION.matcher(headers.getOrDefault("authorization", ""));
        if (!given.matches()) {
            return false;
        }
        String signed = Stream.of(given.group(2).split(";"))
                .map(name -> name + ":" + headers.get(name) + "\n")
                .collect(Collectors.joining());
        String canonical = String.join("\n", request[0], request[1], "", signed, given.group(2), hash(body));
        byte[] key = bytes("AWS4" + Servers.PASSWORD);
        for (String part : given.group(1).split("/")) {
            key = mac(key, part);
        }
        String text = String.join(
                "\n", "AWS4-HMAC-SHA256", headers.get("x-amz-date"), given.group(1), hash(bytes(canonical)));
        return HexFormat.of().formatHex(mac(key, text)).equals(given.group(3));
    }

    private static byte[] mac(byte[] key, String text) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key, "HmacSHA256"));
        return mac.doFinal(bytes(text));
    }

    private static String hash(byte[] bytes) throws GeneralSecurityException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
