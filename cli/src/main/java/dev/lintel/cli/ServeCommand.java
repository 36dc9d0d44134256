package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.publish.Server;
import dev.lintel.publish.Store;
import dev.lintel.rdf.internal.query.Inputs;
import dev.lintel.shacl.Validator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Serve a SPARQL endpoint and a web workbench, read-only.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel serve",
            "  lintel serve house.ifc --library library.ifc",
            "  lintel serve --store portfolio --port 8080"
        })
final class ServeCommand implements Subcommand {
    @Option(names = "--store", paramLabel = "DIR", description = "Also serve a store that 'lintel load' has made.")
    private @Nullable Path folder;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on, or 0 for any free port. Default: 3030.")
    private int port = 3030;

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "The address to listen on; 0.0.0.0 for all. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "Also answer requests for this host name. May be repeated.")
    private List<String> hostNames = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long a query may take. Default: 30.")
    private int timeout = 30;

    @Option(
            names = "--max-upload",
            paramLabel = "MIB",
            description = "How large an uploaded model may be. Default: 256.")
    private int maxUpload = 256;

    @Mixin
    private GraphOptions graphOptions;

    @Override
    public int run(Terminal terminal) {
        Server.Builder builder = Server.builder()
                .host(host)
                .port(port)
                .queryTimeout(Duration.ofSeconds(timeout))
                .maxUploadBytes((long) maxUpload << 20);
        hostNames.forEach(builder::allowHost);
        try (Store store = folder == null ? null : Store.open(folder);
                Server server = withInputs(store == null ? builder : builder.store(store), terminal)
                        .start()) {
            if (!server.isLoopback()) {
                terminal.err()
                        .println("warning: whoever can reach " + host
                                + " can read all that is served, without a password");
            }
            String addresses = "Workbench: " + server.uri() + "\nEndpoint:  "
                    + server.uri().resolve("sparql") + "\n";
            terminal.write(null, out -> out.write(addresses.getBytes(UTF_8)));
            terminal.err().println("Press Ctrl+C to stop.");
            server.join();
            return ExitCode.DONE;
        }
    }

    private Server.Builder withInputs(Server.Builder builder, Terminal terminal) {
        List<GraphOptions.Job> jobs = graphOptions.jobs(terminal);
        List<String> bases =
                Inputs.numbered(jobs.stream().map(GraphOptions.Job::base).toList());
        Validator validator = Validator.create();
        for (int i = 0; i < jobs.size(); i++) {
            GraphOptions.Job job = jobs.get(i);
            GraphOptions.Read read = graphOptions.read(job.withBase(bases.get(i)), terminal);
            builder.add(read.graphs());
            validator = read.library() == null ? validator : validator.withLibrary(read.library());
        }
        return builder.validator(validator);
    }
}
