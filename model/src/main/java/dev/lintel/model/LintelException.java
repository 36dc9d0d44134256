package dev.lintel.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A job that could not be done. The message is written for the user: it names the file, the line and the cause. A
 * program should use {@link #code()}, {@link #file()} and {@link #line()}, because the wording may change.
 */
public class LintelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;
    private final @Nullable String file;
    private final int line;

    /** Has the code {@link ErrorCode#INVALID_ARGUMENT}. */
    public LintelException(String message) {
        this(ErrorCode.INVALID_ARGUMENT, message);
    }

    /** Has the code {@link ErrorCode#INVALID_ARGUMENT}. */
    public LintelException(String message, Throwable cause) {
        this(ErrorCode.INVALID_ARGUMENT, message, cause);
    }

    /** A failure that is not about one file. */
    public LintelException(ErrorCode code, String message) {
        this(code, null, 0, message);
    }

    /** A failure that is not about one file, and that another exception caused. */
    public LintelException(ErrorCode code, String message, Throwable cause) {
        this(code, message);
        super.initCause(cause);
    }

    private LintelException(ErrorCode code, @Nullable String file, int line, String cause) {
        super(file == null ? cause : file + (line > 0 ? ":" + line : "") + ": " + cause);
        this.code = code;
        this.file = file;
        this.line = line;
    }

    /** {@link ErrorCode#INVALID_INPUT} at a line of a file, or in the file as a whole if the line is 0. */
    public static LintelException at(String file, int line, String cause) {
        return at(ErrorCode.INVALID_INPUT, file, line, cause);
    }

    /** A failure at a line of a file, or in the file as a whole if the line is 0. */
    public static LintelException at(ErrorCode code, String file, int line, String cause) {
        return new LintelException(code, file, line, cause);
    }

    /** A failure in a file as a whole, which another exception caused. */
    public static LintelException in(ErrorCode code, String file, String reason, Throwable cause) {
        LintelException failure = at(code, file, 0, reason);
        failure.initCause(cause);
        return failure;
    }

    /** A file that could not be read or written. */
    public static LintelException io(String file, IOException cause) {
        boolean missing = cause instanceof NoSuchFileException;
        return in(missing ? ErrorCode.NOT_FOUND : ErrorCode.IO, file, reason(cause), cause);
    }

    /** The kind of failure. */
    public ErrorCode code() {
        return code;
    }

    /** The name of the file, folder or stream that the failure is about, if it is about one. */
    public Optional<String> file() {
        return Optional.ofNullable(file);
    }

    /** The line in that file, counted from 1, if it is known. */
    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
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
