package dev.lintel.publish;

/**
 * What became of one graph that was to be loaded.
 *
 * @param detail a few words for the user, such as the number of triples or what the store answered; may be empty
 */
public record LoadResult(String graph, Outcome outcome, String detail) {
    /** Whether the store has the graph. */
    public enum Outcome {
        ADDED("loaded"),
        REPLACED("replaced"),
        /** The store refused this graph, but may accept others. */
        REJECTED("not loaded"),
        /** The store cannot be reached, or does not accept anything from this user. */
        UNAVAILABLE("not loaded"),
        /** All of the graph was sent, and no answer came. */
        UNKNOWN("perhaps loaded"),
        NOT_TRIED("not tried");

        private final String words;

        Outcome(String words) {
            this.words = words;
        }

        public boolean isLoaded() {
            return this == ADDED || this == REPLACED;
        }

        /** Whether loading should stop, because the next graph would fail too. */
        public boolean endsLoading() {
            return this == UNAVAILABLE || this == UNKNOWN || this == NOT_TRIED;
        }
    }

    /** One line for a terminal. */
    public String format() {
        return outcome.words + " <" + graph + ">" + (detail.isEmpty() ? "" : ": " + detail);
    }
}
