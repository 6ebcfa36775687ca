package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.text.Texts;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of a definition, and the reason for it.
 *
 * @param key the entry of the directive that it gives, if that takes a mapping
 * @param value as YAML
 * @param isOn false for a line that stands as a comment, for its user to switch on
 */
record ProposalLine(Directive directive, @Nullable String key, String value, String reason, boolean isOn) {
    static ProposalLine of(Directive directive, String value, String reason) {
        return new ProposalLine(directive, null, value, reason, true);
    }

    static ProposalLine entry(Directive directive, String key, String value, String reason) {
        return new ProposalLine(directive, key, value, reason, true);
    }

    static ProposalLine option(FromOption option, String value, String reason) {
        return entry(Directive.FROM, option.toString(), value, reason);
    }

    static ProposalLine type(String path, String type, String reason) {
        return entry(Directive.TYPES, path, type.matches("\\w+") ? type : "'" + type + "'", reason);
    }

    /** A filter that drops the rows with this YAML in a field. */
    static ProposalLine except(String field, String value, String reason) {
        return of(Directive.EXCEPT, "{" + Texts.yamlKey(field) + ": " + value + "}", reason);
    }

    ProposalLine onlyIf(boolean isSure) {
        return new ProposalLine(directive, key, value, reason, isSure);
    }

    /** Its entry, or its value if it has no key. */
    String code() {
        return key == null ? value : Texts.yamlKey(key) + ": " + value;
    }

    /** Texts as a YAML list. */
    static String list(Collection<String> texts) {
        return texts.stream().map(Texts::yamlKey).collect(Collectors.joining(", ", "[", "]"));
    }
}
