package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.NodeMetadata;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The directives of one member.
 *
 * @param hasData false if the member was written with directives alone, which in a layer keeps the value below
 */
public record MemberSettings(
        DirectivePlaces places,
        @Nullable LocatedText name,
        Doc doc,
        List<LocatedText> aliases,
        List<Rule<TypeExpression>> params,
        List<Rule<TypeExpression>> holes,
        List<LocatedText> annotations,
        boolean hasData)
        implements NodeMetadata.Directives {
    public static final MemberSettings NONE = new MemberSettings(
            new DirectivePlaces(Map.of()), null, Doc.NONE, List.of(), List.of(), List.of(), List.of(), true);

    public static MemberSettings of(Node node) {
        return node.metadata().directives() instanceof MemberSettings own ? own : NONE;
    }

    /** The settings, and the data that {@code $value} gives. */
    public record Parsed(MemberSettings settings, @Nullable Node value) {}

    public static Parsed parse(Mapping mapping, boolean hasFields, Problems problems) {
        Directives given = new Directives(mapping.entries(), Directive.Level.MEMBER, problems);
        Node value = given.node(Directive.VALUE);
        MemberSettings settings = new MemberSettings(
                given.places(),
                given.text(Directive.NAME),
                given.doc(),
                given.texts(Directive.ALIASES),
                given.types(Directive.PARAMS),
                given.types(Directive.HOLES),
                given.texts(Directive.ANNOTATIONS),
                hasFields || value != null);
        return given.allTakenBy(new Parsed(settings, value));
    }
}
