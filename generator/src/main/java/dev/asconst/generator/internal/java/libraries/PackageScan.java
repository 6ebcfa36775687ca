package dev.asconst.generator.internal.java.libraries;

import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.problems.Problems;
import java.util.Objects;

/** Spring and JPA find a converter by scanning packages. */
final class PackageScan {
    private PackageScan() {}

    /** Refuses a set whose package nobody has chosen. */
    static void check(MemberSet set, String consequence, Problems problems) {
        if (set.header().address().isInBuildsDefault()) {
            String name = set.header().name().packageName();
            problems.error(
                    Objects.requireNonNullElse(
                            set.features().withAt(), set.header().at()),
                    "this type's package defaults to the project's group, " + name
                            + ", which an application's package scan seldom covers; " + consequence,
                    "put it in or below your application's package, with folders, "
                            + "$package or the parameter packageName; if "
                            + name + " is scanned, write $package: " + name);
        }
    }
}
