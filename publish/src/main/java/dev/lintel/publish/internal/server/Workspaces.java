package dev.lintel.publish.internal.server;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** The served data, and beside it the files that users have dropped, each seen only by whoever knows its key. */
final class Workspaces {
    private static final int MAX_UPLOADS = 8;
    private static final Duration IDLE = Duration.ofHours(1);

    private final Workspace served;
    private final long maxBytes;
    private final SecureRandom random = new SecureRandom();

    /** The least recently used first. */
    private final Map<String, Held> uploads = new LinkedHashMap<>();

    private record Held(Workspace workspace, long bytes, long lastUse) {}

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
        uploads.put(key, new Held(workspace, bytes, System.nanoTime()));
        while (uploads.size() > MAX_UPLOADS
                || uploads.values().stream().mapToLong(Held::bytes).sum() > maxBytes) {
            uploads.remove(uploads.keySet().iterator().next());
        }
        return key;
    }

    synchronized void forget(String key) {
        uploads.remove(key);
    }

    synchronized void forgetIdle() {
        uploads.values().removeIf(held -> System.nanoTime() - held.lastUse > IDLE.toNanos());
    }

    private synchronized Workspace upload(String key) {
        Held held = uploads.remove(key);
        if (held == null) {
            throw new Refusal(Refusal.NOT_FOUND, "the server no longer holds this file; drop it on the page again");
        }
        uploads.put(key, new Held(held.workspace, held.bytes, System.nanoTime()));
        return held.workspace;
    }
}
