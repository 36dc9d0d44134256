package dev.lintel.publish.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.LintelException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.net.http.HttpRequest;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The URL of a Graph Store Protocol service, to which {@code graph=…} can safely be added. */
public final class StoreAddress {
    private static final Pattern AUTHORITY = Pattern.compile("([\\w.-]+|\\[[\\w:.%]+])(:(\\d{1,5})?)?");

    /** RDF4J's protocol, which GraphDB and AllegroGraph also speak. Only {@code rdf-graphs/service} heeds graph=. */
    private static final Pattern REPOSITORY =
            Pattern.compile("(.*/repositories/[^/]+)(/+statements|/+rdf-graphs(/(?!service$).*)?)?/*");

    private static final Pattern OWN_GRAPH = Pattern.compile("(?:^|&)(graph|graph-uri|context|default)(?:[=&]|$)");

    private final URI url;
    private final String host;
    private final String port;

    /** Looks up a host. */
    @FunctionalInterface
    interface NameService {
        InetAddress addressOf(String host) throws UnknownHostException;
    }

    private StoreAddress(URI url, String host, String port) {
        this.url = url;
        this.host = host;
        this.port = port;
    }

    /** @throws LintelException if it is not such a URL, or a PUT there would replace more than the graph that it names */
    public static StoreAddress of(String text) {
        URI url;
        try {
            url = new URI(text);
        } catch (URISyntaxException e) {
            throw new LintelException("the endpoint is not a URL: " + e.getReason());
        }
        String authority = Objects.toString(url.getRawAuthority(), "");
        if (authority.contains("@")) {
            throw new LintelException("the endpoint's URL holds credentials, which other users of this machine can"
                    + " see; put them in LINTEL_ENDPOINT_USER and LINTEL_ENDPOINT_PASSWORD");
        }
        Matcher parts = AUTHORITY.matcher(authority);
        if (!String.valueOf(url.getScheme()).matches("(?i)https?")
                || !parts.matches()
                || url.getRawFragment() != null
                || (parts.group(3) != null && Integer.parseInt(parts.group(3)) > 0xFFFF)) {
            throw new LintelException(
                    "the endpoint must be an http or https URL, such as http://localhost:3030/models/data");
        }
        if (url.getHost() == null && url.getScheme().equalsIgnoreCase("https")) {
            throw new LintelException("https cannot be used with the host name " + parts.group(1)
                    + ", because a certificate's name may hold only letters, digits, dots and hyphens");
        }
        requireGraphByGraph(url);
        return new StoreAddress(url, parts.group(1), Objects.toString(parts.group(2), ""));
    }

    private static void requireGraphByGraph(URI url) {
        Matcher repository = REPOSITORY.matcher(url.getRawPath());
        if (repository.matches()) {
            throw new LintelException("nothing was sent, because RDF4J and GraphDB ignore ?graph= at this URL, so each"
                    + " graph would replace what is already there; use " + url.getScheme() + "://"
                    + url.getRawAuthority() + repository.group(1) + "/rdf-graphs/service");
        }
        Matcher parameter = OWN_GRAPH.matcher(Objects.toString(url.getRawQuery(), ""));
        if (parameter.find()) {
            throw new LintelException("nothing was sent, because the parameter '" + parameter.group(1)
                    + "' in the endpoint's URL would make all graphs replace the same one; remove it");
        }
    }

    /** The host and port, for messages. */
    String authority() {
        return host + port;
    }

    /** The path and query that name a graph. */
    String target(String graph) {
        return (url.getRawPath().isEmpty() ? "/" : url.getRawPath()) + "?"
                + (url.getRawQuery() == null ? "" : url.getRawQuery() + "&") + "graph="
                + URLEncoder.encode(graph, UTF_8);
    }

    /** Java's client refuses a host name with an underscore, as containers often have, so such a host is called by its address. */
    HttpRequest.Builder request(String graph, NameService names) throws UnknownHostException {
        if (url.getHost() != null) {
            return HttpRequest.newBuilder(URI.create(url.getScheme() + "://" + authority() + target(graph)));
        }
        String address = names.addressOf(host).getHostAddress();
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://" + (address.contains(":") ? "[" + address + "]" : address) + port + target(graph)));
        try {
            return request.header("Host", authority());
        } catch (IllegalArgumentException restricted) {
            // The header can only be set in a JVM that has -Djdk.httpclient.allowRestrictedHeaders=host.
            return request;
        }
    }
}
