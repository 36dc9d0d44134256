package dev.lintel.publish.internal.server;

import dev.lintel.model.internal.text.Hint;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps other web sites from using the server through its user's browser. */
final class Gate implements Filter {
    /**
     * A site can point a name of its own at this machine (DNS rebinding), but it cannot do that with an IP address, so
     * addresses are safe.
     */
    private static final Pattern ADDRESS = Pattern.compile("localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final Set<String> names;

    Gate(Settings settings) {
        names = Stream.concat(settings.hostNames().stream(), Stream.of(settings.host()))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = new Normalized((HttpServletRequest) in);
        HttpServletResponse response = (HttpServletResponse) out;
        response.setHeader("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'; base-uri 'none'");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("Cache-Control", "no-store");
        Optional<Refusal> refusal = refusal(request);
        if (refusal.isEmpty()) {
            chain.doFilter(request, response);
        } else {
            new Exchange(request, response).answer(exchange -> {
                throw refusal.get();
            });
        }
    }

    private Optional<Refusal> refusal(HttpServletRequest request) {
        String name = request.getServerName().toLowerCase(Locale.ROOT);
        if (!ADDRESS.matcher(name).matches() && !names.contains(name)) {
            return Optional.of(new Refusal(
                    Refusal.FORBIDDEN,
                    "this server does not answer to the name " + name + "; start it with "
                            + Hint.ALLOW_HOST.text(name)));
        }
        String origin = request.getHeader("Origin");
        if (origin != null && !isOwn(origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", ""), request)) {
            return Optional.of(new Refusal(
                    Refusal.FORBIDDEN, "this server does not accept requests from the pages of other sites"));
        }
        boolean updates = Objects.toString(request.getContentType(), "").startsWith("application/sparql-update")
                || Set.of("PUT", "PATCH", "DELETE").contains(request.getMethod());
        return updates ? Optional.of(Refusal.readOnly()) : Optional.empty();
    }

    /** Behind a proxy, the page has a name that the server was told of, whatever the proxy passes on as the host. */
    private boolean isOwn(String origin, HttpServletRequest request) {
        return origin.equalsIgnoreCase(request.getHeader("Host"))
                || (names.contains(origin) && !ADDRESS.matcher(origin).matches());
    }

    /** Fuseki knows no HEAD, and media types only in lower case. Jetty still leaves out the body of an answer to HEAD. */
    private static final class Normalized extends HttpServletRequestWrapper {
        Normalized(HttpServletRequest request) {
            super(request);
        }

        @Override
        public String getMethod() {
            return super.getMethod().equals("HEAD") ? "GET" : super.getMethod();
        }

        @Override
        public @Nullable String getContentType() {
            String type = super.getContentType();
            return type == null ? null : type.toLowerCase(Locale.ROOT);
        }
    }
}
