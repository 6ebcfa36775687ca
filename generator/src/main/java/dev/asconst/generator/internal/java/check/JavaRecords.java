package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.RecordPolicy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a Java record can be. */
public final class JavaRecords implements RecordPolicy {
    static final int MAX_FIELDS = 200;

    /** A constructor has 255 slots: one for this, and two for each long or double. */
    private static final int MAX_SLOTS = 254;

    /** Whether the fields can be a record's. A bad name that the user chose is reported, and does not make it a map. */
    @Override
    public boolean canName(List<Label> fields) {
        if (fields.size() > MAX_FIELDS) {
            return false;
        }
        Set<String> taken = new HashSet<>();
        for (Label field : fields) {
            Name name = field.name();
            boolean isRefusedLater = field.chosen() != null && name.isEmpty();
            if (!isRefusedLater
                    && !(NameTable.canBeName(name)
                            && taken.add(Identifiers.recordAccessor(name))
                            && taken.add(NameTable.suffixOf(name)))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean canHold(List<Field> fields) {
        return fields.size() <= MAX_FIELDS && JdkTypes.slots(fields) <= MAX_SLOTS;
    }
}
