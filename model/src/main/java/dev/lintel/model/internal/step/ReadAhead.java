package dev.lintel.model.internal.step;

import dev.lintel.model.Threads;
import dev.lintel.model.internal.tape.PackedInstances;
import dev.lintel.model.internal.work.Workers;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/**
 * Parses the instances that lie ahead of the reader on several threads, in pieces.
 *
 * <p>Where a piece begins is only a guess, for it may lie within a string or a comment. So a piece counts only if the
 * reader arrives at exactly its first byte, and it ends before anything that is not a well-formed instance. The reader
 * does the rest itself, which is why the model and its diagnostics do not depend on the number of threads.
 */
final class ReadAhead {
    static final int PIECE_BYTES = 1 << 17;

    private static final int PIECES_PER_THREAD = 15;
    private static final int MOST_THREADS = 32;

    /** The instances from one offset to another, with their lines counted from 1. */
    private record Piece(long start, long end, int lines, PackedInstances instances) {}

    private final StepInput input;
    private final Remarks remarks;
    private final boolean encodingKnown;
    private final Keywords keywords;
    private final PackedInstances whole;
    private final int pieceBytes;
    private final int threads = Math.min(MOST_THREADS, Threads.limit());
    private final Queue<Piece> ready = new ArrayDeque<>();
    /** The offset up to which pieces have been tried. A file that is shorter than two pieces is read on one thread. */
    private long tried;

    ReadAhead(
            StepInput input,
            Remarks remarks,
            boolean encodingKnown,
            Keywords keywords,
            PackedInstances whole,
            int pieceBytes) {
        this.input = input;
        this.remarks = remarks;
        this.encodingKnown = encodingKnown;
        this.keywords = keywords;
        this.whole = whole;
        this.pieceBytes = pieceBytes;
        this.tried = threads == 1 ? Long.MAX_VALUE : 2L * pieceBytes;
    }

    /** With the input at an instance: adds the piece that begins there to the model and passes it, if there is one. */
    boolean takePiece() throws IOException {
        long here = input.offset();
        while (!ready.isEmpty() && ready.element().start < here) {
            ready.remove();
        }
        if (ready.isEmpty() && here >= tried) {
            parse(input.cuts(threads * PIECES_PER_THREAD, pieceBytes));
        }
        if (ready.isEmpty() || ready.element().start > here) {
            return false;
        }
        Piece piece = ready.remove();
        boolean isTaken = whole.append(piece.instances, input.line() - 1);
        if (isTaken) {
            input.advance(piece.end, piece.lines);
        }
        return isTaken;
    }

    private void parse(List<Long> cuts) {
        tried = cuts.get(cuts.size() - 1);
        Workers.map(cuts.size() - 1, i -> parse(input.piece(cuts.get(i), cuts.get(i + 1))))
                .forEach(piece -> piece.ifPresent(ready::add));
    }

    /** Empty if it has no instance, or a remark that is made only once in a file and so depends on the other pieces. */
    private Optional<Piece> parse(StepInput text) {
        Remarks own = remarks.fork();
        PackedInstances instances = new PackedInstances(whole.schema(), true);
        PlainInstances plain = new PlainInstances(text, keywords, instances);
        StepTokens tokens = new StepTokens(text, own, encodingKnown);
        InstanceParser parser = new InstanceParser(text, tokens, own, instances);
        long start = text.offset();
        long end = start;
        int lines = 0;
        try {
            while (text.peekToken() == '#') {
                int line = text.line();
                if (!plain.take()) {
                    parser.parse(tokens.instanceNumber(), line);
                }
                end = text.offset();
                lines = text.line() - 1;
            }
        } catch (BrokenStatement | IOException leftToTheReader) {
            own.discard();
        }
        return end == start || own.saidMoreThan(remarks)
                ? Optional.empty()
                : Optional.of(new Piece(start, end, lines, instances));
    }
}
