package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.emit.code.Javadoc;
import dev.asconst.generator.internal.emit.code.Layout;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.emit.code.Strings;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Header;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.output.OutputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the definitions of a run as Java source. It does no I/O. */
public final class Emitter {
    private final Map<String, Definition> definitions = new HashMap<>();

    public Emitter(List<Definition> all) {
        for (Definition definition : all) {
            definitions.put(definition.header().name().toString(), definition);
        }
    }

    /** The definition's own file, then any that it needs because of its size. */
    public List<GeneratedFile> emit(Definition definition) {
        Scope scope = new Scope(definition, definitions.keySet());
        List<TypeSpec> types;
        if (!(definition instanceof MemberSet set)) {
            types = new HolderEmitter((HolderTree) definition, scope).emit();
        } else if (set.style() == Style.ENUM) {
            types = List.of(new EnumEmitter(set, scope, isInCycle(set)).emit());
        } else {
            types = List.of(new SealedEmitter(set, scope).emit());
        }
        List<GeneratedFile> files = new ArrayList<>();
        for (TypeSpec type : types) {
            files.add(file(type, definition.header(), scope, types.size() > 1));
        }
        return files;
    }

    /** Whether javac can treat this value as a constant, for annotations and case labels. */
    public static boolean isCompileTimeConstant(Value value) {
        return value instanceof Value.Atom atom
                && (atom.type().isPrimitive() || (atom.type() == Basic.STRING && Strings.isConstant(atom.text())));
    }

    /** JavaFile would write the type twice, the first time to find the imports, which the scope already knows. */
    private static GeneratedFile file(TypeSpec type, Header header, Scope scope, boolean sharesScope) {
        String packageName = header.name().packageName();
        String body = type.toString();
        StringBuilder source = new StringBuilder(body.length() * 5 / 4)
                .append("// " + OutputFile.MARK + " from ")
                .append(Javadoc.inLineComment(String.join(" and ", header.sources())))
                .append(". Do not edit.\npackage " + packageName + ";\n\n");
        int start = source.length();
        for (String name : scope.imports()) {
            if (!sharesScope || body.contains(name.substring(name.lastIndexOf('.') + 1))) {
                source.append("import " + name + ";\n");
            }
        }
        Layout.tidy(body, source.append(source.length() > start ? "\n" : ""));
        return new GeneratedFile(QualifiedName.of(packageName, type.name()), source.toString(), header);
    }

    /** Whether initialising this enum could lead back to it. Other styles read their references only on demand. */
    private boolean isInCycle(MemberSet set) {
        Set<String> seen = new HashSet<>();
        List<QualifiedName> reached = new ArrayList<>(set.header().references());
        for (int i = 0; i < reached.size(); i++) {
            Definition next = definitions.get(reached.get(i).toString());
            if (next != null
                    && next.style() == Style.ENUM
                    && seen.add(reached.get(i).toString())) {
                reached.addAll(next.header().references());
            }
        }
        return seen.contains(set.header().name().toString());
    }
}
