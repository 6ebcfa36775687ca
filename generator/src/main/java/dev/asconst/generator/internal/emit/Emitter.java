package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.JavaFile;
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
import java.io.IOException;
import java.io.UncheckedIOException;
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
            files.add(file(type, definition.header()));
        }
        return files;
    }

    /** Whether javac can treat this value as a constant, for annotations and case labels. */
    public static boolean isCompileTimeConstant(Value value) {
        return value instanceof Value.Atom atom
                && (atom.type().isPrimitive() || (atom.type() == Basic.STRING && Strings.isConstant(atom.text())));
    }

    private static GeneratedFile file(TypeSpec type, Header header) {
        String packageName = header.name().packageName();
        StringBuilder source = new StringBuilder("// " + OutputFile.MARK + " from ")
                .append(Javadoc.inLineComment(String.join(" and ", header.sources())))
                .append(". Do not edit.\n");
        try {
            JavaFile.builder(packageName, type)
                    .skipJavaLangImports(true)
                    .indent("    ")
                    .build()
                    .writeTo(source);
        } catch (IOException e) {
            throw new UncheckedIOException(e); // A StringBuilder throws none.
        }
        return new GeneratedFile(QualifiedName.of(packageName, type.name()), Layout.tidy(source), header);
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
