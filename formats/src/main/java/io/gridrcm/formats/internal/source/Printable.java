package io.gridrcm.formats.internal.source;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Makes a user's text safe to show on one line of a terminal or a log. */
public final class Printable {
    private static final int QUOTED_LENGTH = 40;

    private Printable() {}

    /** The text with a question mark for each control character, line separator and invisible format character. */
    public static String of(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
    }

    /** The start of the text, in quotes. */
    public static String quote(String text) {
        return "'" + of(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    /** Why a file operation failed, without the path that the exception's own message repeats. */
    public static String reason(FileSystemException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Objects.requireNonNullElse(failure.getReason(), "refused by the file system")
                .toLowerCase(Locale.ROOT);
    }
}
