package dev.asconst.generator.internal.lock;

import java.util.ArrayList;
import java.util.List;

/**
 * How one type differs from its lines in the lock. {@link BreakMessages} and {@link UpdatedLines} both follow from it.
 * @param locked those lines as they are
 * @param old the same, with each lookup under the name that it has now
 */
record Differences(LockedType locked, LockedType old, CurrentType now, List<Change> changes) {
    static Differences between(LockedType locked, CurrentType now) {
        List<Change> changes = new ArrayList<>();
        LockedType old = locked.withLookupsRenamed(RenamedLookups.find(locked, now, changes));
        if (!old.members().isEmpty()) {
            addOfWriting(old, now, changes);
        }
        new MemberChanges(old, now, changes).add();
        return new Differences(locked, old, now, changes);
    }

    private static void addOfWriting(LockedType old, CurrentType now, List<Change> changes) {
        if (!old.wire().equals(now.wire())) {
            changes.add(new Change.WireChanged(old.wire()));
        } else if (!old.form().isEmpty() && !old.form().equals(now.form())) {
            changes.add(new Change.FormChanged());
        }
        if (!old.writing().libraries().isEmpty() && "".equals(now.libraries())) {
            changes.add(new Change.LibrariesLost());
        }
        if (old.writing().open() && !now.set().features().open()) {
            changes.add(new Change.NoLongerOpen());
        }
    }
}
