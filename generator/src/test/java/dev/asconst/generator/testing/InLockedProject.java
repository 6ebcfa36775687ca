package dev.asconst.generator.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** Locks one definition, s.yaml, and checks later versions of it against that lock. */
public abstract class InLockedProject extends InProject {
    protected void locked(String yaml, String... accepted) {
        assertThat(project.report(project.file("s.yaml", yaml).lock(accepted))).doesNotContain("error");
    }

    protected String check(String yaml) {
        return project.report(project.file("s.yaml", yaml).generate());
    }

    protected String lockText() {
        return Project.read(project.in().resolve("asconst.lock"));
    }
}
