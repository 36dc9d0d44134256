package dev.lintel.publish;

import dev.lintel.model.LintelException;
import dev.lintel.publish.internal.server.Settings;
import dev.lintel.publish.internal.server.WebServer;
import dev.lintel.publish.internal.server.Workspace;
import dev.lintel.publish.internal.store.Catalogue;
import dev.lintel.publish.internal.store.ViewGraph;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.query.Inputs;
import dev.lintel.rdf.internal.query.QueryData;
import dev.lintel.shacl.Validator;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A read-only web server: the SPARQL protocol at {@code /sparql}, validation at {@code /validate}, a workbench at {@code
 * /}, and each served IRI at its own path.
 *
 * <pre>{@code
 * try (Server server = Server.builder().add(NamedGraphs.of(source)).port(3030).start()) {
 *     server.join();
 * }
 * }</pre>
 */
public final class Server implements AutoCloseable {
    private final WebServer web;
    private final String host;

    private Server(WebServer web, String host) {
        this.web = web;
        this.host = host;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The address of the workbench. */
    public URI uri() {
        String name = web.address().isAnyLocalAddress() ? "localhost" : host;
        return URI.create("http://" + (name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name) + ":"
                + web.port() + "/");
    }

    /** Whether only this machine can reach it. */
    public boolean isLoopback() {
        return web.address().isLoopbackAddress();
    }

    /** Waits until it is closed. */
    public void join() {
        web.join();
    }

    /** Stops the server. A store that it serves stays open. */
    @Override
    public void close() {
        web.close();
    }

    /** Builds a server. The defaults are 127.0.0.1, port 3030, 30 s for a query and 256 MiB for an upload. */
    public static final class Builder {
        private final Map<String, NamedGraphs> served = new LinkedHashMap<>();
        private final Set<String> hostNames = new HashSet<>();
        private @Nullable Store store;
        private Validator validator = Validator.create();
        private String host = "127.0.0.1";
        private int port = 3030;
        private Duration queryTime = Duration.ofSeconds(30);
        private long uploadBytes = 256L << 20;

        private Builder() {}

        /** @throws LintelException if other graphs have the same base */
        public Builder add(NamedGraphs graphs) {
            NamedGraphs rival = served.putIfAbsent(graphs.base(), graphs);
            if (rival != null) {
                throw sameBase(rival.name(), graphs);
            }
            return this;
        }

        /** Also serves what the store has when the server starts. */
        public Builder store(Store opened) {
            store = opened;
            return this;
        }

        /** Sets the validator that checks the models, such as one that has a library. */
        public Builder validator(Validator newValidator) {
            validator = newValidator;
            return this;
        }

        /** The address to listen on; 0.0.0.0 for all. The server asks nobody for a password. */
        public Builder host(String nameOrAddress) {
            host = nameOrAddress;
            return this;
        }

        /** The port to listen on, or 0 for any free port. */
        public Builder port(int number) {
            require(number >= 0 && number <= 0xFFFF, "the port must be from 0 to 65535");
            port = number;
            return this;
        }

        /**
         * Also answers requests for this host name. By default, only localhost, the server's own host and IP addresses
         * are accepted.
         */
        public Builder allowHost(String name) {
            require(name.matches("[\\w.-]+"), "give a host name without scheme or port, not '" + name + "'");
            hostNames.add(name);
            return this;
        }

        public Builder queryTimeout(Duration limit) {
            require(limit.toMillis() > 0, "the time-out must be more than 0");
            queryTime = limit;
            return this;
        }

        /** The largest size of an uploaded model, both compressed and unpacked. */
        public Builder maxUploadBytes(long limit) {
            require(limit > 0, "the upload limit must be more than 0");
            uploadBytes = limit;
            return this;
        }

        /** @throws LintelException if it cannot listen */
        public Server start() {
            Settings settings = new Settings(host, port, Set.copyOf(hostNames), queryTime, uploadBytes);
            Function<Source, Workspace> opener = source -> workspace(null, List.of(NamedGraphs.of(source)));
            return new Server(new WebServer(settings, workspace(store, served.values()), validator, opener), host);
        }

        private static Workspace workspace(@Nullable Store store, Collection<NamedGraphs> files) {
            List<Workspace.Item> items = new ArrayList<>();
            for (Catalogue.Entry entry : store == null ? List.<Catalogue.Entry>of() : store.entries()) {
                items.add(new Workspace.Item(entry.name(), entry.base(), entry.kind(), null));
                files.stream().filter(file -> file.base().equals(entry.base())).forEach(file -> {
                    throw sameBase("the store's " + entry.name(), file);
                });
            }
            files.forEach(file -> items.add(new Workspace.Item(file.name(), file.base(), file.kind(), file.model())));
            List<ViewGraph> graphs =
                    files.stream().flatMap(file -> file.graphs().stream()).toList();
            return new Workspace(items, views -> {
                List<Inputs.Input> inputs = graphs.stream()
                        .filter(graph -> graph.isSeenWith(views))
                        .map(ViewGraph::input)
                        .toList();
                return store == null
                        ? QueryData.of(inputs)
                        : QueryData.of(store.dataset(views), store.schemas(), inputs);
            });
        }

        private static LintelException sameBase(String other, NamedGraphs graphs) {
            return new LintelException(
                    other + " and " + graphs.name() + " would both be <" + graphs.base() + ">; rename one");
        }

        private static void require(boolean holds, String otherwise) {
            if (!holds) {
                throw new LintelException(otherwise);
            }
        }
    }
}
