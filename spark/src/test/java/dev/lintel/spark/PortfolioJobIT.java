package dev.lintel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged job on a real cluster, and compares its output with the packaged command line's. */
@Tag("thorough")
class PortfolioJobIT {
    private static final int HOUSES = 24;
    private static final List<String> LIBRARY =
            List.of("--library", Fixtures.example("library.ifc").toString());
    private static final List<String> IDS = List.of(
            "--ids", Fixtures.ROOT.resolve("spark/src/test/resources/walls.ids").toString());

    @TempDir
    private Path folder;

    @Test
    void matchesTheCommandLineThoughAnExecutorIsKilledAndRedoesOnlyWhatChanged() throws Exception {
        Path models = writeModels();
        Path out = folder.resolve("portfolio");
        List<String> arguments = Stream.of(
                        List.of(models.toString(), "-o", out.toString(), "--view", "linked"), LIBRARY, IDS)
                .flatMap(List::stream)
                .toList();
        try (Cluster cluster = new Cluster(folder);
                SparkSession sql = SparkSession.builder()
                        .master("local[1]")
                        .config("spark.ui.enabled", false)
                        .config("spark.driver.host", "127.0.0.1")
                        .getOrCreate()) {
            Process job = cluster.submit(arguments);
            Cluster.await(() -> !job.isAlive() || count(out.resolve("graphs")) >= 3);
            cluster.executors().forEach(ProcessHandle::destroyForcibly);
            assertEnds(cluster, job, 0, "27 of 27 models");
            assertThat(cluster.log("job")).contains("ExecutorLostFailure");
            assertEqualsTheCommandLine(sql, models, out);
            assertAnswersTheManualsQuestion(sql, out);
            assertHasTheValuesOfTheView(sql, models, out);

            Files.copy(Fixtures.example("faulty.ifc"), models.resolve("new.ifc"));
            Files.writeString(models.resolve("site 0/house.ifc"), "no longer a model");
            assertEnds(cluster, cluster.submit(arguments), 0, "2 of 28 models");
            assertEqualsTheCommandLine(sql, models, out);

            Files.copy(Fixtures.example("house.ifc"), models.resolve("new.ifczip"));
            assertEnds(cluster, cluster.submit(arguments), 2, "is also that of");
        }
    }

