package dev.asconst.generator.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty project. */
public abstract class InProject {
    @TempDir
    protected Path root;

    protected Project project;

    @BeforeEach
    void makeProject() {
        project = new Project(root);
    }
}
