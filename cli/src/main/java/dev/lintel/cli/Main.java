package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.internal.work.Progress;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;

/** The entry point of the {@code lintel} program. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        HeadStart.on(args);
        // Lets "load" name a store whose host has an underscore, which Java's client can only call by its address.
        System.getProperties().putIfAbsent("jdk.httpclient.allowRestrictedHeaders", "host");
        // Not System.out, which would swallow the error of a full disk.
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        if (Boolean.getBoolean("lintel.progress")) {
            Progress.showOn(new ProgressBars(err, Duration.ofSeconds(1)));
        }
        System.exit(Lintel.run(new Terminal(System.in, out, err), args));
    }
}
