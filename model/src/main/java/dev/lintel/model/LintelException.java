package dev.lintel.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A job that could not be done. The message is written for the user: it names the file, the line and the cause. */
public class LintelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LintelException(String message) {
        super(message);
    }

    public LintelException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault at a line of a file, or in the file as a whole if the line is 0. */
    public static LintelException at(String file, int line, String cause) {
        return new LintelException(file + (line > 0 ? ":" + line : "") + ": " + cause);
    }

    /** A file that could not be read or written. */
    public static LintelException io(String file, IOException cause) {
        return new LintelException(file + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
