package dev.lintel.shacl.engines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.atlas.json.JsonObject;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * npm's shacl-engine. One Node.js process serves all validations, and ends when this one does. The property
 * lintel.shaclEngine or the variable LINTEL_SHACL_ENGINE names the folder with node_modules, if it is not the usual one.
 */
final class NodeEngine {
    private static final Path SOURCE = Path.of(System.getProperty("lintel.root"), "shacl/src/test/shacl-engine");
    private static final Path INSTALLED = Path.of(System.getProperty(
            "lintel.shaclEngine", System.getenv().getOrDefault("LINTEL_SHACL_ENGINE", SOURCE.toString())));

    private static @Nullable Process process;

    private NodeEngine() {}

    static synchronized Graph report(Graph shapes, Graph data) {
        assumeTrue(
                Files.isDirectory(INSTALLED.resolve("node_modules/shacl-engine")),
                "shacl-engine is not installed: run npm ci in " + INSTALLED);
        JsonObject request = new JsonObject();
        request.put("shapes", GraphText.write(shapes));
        request.put("data", GraphText.write(data));
        try {
            JsonObject answer = ask(request);
            assertThat(answer.get("error")).as("what shacl-engine threw").isNull();
            return GraphText.read(answer.getString("report"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the process and waits for it, so that its time and memory count as those of this one. */
    static synchronized void stop() throws IOException, InterruptedException {
        if (process != null) {
            process.outputWriter(UTF_8).close();
            process.waitFor();
        }
    }

    private static JsonObject ask(JsonObject request) throws IOException {
        if (process == null || !process.isAlive()) {
            // A script that is given as text finds its modules in the working directory.
            process = new ProcessBuilder(
                            "node", "--input-type=module", "--eval", Files.readString(SOURCE.resolve("validate.js")))
                    .directory(INSTALLED.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        }
        Writer input = process.outputWriter(UTF_8);
        input.append(JSON.toStringFlat(request)).append('\n').flush();
        String answer = process.inputReader(UTF_8).readLine();
        if (answer == null) {
            process = null;
            throw new AssertionError("shacl-engine ended without an answer");
        }
        return JSON.parse(answer);
    }
}
