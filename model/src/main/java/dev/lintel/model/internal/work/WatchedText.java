package dev.lintel.model.internal.work;

/** Text that calls a watcher on each read, which is the only way to end a running match of a regular expression. */
public record WatchedText(String text, Runnable watcher) implements CharSequence {
    @Override
    public char charAt(int index) {
        watcher.run();
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
