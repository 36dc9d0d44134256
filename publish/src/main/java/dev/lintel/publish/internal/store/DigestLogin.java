package dev.lintel.publish.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.net.http.HttpHeaders;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTTP Digest authentication (RFC 7616), which Virtuoso asks for and Java's client lacks. */
final class DigestLogin implements Login {
    private static final Pattern SCHEME = Pattern.compile("(?i)(?:^|,)\\s*Digest\\s");
    private static final Pattern PARAMETER =
            Pattern.compile("\\G[\\s,]*([\\w-]+)\\s*=\\s*(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s,]*))");
    private static final Pattern ALGORITHM = Pattern.compile("(?i)(MD5|SHA-256)(-sess)?");

    private final Password password;
    private final Map<String, String> challenge;
    private final AtomicInteger uses = new AtomicInteger();

    private DigestLogin(Password password, Map<String, String> challenge) {
        this.password = password;
        this.challenge = challenge;
    }

    /** The answer to the first Digest challenge among the headers whose algorithm is known. */
    static Optional<Login> answering(HttpHeaders headers, Password password) {
        String all = String.join(", ", headers.allValues("WWW-Authenticate"));
        Matcher scheme = SCHEME.matcher(all);
        while (scheme.find()) {
            Map<String, String> challenge = new HashMap<>(Map.of("algorithm", "MD5"));
            Matcher parameter = PARAMETER.matcher(all.substring(scheme.end()));
            while (parameter.find()) {
                String quoted = parameter.group(2);
                challenge.put(
                        parameter.group(1).toLowerCase(Locale.ROOT),
                        quoted == null ? parameter.group(3) : quoted.replaceAll("\\\\(.)", "$1"));
            }
            if (ALGORITHM.matcher(challenge.get("algorithm")).matches()) {
                return Optional.of(new DigestLogin(password, challenge));
            }
        }
        return Optional.empty();
    }

    /** A nonce expires, so a challenge with a new one is worth another try. */
    @Override
    public Optional<Login> challengedBy(HttpHeaders headers) {
        return password.challengedBy(headers);
    }

    @Override
    public String authorization(String method, String target) {
        String nonce = given("nonce");
        String ownNonce = UUID.randomUUID().toString().replace("-", "");
        String count = "%08x".formatted(uses.incrementAndGet());
        String secret = hash(password.user(), given("realm"), password.password());
        if (given("algorithm").toLowerCase(Locale.ROOT).endsWith("-sess")) {
            secret = hash(secret, nonce, ownNonce);
        }
        boolean hasQuality = challenge.containsKey("qop");
        String response = hasQuality
                ? hash(secret, nonce, count, ownNonce, "auth", hash(method, target))
                : hash(secret, nonce, hash(method, target));
        String user = password.user().matches("[ -~]*")
                ? "username=" + quoted(password.user())
                : "username*=UTF-8''"
                        + URLEncoder.encode(password.user(), UTF_8).replace("+", "%20");
        return "Digest " + user + ", realm=" + quoted(given("realm")) + ", nonce=" + quoted(nonce) + ", uri="
                + quoted(target) + ", response=" + quoted(response) + ", algorithm=" + given("algorithm")
                + (hasQuality ? ", qop=auth, nc=" + count + ", cnonce=" + quoted(ownNonce) : "")
                + (challenge.containsKey("opaque") ? ", opaque=" + quoted(given("opaque")) : "");
    }

    private String given(String parameter) {
        return challenge.getOrDefault(parameter, "");
    }

    private String hash(String... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance(given("algorithm").replaceFirst("(?i)-sess", ""));
            return HexFormat.of()
                    .formatHex(digest.digest(String.join(":", parts).getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has MD5 and SHA-256", e);
        }
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
