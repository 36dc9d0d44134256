package dev.lintel.model.internal.text;

import dev.lintel.model.internal.work.JobLocal;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The part of a message that names a setting. By default it names the Java method to call. The command line runs its
 * job inside {@link #worded}, so that its messages name the flag instead.
 *
 * <p>The wording belongs to the job, like a locale, and not to one exception, because messages also go into reports,
 * pages and HTTP answers that the command line never sees.
 */
public enum Hint {
    GIVE_ENCODING("give the encoding with ReadOptions.withEncoding"),
    ENCODING_SETTING("ReadOptions.withEncoding"),
    GIVE_SCHEMA("give the schema with ReadOptions.withSchema"),
    SCHEMA_SETTING("ReadOptions.withSchema"),
    SHEET_SETTING("LibraryReader.withSheet"),
    COLUMN_SETTING("LibraryReader.withColumn"),
    COLUMN_OF_FIELD("LibraryReader.withColumn(%s, header)"),
    GIVE_COLUMN_OF_FIELD("name it with LibraryReader.withColumn(\"%s\", header)"),
    GIVE_SHAPES_OR_SCHEMA("give shapes with Validator.withShapes, or the schema with ReadOptions.withSchema"),
    GIVE_LIBRARY("give the library's context with ReadOptions.withLinkedContext"),
    GIVE_LIBRARY_BASE("give the base to LoadedLibrary.linked"),
    FULL_REPORT("a JSON or HTML report"),
    EXPLAIN_RULE("RuleIndex.get(id)"),
    FULL_VALIDATION("validation"),
    PROPERTIES_EXPORT("an export of that view"),
    SMALLER_EXPORT("it without geometry, or the properties view"),
    MAKES_STORE("Store.openOrCreate"),
    CHANGES_STORE("Store.load"),
    PORT_OR_HOST("port or host"),
    ALLOW_HOST("Server.Builder.allowHost(\"%s\")"),
    TIMEOUT_SETTING("Server.Builder.queryTimeout"),
    UPLOAD_SETTING("Server.Builder.maxUploadBytes");

    private static final JobLocal<Function<Hint, String>> WORDING = JobLocal.create();

    private final String forJava;

    Hint(String forJava) {
        this.forJava = forJava;
    }

    /** The words for whoever runs this job. The arguments fill the places marked {@code %s}. */
    public String text(String... arguments) {
        Function<Hint, String> wording = WORDING.get();
        return (wording == null ? forJava : wording.apply(this)).formatted((Object[]) arguments);
    }

    /** Runs a job with another wording, which also holds in the threads that the job starts. */
    public static <T> T worded(Function<Hint, String> wording, Supplier<T> job) {
        Function<Hint, String> before = WORDING.get();
        WORDING.set(wording);
        try {
            return job.get();
        } finally {
            WORDING.set(before);
        }
    }
}
