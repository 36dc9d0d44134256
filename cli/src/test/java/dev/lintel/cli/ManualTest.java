package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links, Java examples and options fit the program. {@link PackagedIT} runs its commands. */
class ManualTest {
    /** What a Java block may use without importing it. The last line is for the example of a new check. */
    private static final String IMPORTS = Stream.of(
                    "java.nio.file.Path",
                    "java.time.LocalDate",
                    "java.util.*",
                    "org.apache.jena.graph.*",
                    "dev.lintel.model.*",
                    "dev.lintel.model.library.*",
                    "dev.lintel.model.property.*",
                    "dev.lintel.model.schema.*",
                    "dev.lintel.ids.*",
                    "dev.lintel.library.*",
                    "dev.lintel.publish.*",
                    "dev.lintel.rdf.*",
                    "dev.lintel.shacl.*",
                    "dev.lintel.shacl.internal.check.*")
            .map(name -> "import " + name + ";")
            .collect(Collectors.joining());

    @Test
    void everyLinkLeadsToAFileAndAHeading() {
        List<String> broken = new ArrayList<>();
        for (String page : Manual.pages()) {
            links(page).stream()
                    .filter(link -> !resolves(page, link))
                    .forEach(link -> broken.add(page + " links to " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeLinksToEveryPage() {
        assertThat(links("README.md"))
                .containsAll(Manual.pages().stream()
                        .filter(page -> page.startsWith("docs/"))
                        .toList());
    }

    @Test
    void eachCommandHasASectionThatNamesAllItsOptions() {
        List<String> missing = new ArrayList<>();
        String page = Manual.text("docs/commands.md");
        Lintel.commandLine("").getSubcommands().forEach((name, command) -> {
            List<String> sections = Manual.matches("(?ms)^### " + name + "\n(.*?)(?=^#|\\z)", page);
            assertThat(sections).as(name).hasSize(1);
            List<String> named = Manual.matches("(?<![\\w-])(--?[a-z][\\w-]*)", sections.get(0));
            command.getCommandSpec().options().stream()
                    .filter(option -> !option.usageHelp() && !option.versionHelp())
                    .filter(option -> Stream.of(option.names()).noneMatch(named::contains))
                    .forEach(option -> missing.add(name + " " + option.longestName()));
        });
        assertThat(missing).isEmpty();
    }

    @Test
    void everyJavaBlockCompiles(@TempDir Path classes) {
        List<JavaFileObject> sources = new ArrayList<>();
        for (String page : Manual.pages()) {
            Manual.blocks(page, "java").forEach(block -> sources.add(source(page, block, sources.size())));
        }
        assertThat(sources).isNotEmpty();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-Xlint:deprecation", "-d", classes.toString());
        ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, problems, options, null, sources)
                .call();
        assertThat(problems.getDiagnostics()).isEmpty();
    }

    /** A block is a whole file, a type without its imports, or the body of a method. */
    private static JavaFileObject source(String page, String block, int number) {
        List<String> types = Manual.matches("(?m)^public (?:class|record) (\\w+)", block);
        String name = types.isEmpty() ? "Block" + number : types.get(0);
        String type = types.isEmpty() ? "class %s { void run() throws Exception { %s }}".formatted(name, block) : block;
        String code = block.startsWith("import ") ? block : IMPORTS + type;
        return new SimpleJavaFileObject(
                URI.create("manual:///" + page + "/" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return code;
            }
        };
    }

    private static List<String> links(String page) {
        return Manual.matches("\\]\\((?!https?:)([^)\\s]+)\\)", prose(page));
    }

    private static boolean resolves(String page, String link) {
        String[] parts = link.split("#", 2);
        String target = parts[0].isEmpty()
                ? page
                : Path.of(page).resolveSibling(parts[0]).toString();
        return Files.exists(Fixtures.ROOT.resolve(target))
                && (parts.length == 1 || anchors(target).contains(parts[1]));
    }

    /** The anchors that GitHub makes from a page's headings. */
    private static List<String> anchors(String page) {
        return Manual.matches("(?m)^#+ (.*)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(String page) {
        return Manual.text(page).replaceAll("(?ms)^```.*?^```", "");
    }
}
