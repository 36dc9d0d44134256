package dev.lintel.model;

/** The written form of real numbers. */
final class Reals {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Reals() {}

    /** Whether the text is in the lexical space of {@code xsd:double}. */
    static boolean isWellFormed(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            int fraction = end + 1;
            end = afterDigits(text, fraction);
            digits += end - fraction;
        }
        if (digits == 0) {
            return text.equals("NaN") || text.equals("INF") || text.equals("-INF");
        }
        if (end < text.length() && (text.charAt(end) | 0x20) == 'e') {
            int exponent = afterSign(text, end + 1);
            end = afterDigits(text, exponent);
            return end > exponent && end == text.length();
        }
        return end == text.length();
    }

    /** Up to 15 digits and a power of ten are both exact as doubles, so one division rounds correctly. */
    static double parse(String text) {
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (int i = afterSign(text, 0); i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                point = digits;
            } else if (c <= '9' && ++digits <= EXACT_DIGITS) {
                mantissa = mantissa * 10 + (c - '0');
            } else {
                return Double.parseDouble(c == 'I' ? text.replace("INF", "Infinity") : text);
            }
        }
        double value = mantissa / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
        return text.charAt(0) == '-' ? -value : value;
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