    @Test
    void usesOnlyThePublicApi() {
        assertThat(Fixtures.files(Fixtures.ROOT.resolve("spark/src/main"), ".java"))
                .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain(".internal."));
    }

    /** Houses whose south walls differ in length, two faulty models, and a file that is not a model. */
    private Path writeModels() throws IOException {
        Path models = folder.resolve("models");
        String house = Files.readString(Fixtures.example("house.ifc"));
        for (int i = 0; i < HOUSES; i++) {
            Path site = Files.createDirectories(models.resolve("site " + i));
            Files.writeString(site.resolve("house.ifc"), house.replace("6000.", 6000 + i + "."));
        }
        Files.copy(Fixtures.example("faulty.ifc"), models.resolve("faulty.ifc"));
        Files.copy(Fixtures.ROOT.resolve("spark/src/test/resources/odd-units.ifc"), models.resolve("odd-units.ifc"));
        Files.writeString(models.resolve("broken.ifc"), "This is not IFC.");
        return models;
    }

    private static void assertEnds(Cluster cluster, Process job, int exitCode, String words) throws Exception {
        Cluster.await(() -> !job.isAlive());
        assertThat(cluster.log("job")).contains(words);
        assertThat(job.exitValue()).isEqualTo(exitCode);
    }

    private void assertEqualsTheCommandLine(SparkSession sql, Path models, Path out) throws Exception {
        Path expected = Files.createTempDirectory(folder, "expected");
        lintel(
                2,
                List.of("export", models.toString(), "--format", "nq", "--view", "linked", "-o", expected.toString()),
                LIBRARY);
        List<String> quads = new ArrayList<>();
        for (Path file : Fixtures.files(expected, ".nq")) {
            quads.add(Files.readString(file));
        }
        List<String> graphs = new ArrayList<>();
        for (Path file : Fixtures.files(out.resolve("graphs"), ".gz")) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                graphs.add(new String(in.readAllBytes(), UTF_8));
            }
        }
        assertThat(graphs).containsExactlyInAnyOrderElementsOf(quads);

        Path report = expected.resolve("report.json");
        lintel(2, List.of("validate", models.toString(), "-o", report.toString(), IDS.get(0), IDS.get(1)), LIBRARY);
        List<String> findings = new ArrayList<>();
        JsonNode files = new ObjectMapper().readTree(report.toFile()).get("files");
        files.forEach(file -> file.get("findings")
                .forEach(finding -> findings.add("file:" + file.get("file").asText() + " "
                        + finding.get("rule").asText() + " "
                        + finding.get("message")
                                .asText()
                                .replace(file.get("file").asText(), "FILE"))));
        Dataset<Row> rows = sql.read().parquet(out.resolve("models").toString());
        assertThat(rows.count()).isEqualTo(files.size());
        assertThat(rows.join(sql.read().parquet(out.resolve("findings").toString()), "model")
                        .select("source", "rule", "message")
                        .collectAsList())
                .map(row -> row.getString(0) + " " + row.getString(1) + " "
                        + row.getString(2).replace(row.getString(0), "FILE"))
                .containsExactlyInAnyOrderElementsOf(findings)
                .anyMatch(finding -> finding.contains("broken.ifc Lintel.Unreadable"));
    }

    /** The table is made from the model and not from the view, so the two can check each other. */
    private void assertHasTheValuesOfTheView(SparkSession sql, Path models, Path out) throws Exception {
        String query = """
                SELECT ?id ?set ?name ?source ?si {
                  ?element lintel:globalId ?id ; lintel:property ?property .
                  ?property lintel:set ?set ; lintel:name ?name ; lintel:source ?source .
                  FILTER NOT EXISTS { ?property a ?kind }
                  OPTIONAL { ?property lintel:siValue ?si }
                  FILTER NOT EXISTS { ?element lintel:property/lintel:name "Loop" }
                }""";
        Dataset<Row> table = sql.read().parquet(out.resolve("properties").toString());
        for (String model : List.of("site 1/house", "faulty", "odd-units")) {
            Path answer = folder.resolve("answer.csv");
            lintel(
                    0,
                    List.of("query", models.resolve(model + ".ifc").toString(), "--view", "properties", "-e", query),
                    List.of("-o", answer.toString()));
            List<Row> expected = sql.read()
                    .option("header", true)
                    .schema("id STRING, set STRING, name STRING, source STRING, si DOUBLE")
                    .csv(answer.toString())
                    .collectAsList();

            assertThat(table.where("model = 'https://example.org/" + model.replace(" ", "%20") + "/'")
                            .where(
                                    "role = 'value' AND position IS NULL AND source IN ('occurrence', 'type') AND property NOT LIKE '%.%'")
                            .select("global_id", "set", "property", "source", "si_value")
                            .collectAsList())
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        assertThat(table.where("role = 'unreadable'").select("name", "value").collectAsList())
                .singleElement()
                .asString()
                .contains("Endless", "contains itself");
    }

    private static void assertAnswersTheManualsQuestion(SparkSession sql, Path out) throws IOException {
        String query = Files.readString(Fixtures.ROOT.resolve("docs/portfolios.md"))
                .split("```sql|```\\n\\n## Run it again")[1];
        List<Row> rows =
                sql.sql(query.replace("hdfs:///portfolio", out.toString())).collectAsList();
        assertThat(rows).hasSize(HOUSES).allMatch(row -> row.getLong(1) == 2);
        assertThat(rows.get(0).mkString(" ")).isEqualTo("https://example.org/site%2023/house/ 2 6.023");
    }

    private void lintel(int exitCode, List<String> arguments, List<String> more) throws Exception {
        List<String> command = new ArrayList<>(
                List.of("sh", Fixtures.ROOT.resolve("cli/src/dist/bin/lintel").toString()));
        command.addAll(arguments);
        command.addAll(more);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("lintel.log").toFile());
        builder.environment()
                .put(
                        "LINTEL_JAR",
                        Fixtures.ROOT.resolve("cli/target/lintel.jar").toString());
        assertThat(builder.start().waitFor()).isEqualTo(exitCode);
    }

    private static long count(Path graphs) throws IOException {
        if (!Files.isDirectory(graphs)) {
            return 0;
        }
        try (Stream<Path> files = Files.list(graphs)) {
            return files.filter(file -> file.toString().endsWith(".gz")).count();
        }
    }
}
