package dev.asconst.generator.internal.compare;

/** How a holder and a record of the same settings differ. */
public enum SettingsFact {
    ENVIRONMENTS(
            "One jar for every environment",
            Verdict.no("each needs a build of its own"),
            Verdict.yes("a variable chooses at start-up")),
    SECRETS(
            "A secret that stays out of the jar",
            Verdict.no("only by leaving the setting out"),
            Verdict.yes("it is read at start-up, and not printed")),
    TESTS("Other values in a test", Verdict.no("they are constants"), Verdict.yes("with load(Function), or a wither")),
    ANNOTATION(
            "A value in an annotation",
            Verdict.yes("a text, a number or a boolean"),
            Verdict.no("it has no constants")),
    CHECKED(
            "Every value checked by the build",
            Verdict.yes("in every environment"),
            Verdict.partly("all but a variable's, which load checks"));

    private final String title;
    private final Verdict asHolder;
    private final Verdict asRecord;

    SettingsFact(String title, Verdict asHolder, Verdict asRecord) {
        this.title = title;
        this.asHolder = asHolder;
        this.asRecord = asRecord;
    }

    public String title() {
        return title;
    }

    public Verdict of(Variant variant) {
        return variant.isRecord() ? asRecord : asHolder;
    }
}
