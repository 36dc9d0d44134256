package dev.lintel.publish.internal.store;

import dev.lintel.model.internal.file.OutputFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Hands what a writer writes to an HTTP request, as fast as the network takes it. A body that fails is never ended, so
 * the store can tell half a graph from the whole.
 */
final class RequestBody extends OutputStream implements Flow.Subscription {
    private static final int CHUNK = 1 << 16;

    /** Enough to stand for "no limit", and far from overflowing. */
    private static final int PLENTY = 1 << 20;

    private final OutputFile.Content content;
    private final long size;
    private final Duration timeout;
    private final CompletableFuture<Flow.Subscriber<? super ByteBuffer>> subscriber = new CompletableFuture<>();
    private final Semaphore demand = new Semaphore(0);
    private volatile boolean stopped;
    private volatile boolean stalled;
    private boolean sent;

    RequestBody(OutputFile.Content content, long size, Duration timeout) {
        this.content = content;
        this.size = size;
        this.timeout = timeout;
    }

    /** Writes the content once just to count it, because some stores need a Content-Length and a graph may be huge. */
    static long sizeOf(OutputFile.Content content) {
        AtomicLong count = new AtomicLong();
        try {
            content.writeTo(new OutputStream() {
                @Override
                public void write(int value) {
                    count.incrementAndGet();
                }

                @Override
                public void write(byte[] bytes, int offset, int length) {
                    count.addAndGet(length);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return count.get();
    }

    HttpRequest.BodyPublisher publisher() {
        return size == 0
                ? HttpRequest.BodyPublishers.noBody()
                : HttpRequest.BodyPublishers.fromPublisher(
                        taker -> {
                            taker.onSubscribe(this);
                            if (!subscriber.complete(taker)) {
                                taker.onError(new IOException("the body cannot be sent twice"));
                            }
                        },
                        size);
    }

    /** Returns when all is sent, or when the exchange is over without that. */
    void send(CompletableFuture<?> exchange) throws TimeoutException {
        exchange.whenComplete((answer, failure) -> cancel());
        try {
            BufferedOutputStream chunks = new BufferedOutputStream(this, CHUNK);
            content.writeTo(chunks);
            chunks.flush();
            sent = true;
            subscriber.thenAccept(Flow.Subscriber::onComplete);
        } catch (IOException e) {
            if (stalled) {
                throw new TimeoutException();
            }
        }
    }

    boolean isSent() {
        return sent;
    }

    long size() {
        return size;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            stalled = !stopped && !demand.tryAcquire(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopped = true;
        }
        if (stalled || stopped) {
            throw new IOException("the store has stopped accepting data");
        }
        subscriber.join().onNext(ByteBuffer.wrap(Arrays.copyOfRange(bytes, offset, offset + length)));
    }

    @Override
    public void request(long count) {
        demand.release((int) Math.min(count, PLENTY));
    }

    @Override
    public void cancel() {
        stopped = true;
        demand.release();
    }
}
