package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.naming.Name;
import java.util.List;

/** A named part of a member or of a record. */
public record Field(String key, Name name, String accessor, Type type, Doc doc) {
    /** How many of a constructor's 255 slots these take. */
    public static int slots(List<Field> fields) {
        int slots = 0;
        for (Field field : fields) {
            slots += field.type() == Basic.LONG || field.type() == Basic.DOUBLE ? 2 : 1;
        }
        return slots;
    }
}
