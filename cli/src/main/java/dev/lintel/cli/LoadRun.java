package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.publish.Destination;
import dev.lintel.publish.LoadResult;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loads files one after the other, and prints a line about each. */
final class LoadRun {
    private final List<GraphOptions.Job> jobs;
    private final GraphOptions options;
    private final Terminal terminal;
    private final Map<String, Path> taken = new HashMap<>();
    private int whole;
    private boolean anything;
    private boolean ended;
    private int exitCode = ExitCode.DONE;

    LoadRun(List<GraphOptions.Job> jobs, GraphOptions options, Terminal terminal) {
        this.jobs = jobs;
        this.options = options;
        this.terminal = terminal;
    }

    int into(Destination destination) {
        for (GraphOptions.Job job : jobs) {
            try {
                if (ended) {
                    print(job.path() + ": not tried");
                } else {
                    load(job, destination);
                }
            } catch (LintelException failure) {
                if (jobs.size() == 1) {
                    throw failure;
                }
                Failures.report(failure, terminal.err());
                print(job.path() + ": not loaded");
            }
        }
        if (whole == jobs.size()) {
            return exitCode;
        }
        terminal.err()
                .println("lintel: " + whole + " of " + jobs.size()
                        + " loaded whole. It is safe to load any of them again");
        return anything ? ExitCode.FAULTS : ExitCode.FAILED;
    }

    private void load(GraphOptions.Job job, Destination destination) {
        GraphOptions.Read read = options.read(job, terminal);
        Path rival = taken.putIfAbsent(read.graphs().base(), job.path());
        if (rival != null) {
            throw new LintelException(job.path() + " would replace " + rival + ", as both are <"
                    + read.graphs().base()
                    + ">; rename it, give the folder that holds both, or load it with another --base");
        }
        List<LoadResult> results = destination.load(read.graphs());
        results.forEach(result -> print(job.path() + ": " + result.format()));
        whole += results.stream().allMatch(result -> result.outcome().isLoaded()) ? 1 : 0;
        anything |= results.stream().anyMatch(result -> result.outcome().isLoaded());
        ended = results.stream().anyMatch(result -> result.outcome().endsLoading());
        exitCode = Math.max(exitCode, read.exitCode());
    }

    private void print(String line) {
        terminal.write(null, out -> out.write((Printable.of(line) + "\n").getBytes(UTF_8)));
    }
}
