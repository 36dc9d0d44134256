package dev.lintel.spark;

import dev.lintel.model.LintelException;
import dev.lintel.model.Threads;
import dev.lintel.rdf.RdfView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program that {@code spark-submit} runs. It gives each new or changed model to Spark as one task. */
@Command(
        name = "spark-submit lintel-spark.jar",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description =
                "Export and check a portfolio of IFC models. Writes N-Quads, and Parquet tables of models, findings and properties.")
public final class PortfolioJob implements Callable<Integer> {
    private static final int FAILED = 2;

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "An IFC file or a folder of them, on any Hadoop file system.")
    private List<String> inputs;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to, or to bring up to date.")
    private String output;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "Put each model under <IRI><folders>/<file stem>/. Default: https://example.org/")
    private @Nullable String root;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            split = ",",
            defaultValue = "ifcowl",
            description = "ifcowl (the default), properties or linked, or several with commas.")
    private List<RdfView> views;

    @Option(
            names = "--no-geometry",
            description = "Leave out the geometry: shape representations, and everything that only they use.")
    private boolean noGeometry;

    @Option(
            names = "--library",
            paramLabel = "LIB",
            description = "A property library to check against and to link to. May be repeated.")
    private List<String> libraries = new ArrayList<>();

    @Option(names = "--library-base", paramLabel = "IRI", description = "Where the library is published.")
    private @Nullable String libraryBase;

    @Option(
            names = "--ids",
            paramLabel = "FILE",
            description = "An IDS file that the models must meet. May be repeated.")
    private List<String> idsFiles = new ArrayList<>();

    @Option(names = "--normative", description = "Also check the rules of buildingSMART's Validation Service.")
    private boolean normative;

    private PortfolioJob() {}

    public static void main(String[] arguments) {
        int exitCode = new CommandLine(new PortfolioJob())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments);
        // On YARN, a driver that calls exit counts as failed even with the code 0.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    @Override
    public Integer call() {
        SparkSession spark = SparkSession.builder().appName("Lintel").getOrCreate();
        try {
            run(spark, JavaSparkContext.fromSparkContext(spark.sparkContext()));
            return 0;
        } catch (LintelException | IOException e) {
            System.err.println("lintel: " + e.getMessage());
            return FAILED;
        } finally {
            spark.stop();
        }
    }

    private void run(SparkSession spark, JavaSparkContext context) throws IOException {
        Configuration hadoop = context.hadoopConfiguration();
        JobSettings settings = new JobSettings(
                List.copyOf(views),
                noGeometry,
                normative,
                libraryBase,
                Attachment.read(libraries, hadoop),
                Attachment.read(idsFiles, hadoop));
        // A library that cannot be used stops the job here, before any output is touched.
        Toolkit.of(settings).warnings().forEach(System.err::println);
        Portfolio portfolio = new Portfolio(output, new SerializableConfiguration(hadoop));
        List<ModelFile> all = ModelFile.list(inputs, root, settings.digest(), hadoop);
        List<ModelFile> due = portfolio.due(all, spark);
        if (!due.isEmpty()) {
            Broadcast<JobSettings> shared = context.broadcast(settings);
            Broadcast<Portfolio> target = context.broadcast(portfolio);
            // Spark starts tasks in the order of their partitions, so the largest files do not come last.
            context.parallelize(due, due.size()).foreach(file -> {
                Threads.setLimit(TaskContext.get().cpus());
                new ModelRun(file, Toolkit.of(shared.value()), target.value()).run();
            });
        }
        System.out.printf("%s: %d of %d models were new or changed%n", output, due.size(), all.size());
    }
}
