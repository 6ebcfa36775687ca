package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Definition;
import java.util.Set;

/** The part of a lock that one run answers for. Files are named as the lock names them. */
public interface LockScope {
    String fileOf(Definition definition);

    /** Whether the run would read this file, if it were there. */
    boolean covers(String file);

    boolean exists(String file);

    /** Whether a file that the run leaves to another, and that is none of these, gives a type of this name. */
    boolean isElsewhere(String name, Set<String> taken);

    /** Whether the run generates Java, and so knows the libraries of the build. */
    boolean isJava();
}
