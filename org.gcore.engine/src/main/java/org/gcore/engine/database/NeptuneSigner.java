package org.gcore.engine.database;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import software.amazon.awssdk.http.ContentStreamProvider;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.http.auth.spi.signer.SignedRequest;
import software.amazon.awssdk.identity.spi.AwsCredentialsIdentity;
import software.amazon.awssdk.identity.spi.AwsSessionCredentialsIdentity;

/** Signs requests for Amazon Neptune with Signature Version 4. Its credentials come from the environment, and from nowhere else. */
record NeptuneSigner(String region, AwsCredentialsIdentity credentials) {
    private static final Pattern HOST = Pattern.compile("(?i).*\\.([a-z0-9-]+)\\.neptune\\.amazonaws\\.com(?:\\.cn)?");

    static boolean isNeptune(Address address, Map<String, String> environment) {
        return HOST.matcher(address.host()).matches()
                || !environment.getOrDefault("GCORE_AWS_REGION", "").isEmpty();
    }

    /** Empty for any other server, and for a cluster that is used with no log-in. */
    static Optional<NeptuneSigner> of(Address address, Map<String, String> environment) {
        String region = environment.getOrDefault("GCORE_AWS_REGION", "");
        String key = environment.getOrDefault("AWS_ACCESS_KEY_ID", "");
        String secret = environment.getOrDefault("AWS_SECRET_ACCESS_KEY", "");
        String token = environment.getOrDefault("AWS_SESSION_TOKEN", "");
        Matcher host = HOST.matcher(address.host());
        if (region.isEmpty() && (!host.matches() || key.isEmpty())) {
            return Optional.empty();
        } else if (key.isEmpty() || secret.isEmpty()) {
            throw new DatabaseFailure(
                    address.location(),
                    "requests are to be signed, but there are no credentials",
                    "set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY",
                    null);
        }
        return Optional.of(new NeptuneSigner(
                region.isEmpty() ? host.group(1) : region,
                token.isEmpty()
                        ? AwsCredentialsIdentity.create(key, secret)
                        : AwsSessionCredentialsIdentity.create(key, secret, token)));
    }

    /** The headers to add. The signature covers the Host that the address gives. */
    Map<String, String> headers(SdkHttpMethod method, URI uri, byte[] body) {
        SignedRequest signed = AwsV4HttpSigner.create()
                .sign(request -> request.identity(credentials)
                        .request(
                                SdkHttpRequest.builder().method(method).uri(uri).build())
                        .payload(ContentStreamProvider.fromByteArray(body))
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, "neptune-db")
                        .putProperty(AwsV4HttpSigner.REGION_NAME, region));
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        signed.request().forEachHeader((name, values) -> headers.put(name, values.get(0)));
        return headers;
    }
}
