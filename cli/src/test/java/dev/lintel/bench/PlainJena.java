package dev.lintel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.ValidationReport;

/** The benchmark's rival for {@code --engine shacl}: Jena alone, loading an export and running the portable shapes. */
public final class PlainJena {
    private PlainJena() {}

    /** Takes the data, the shapes and the file for the result. */
    public static void main(String[] args) throws IOException {
        ValidationReport report =
                ShaclValidator.get().validate(RDFDataMgr.loadGraph(args[1]), RDFDataMgr.loadGraph(args[0]));
        Files.writeString(Path.of(args[2]), report.getEntries().size() + " results\n");
    }
}
