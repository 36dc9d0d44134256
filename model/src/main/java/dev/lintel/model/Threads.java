package dev.lintel.model;

/**
 * How many threads one job, such as an export or a validation, may keep busy. The setting holds for the whole JVM, and
 * results do not depend on it. A program that runs many jobs at once will want a limit of 1.
 */
public final class Threads {
    /** The system property that gives the limit until {@link #setLimit} is called. */
    public static final String PROPERTY = "lintel.threads";

    private static final int MOST_BY_DEFAULT = 8;

    private static volatile int limit;

    private Threads() {}

    /** By default the number of processors, but no more than 8. */
    public static int limit() {
        if (limit > 0) {
            return limit;
        }
        String given = System.getProperty(PROPERTY);
        if (given == null) {
            return Math.min(MOST_BY_DEFAULT, Runtime.getRuntime().availableProcessors());
        }
        if (!given.matches("[1-9][0-9]{0,8}")) {
            throw new LintelException("the property " + PROPERTY + " must be a number from 1 up, not '" + given + "'");
        }
        return Integer.parseInt(given);
    }

    /** Sets the limit for the work that starts from now on. */
    public static void setLimit(int threads) {
        if (threads < 1) {
            throw new LintelException("the number of threads must be at least 1, not " + threads);
        }
        limit = threads;
    }
}
