package dev.asconst.generator.internal.compare;

/** How far a style can do something, and the reason. "Yes" is said only of what compiles. */
public record Verdict(Level level, String reason) {
    /** Whether a style can do something: wholly, in part or not at all. */
    public enum Level {
        YES,
        PARTLY,
        NO
    }

    static Verdict yes(String reason) {
        return new Verdict(Level.YES, reason);
    }

    static Verdict partly(String reason) {
        return new Verdict(Level.PARTLY, reason);
    }

    static Verdict no(String reason) {
        return new Verdict(Level.NO, reason);
    }
}
