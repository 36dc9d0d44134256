package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.publish.Destination;
import dev.lintel.publish.Endpoint;
import dev.lintel.publish.Store;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "load",
        description = "Load models and libraries into a triple store. Loading a file again replaces its graphs.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel load models/ --no-geometry --store portfolio",
            "  lintel load house.ifc --endpoint http://localhost:3030/models/data",
            "",
            "An endpoint's credentials come from LINTEL_ENDPOINT_USER and LINTEL_ENDPOINT_PASSWORD, or from",
            "LINTEL_ENDPOINT_TOKEN."
        })
final class LoadCommand implements Subcommand {
    @Option(
            names = "--store",
            paramLabel = "DIR",
            description = "The folder of a TDB2 store. It is created if it does not exist.")
    private @Nullable Path folder;

    @Option(
            names = "--endpoint",
            paramLabel = "URL",
            description = "The URL of a store's SPARQL Graph Store Protocol service.")
    private @Nullable String url;

    @Mixin
    private GraphOptions graphOptions;

    @Option(names = "--compact", description = "After loading, free the disk space that replaced graphs still take up.")
    private boolean compact;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to wait for the endpoint to respond. Default: 300.")
    private int timeout = 300;

    @Option(
            names = "--retries",
            paramLabel = "N",
            description = "How many times to try again if sending a graph fails. Default: 3.")
    private int retries = 3;

    @Override
    public int run(Terminal terminal) {
        List<GraphOptions.Job> jobs = graphOptions.jobs(terminal);
        if (jobs.isEmpty() && !compact) {
            throw new LintelException("give something to load: an INPUT or --library");
        }
        LoadRun loading = new LoadRun(jobs, graphOptions, terminal);
        try (Destination destination = destination()) {
            int exitCode = loading.into(destination);
            if (compact && destination instanceof Store store) {
                store.compact();
            }
            return exitCode;
        }
    }

    private Destination destination() {
        if (folder != null && url == null) {
            return Store.openOrCreate(folder);
        }
        if (url == null || folder != null) {
            throw new LintelException("give one destination: --store DIR or --endpoint URL");
        }
        if (compact) {
            throw new LintelException("--compact can be used only with --store");
        }
        return Endpoint.at(url)
                .withCredentials(System.getenv())
                .withTimeout(Duration.ofSeconds(timeout))
                .withRetries(retries);
    }
}
