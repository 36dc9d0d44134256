package dev.lintel.cli;

import static dev.lintel.cli.Manual.blocks;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program, unpacked away from the checkout, does what the docs say. */
@DisabledOnOs(OS.WINDOWS)
class PackagedIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String GUIDE = "docs/guide-";
    private static final String README = "README.md";
    private static final String TUTORIAL = "docs/tutorial.md";

    @TempDir
    static Path folder;

    private static Path home;

    private record Outcome(int exitCode, String output) {}

    @BeforeAll
    static void unpack() throws Exception {
        Path archive =
                Fixtures.files(Fixtures.ROOT.resolve("cli/target"), ".zip").get(0);
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve("un packed").resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                    home = file.endsWith("README.md") ? file.getParent() : home;
                }
            }
        }
        assertThat(home.resolve("bin/lintel").toFile().setExecutable(true)).isTrue();
        Files.createSymbolicLink(home.resolve("lintel"), Path.of("bin/lintel"));
        assertThat(run("./lintel", "--version").exitCode).isZero();
        assertThat(home.resolve("lib")).isDirectoryContaining("glob:**.jsa");
    }

    private static Outcome run(String... command) throws IOException, InterruptedException {
        return runIn(home, command);
    }

    private static Outcome runIn(Path place, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(place.toFile()).redirectErrorStream(true);
        builder.environment().remove("LINTEL_JAR");
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), output);
    }

    static Stream<String> pages() {
        return Manual.pages().stream()
                .filter(page ->
                        !page.startsWith(GUIDE) && !List.of(README, TUTORIAL).contains(page));
    }

    static Stream<String> guides() {
        return Manual.pages().stream().filter(page -> page.startsWith(GUIDE));
    }

    @ParameterizedTest
    @ValueSource(strings = {README, TUTORIAL})
    void theFirstPagesGiveTheOutputThatTheyShow(String page, @TempDir Path place) throws Exception {
        assertThat(follow(page, place)).contains(blocks(page, "text"));
    }

    @Tag("thorough")
    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsOfEachOtherPageEndAsItSays(String page, @TempDir Path place) throws Exception {
        follow(page, place);
    }

    @Tag("thorough")
    @ParameterizedTest
    @MethodSource("guides")
    void eachGuideGivesTheOutputThatItShows(String page, @TempDir Path place) throws Exception {
        assertThat(follow(page, place)).contains(blocks(page, "text"));
    }

    /** Runs a page's commands. Each must exit with 0, unless a comment such as "# exits with 1" ends it. */
    private static String follow(String page, Path place) throws Exception {
        for (String name : List.of("lintel", "examples")) {
            Files.createSymbolicLink(place.resolve(name), home.resolve(name));
        }
        StringBuilder script = new StringBuilder("""
                trap 'echo "exit code $? from: $BASH_COMMAND"; exit 1' ERR
                expect() { [ "$1" = "$2" ] || { echo "exit code $1, where the page says $2"; exit 1; }; }
                """);
        for (String block : blocks(page, "sh")) {
            if (block.contains("./lintel")) {
                script.append(block.replaceAll("(?m) +# exits with (\\d)$", " && expect 0 $1 || expect \\$? $1"));
            }
        }
        Outcome outcome = runIn(place, "bash", "-c", script.toString());
        assertThat(outcome.exitCode).as(outcome.output).isZero();
        assertThat(outcome.output).doesNotContain("\nlintel: ").doesNotContainPattern("Exception\\b");
        return outcome.output.replace("\r\n", "\n");
    }

    @Test
    void theJavaExampleRuns() throws Exception {
        Files.writeString(
                home.resolve("Example.java"), blocks("docs/java-api.md", "java").get(0));
        Outcome outcome = run(JAVA, "-cp", "lib/lintel.jar", "Example.java");
        assertThat(outcome.output).isEqualTo(blocks("docs/java-api.md", "text").get(0));
    }

    @Test
    void eachJarHasAModuleNameAndItsSourcesBesideIt() {
        for (String module :
                List.of("model", "ids", "rules", "ontology", "rdf-export", "shacl", "library", "publish")) {
            Path sources = Fixtures.files(Fixtures.ROOT.resolve(module + "/target"), "-sources.jar")
                    .get(0);
            Path jar = sources.resolveSibling(sources.getFileName().toString().replace("-sources", ""));
            assertThat(ModuleFinder.of(jar).find("dev.lintel." + module.replace("-export", "")))
                    .as(module)
                    .isPresent();
        }
    }

    @Test
    void theJarRunsByItself() throws Exception {
        assertThat(run(JAVA, "-jar", "lib/lintel.jar", "--version").output).matches("lintel \\d+\\.\\d+\\.\\d+\n");
        assertThat(run("bash", "-c", "source <(./lintel completion) && complete -p lintel").output)
                .contains("_complete_lintel");
    }

    @Test
    void exportAndValidateLoadNothingOfJena() throws Exception {
        for (String command : List.of("export", "validate")) {
            Outcome outcome = run(JAVA, "-verbose:class", "-jar", "lib/lintel.jar", command, "examples/house.ifc");
            assertThat(outcome.output)
                    .contains("dev.lintel.model.Model ")
                    .doesNotContain("org.apache.jena.sys.JenaSystem");
        }
    }

    @Test
    void runningOutOfMemorySaysHowToRaiseTheLimit() throws Exception {
        Files.writeString(
                home.resolve("large.ifc"),
                Fixtures.step("IFC4", "#1=IFCDIRECTION((" + "1.,".repeat(2_000_000) + "1.));"));
        Outcome outcome = run("sh", "-c", "JAVA_OPTS=-Xmx48m ./lintel export large.ifc -o large.ttl");
        assertThat(outcome.output).contains("out of memory", "JAVA_OPTS=-Xmx").hasLineCount(1);
        assertThat(outcome.exitCode).isEqualTo(2);
        assertThat(home.resolve("large.ttl")).doesNotExist();
    }
}
