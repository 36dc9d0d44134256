package dev.lintel.shacl.engines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.riot.RDFDataMgr;

/** For the benchmark: one stock engine, loading an export and running the shapes on it. */
public final class EngineRun {
    private EngineRun() {}

    /** Takes the engine, the data, the shapes and the file for the result. */
    public static void main(String[] args) throws IOException, InterruptedException {
        int results = StockEngine.valueOf(args[0])
                .validate(RDFDataMgr.loadGraph(args[2]), RDFDataMgr.loadGraph(args[1]))
                .size();
        Files.writeString(Path.of(args[3]), results + " results\n");
        NodeEngine.stop();
    }
}
