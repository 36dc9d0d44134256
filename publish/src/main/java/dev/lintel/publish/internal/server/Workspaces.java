package dev.lintel.publish.internal.server;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;

/** The served data, and beside it the files that users have dropped, each seen only by whoever knows its key. */
final class Workspaces {
    private static final int MAX_UPLOADS = 8;
    private static final Duration IDLE = Duration.ofHours(1);

    private final Workspace served;
    private final long maxBytes;
    private final SecureRandom random = new SecureRandom();

    private final Cache<String, Held> uploads = Caffeine.newBuilder()
            .expireAfterAccess(IDLE)
            .scheduler(Scheduler.systemScheduler())
            .executor(Runnable::run)
            .build();

    private record Held(Workspace workspace, long bytes) {}

    Workspaces(Workspace served, Settings settings) {
        this.served = served;
        this.maxBytes = 2 * settings.uploadBytes();
    }

    Workspace served() {
        return served;
    }

    /** That of the parameter {@code upload}, or else the served one. */
    Workspace of(Exchange exchange) {
        return exchange.parameter("upload").map(this::upload).orElse(served);
    }

    /** Returns the key. */
    synchronized String hold(Workspace workspace, long bytes) {
        byte[] secret = new byte[16];
        random.nextBytes(secret);
        String key = HexFormat.of().formatHex(secret);
        uploads.put(key, new Held(workspace, bytes));
        // Caffeine's own limit on size prefers entries that are used often, and could drop the file that has just
        // arrived.
        Map<String, Held> newestFirst =
                uploads.policy().expireAfterAccess().orElseThrow().youngest(MAX_UPLOADS + 1);
        int count = 0;
        long total = 0;
        for (Map.Entry<String, Held> upload : newestFirst.entrySet()) {
            total += upload.getValue().bytes;
            if (++count > MAX_UPLOADS || total > maxBytes) {
                forget(upload.getKey());
            }
        }
        return key;
    }

    void forget(String key) {
        uploads.invalidate(key);
    }

    Workspace upload(String key) {
        Held held = uploads.getIfPresent(key);
        if (held == null) {
            throw new Refusal(Refusal.NOT_FOUND, "the server no longer holds this file; drop it on the page again");
        }
        return held.workspace;
    }
}
