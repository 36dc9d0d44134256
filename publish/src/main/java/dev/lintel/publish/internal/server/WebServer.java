package dev.lintel.publish.internal.server;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.rdf.Source;
import dev.lintel.shacl.Validator;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.function.Function;
import org.apache.jena.fuseki.FusekiException;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.main.sys.FusekiModules;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;

/** An embedded Fuseki, with Lintel's pages beside its endpoint. */
public final class WebServer implements AutoCloseable {
    private static final int MAX_THREADS = 200;

    private final Supervisor supervisor;
    private final FusekiServer fuseki;
    private final InetAddress address;

    /**
     * Listens when it returns.
     *
     * @param opener makes the workspace of a file that a user drops
     */
    public WebServer(Settings settings, Workspace served, Validator validator, Function<Source, Workspace> opener) {
        address = address(settings.host());
        supervisor = new Supervisor(settings);
        Workspaces workspaces = new Workspaces(served, settings);
        Routes routes = new Routes(
                new Workbench(settings, workspaces, supervisor, opener),
                new Validation(settings, workspaces, supervisor, validator),
                new Resources(workspaces, supervisor));
        fuseki = FusekiServer.create()
                .port(settings.port())
                .fusekiModules(FusekiModules.empty())
                .enableCors(false, null)
                .numServerThreads(4, MAX_THREADS)
                .addFilter("/*", new Gate(settings))
                .addProcessor("/sparql", new SparqlEndpoint(workspaces, supervisor))
                .addServlet("/*", routes)
                .build();
        ServerConnector connector = (ServerConnector) fuseki.getJettyServer().getConnectors()[0];
        connector.setHost(address.getHostAddress());
        // Paths name IRIs and never files, and a model's name may hold any character.
        connector
                .getConnectionFactory(HttpConnectionFactory.class)
                .getHttpConfiguration()
                .setUriCompliance(UriCompliance.LEGACY);
        ServletContextHandler.getServletContextHandler(fuseki.getServletContext())
                .setMaxFormContentSize(SparqlEndpoint.MAX_QUERY_BYTES);
        start(settings);
    }

    private void start(Settings settings) {
        try {
            fuseki.start();
        } catch (FusekiException e) {
            close();
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new LintelException(
                    ErrorCode.IO,
                    "cannot listen on " + settings.host() + ", port " + settings.port() + ": " + cause.getMessage()
                            + "; give another " + Hint.PORT_OR_HOST.text(),
                    e);
        }
    }

    private static InetAddress address(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new LintelException("cannot listen on " + host + ": there is no such host", e);
        }
    }

    public int port() {
        return fuseki.getHttpPort();
    }

    public InetAddress address() {
        return address;
    }

    public void join() {
        fuseki.join();
    }

    @Override
    public void close() {
        supervisor.close();
        fuseki.stop();
    }
}
