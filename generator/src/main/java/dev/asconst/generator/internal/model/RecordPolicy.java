package dev.asconst.generator.internal.model;

import java.util.List;

/** Says which mappings can be records. Where none is declared, the others are maps. */
public interface RecordPolicy {
    /** Whether one record can have fields of these names. */
    boolean canName(List<Label> fields);

    /** Whether one record can have so many fields of these types. */
    boolean canHold(List<Field> fields);
}
