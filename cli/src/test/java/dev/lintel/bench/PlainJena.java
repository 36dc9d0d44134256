package dev.lintel.bench;

import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.StreamRDFCounting;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.loader.DataLoader;
import org.apache.jena.tdb2.loader.LoaderFactory;

/** The jobs of the benchmark that Jena does alone. Each prints a count. */
public final class PlainJena {
    private PlainJena() {}

    /** Takes {@code parse DATA} or {@code load DATA FOLDER}. */
    public static void main(String[] args) {
        System.out.println(
                switch (args[0]) {
                    case "parse" -> parse(args[1]);
                    case "load" -> load(args[1], args[2]);
                    default -> throw new IllegalArgumentException("unknown job: " + args[0]);
                });
    }

    /** Counts the triples, and keeps none. */
    private static long parse(String data) {
        StreamRDFCounting counter = StreamRDFLib.count();
        RDFParser.source(data).parse(counter);
        return counter.count();
    }

    /** With the loader that the command {@code tdb2.tdbloader} uses by default. */
    private static long load(String data, String folder) {
        DataLoader loader = LoaderFactory.phasedLoader(DatabaseMgr.connectDatasetGraph(folder), (format, values) -> {});
        loader.startBulk();
        loader.load(data);
        loader.finishBulk();
        return loader.countQuads();
    }
}
