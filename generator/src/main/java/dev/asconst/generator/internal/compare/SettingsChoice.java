package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.advice.StyleChoice;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.model.SettingsRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses between the holder and the record, for a configuration. */
final class SettingsChoice {
    private SettingsChoice() {}

    /** Recommends the holder or the record. {@code ofThree} is the choice among the other styles, if any was made. */
    static ComparedDefinition of(
            LoadedDefinition source,
            List<Variant> variants,
            Variant record,
            @Nullable StyleChoice ofThree,
            String unmeasured) {
        String reason = "";
        if (record.definition() instanceof SettingsRecord settings) {
            if (settings.chooser() != null) {
                reason =
                        "It has environments. A record has them all in one jar, where a holder needs a build for each.";
            } else if (settings.root().hasVariable()) {
                reason =
                        "It has variables. A record reads them at start-up, where a holder has what the build gave it.";
            } else if (variants.get(Style.HOLDER.ordinal()).definition() == null) {
                reason = "A holder cannot express it.";
            }
        }
        boolean prefersRecord = !reason.isEmpty();
        if (!prefersRecord) {
            reason = ofThree == null || source.settings().isRecord()
                    ? "It has no environments and no variables, so constants will do, "
                            + "and they can stand in annotations."
                    : ofThree.reason();
        }
        return new ComparedDefinition(
                source, variants, new StyleChoice(Style.HOLDER, reason), unmeasured, record, prefersRecord);
    }
}
