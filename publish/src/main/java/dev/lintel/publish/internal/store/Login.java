package dev.lintel.publish.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpHeaders;
import java.util.Base64;
import java.util.Optional;

/** How a client tells a store who it is. */
public sealed interface Login permits Login.Token, Login.Password, DigestLogin {
    /** The value of the Authorization header for a request with this method, path and query. */
    String authorization(String method, String target);

    /** Another way to log in that is worth a try, after the store answered 401 with these headers. */
    default Optional<Login> challengedBy(HttpHeaders headers) {
        return Optional.empty();
    }

    /** A bearer token. */
    record Token(String token) implements Login {
        @Override
        public String authorization(String method, String target) {
            return "Bearer " + token;
        }
    }

    /** HTTP Basic, until the store asks for Digest. */
    record Password(String user, String password) implements Login {
        @Override
        public String authorization(String method, String target) {
            return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
        }

        @Override
        public Optional<Login> challengedBy(HttpHeaders headers) {
            return DigestLogin.answering(headers, this);
        }
    }
}
