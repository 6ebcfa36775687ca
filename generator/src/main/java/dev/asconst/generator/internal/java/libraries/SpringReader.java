package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value.Atom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * The body of Spring's converter from text. Where Spring knows no converter it sends a constant's name or a key, so
 * those are read too: after the wire value, and before any fallback.
 */
final class SpringReader {
    private final JavaSet type;
    private final Scope scope;
    private final Lookup wire;
    private final String source;
    private final String member;
    private final Set<String> names = new HashSet<>();
    private final List<CodeBlock> attempts = new ArrayList<>();
    private final CodeBlock.Builder filling = CodeBlock.builder();
    private final TypeSpec.Builder converter;
    private final Aliases aliases;
    private final List<MethodSpec> helpers = new ArrayList<>();

    private SpringReader(JavaSet type, Aliases aliases, TypeSpec.Builder converter) {
        this.aliases = aliases;
        this.type = type;
        this.converter = converter;
        scope = type.scope();
        wire = type.features().wire();
        source = scope.variable("source", names);
        member = scope.variable("member", names);
    }

    /** Adds {@code convert}, and the tables that it needs. {@code booleans} has what to read for true and false. */
    static void addTo(
            TypeSpec.Builder converter, JavaSet type, ValueTranslator values, Map<String, List<String>> booleans) {
        new SpringReader(type, new Aliases(type, values), converter).add(booleans);
    }

    private void add(Map<String, List<String>> booleans) {
        attempt(wire);
        if (wire != type.set().byKey()) {
            attempt(type.set().byKey());
        }
        String byName = attemptName();
        if (type.features().fallback() != null) {
            attemptLeniently(byName, type.features().fallback());
        }
        converter.addStaticBlock(filling.build());
        MethodSpec.Builder convert = Declarations.override("convert", scope.nullable(type.name()), scope)
                .addParameter(scope.library(String.class), source);
        if (wire.hits().stream().noneMatch(hit -> ((Atom) hit.value()).text().isEmpty())) {
            // To Spring an empty parameter is an absent one.
            convert.addCode("if ($L.isEmpty()) {\n  return null;\n}\n", source);
        }
        booleans.forEach((value, texts) -> convert.addCode(
                "// Boot gives this for $L as a map's key, or through a placeholder.\nif ($L.equals($S)) {\n  $L;\n}\n",
                texts.get(0),
                source,
                value,
                texts.size() == 1
                        ? CodeBlock.of("return convert($S)", texts.get(0))
                        : SpringScalarReader.refusal(texts, scope)));
        convert.addCode("return $L\n", attempts.get(0));
        attempts.stream().skip(1).forEach(next -> convert.addCode("    .or(() -> $L)\n", next));
        converter.addMethod(
                convert.addCode("    .orElseGet(() -> $L);\n", lastResort()).build());
        converter.addMethods(helpers);
    }

    private void attempt(Lookup lookup) {
        String title = lookup.field().name().title();
        if (lookup.type() == ScalarType.STRING) {
            attempts.add(CodeBlock.of("findBy$L($L)", title, source));
            return;
        }
        String table = table(type.set().isKey(lookup.field()) ? "KEYS" : "NUMBERS");
        // Members may share a value, of which the lookup knows the current one.
        filling.add(
                "for ($1T $2L : all()) {\n  $3L.put($4T.valueOf($2L.$5L()), $6L($2L.$5L()));\n}\n",
                type.name(),
                member,
                table,
                scope.library(String.class),
                type.accessorOf(lookup.field()),
                type.from(lookup));
        if (type.set().isKey(lookup.field())) {
            filling.add(aliases.forEach((alias, constant) -> CodeBlock.of("$L.put($L, $L)", table, alias, constant)));
        }
    }

    /** Adds the attempt to find a member by its constant's name, and returns the name of its table. */
    private String attemptName() {
        String table = table("BY_NAME");
        if (type.set().style() == Style.ENUM) {
            filling.add("for ($1T $2L : all()) {\n  $3L.put($2L.name(), $2L);\n}\n", type.name(), member, table);
            return table;
        }
        String list = scope.variable("NAMES", names);
        List<Expression> constants = type.set().members().stream()
                .map(each -> Expression.plain(Strings.literal(each.constant()), 3))
                .toList();
        converter.addField(Declarations.privateConstant(
                scope.type(Type.list(ScalarType.STRING)),
                list,
                Expression.call(scope.library(List.class), "of", constants),
                type.depth() + 1));
        filling.add("for (int i = 0; i < $1L.size(); i++) {\n  $2L.put($1L.get(i), all().get(i));\n}\n", list, table);
        return table;
    }

    /**
     * Adds the spellings that Boot allows for an enum. Boot tries them only if a converter fails, and one with a
     * fallback never does.
     */
    private void attemptLeniently(String byName, Member fallback) {
        String table = scope.variable("LENIENT", names);
        ClassName string = scope.library(String.class);
        converter.addField(Declarations.table(string, type.name(), table, type.depth() + 1, scope));
        attempts.add(
                CodeBlock.of("$T.ofNullable($L.get(simplified($L)))", scope.library(Optional.class), table, source));
        filling.add(
                "$L.forEach($L::allow);\n",
                byName,
                scope.adapter(type.self(), "SpringConverter").simple());
        filling.add("for ($1T $2L : all()) {\n  allow($2L.toString(), $2L);\n", type.name(), member);
        if (wire != type.set().byKey()) {
            filling.add(
                    "  allow($1T.valueOf($2L.$3L()), $4L($2L.$3L()));\n",
                    string,
                    member,
                    type.accessorOf(wire.field()),
                    type.from(wire));
        }
        filling.add("}\n");
        filling.add(aliases.forEach((alias, constant) -> CodeBlock.of("allow($L, $L)", alias, constant)));
        Set<String> taken = new HashSet<>(names);
        String text = scope.variable("text", taken);
        helpers.add(MethodSpec.methodBuilder("allow")
                .addJavadoc("A spelling that two members share finds neither.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(string, text)
                .addParameter(type.name(), member)
                .addCode(
                        "$1L.merge(simplified($2L), $3L, ($4L, $5L) -> $4L.equals($5L) ? $4L : $6L);\n",
                        table,
                        text,
                        member,
                        scope.variable("one", taken),
                        scope.variable("other", taken),
                        fallback.constant())
                .build());
        helpers.add(MethodSpec.methodBuilder("simplified")
                .addJavadoc("The same for Read-Only and read_only, as when Boot binds an enum.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(string)
                .addParameter(string, text)
                .addCode(
                        "return $L.strip().replaceAll($S, \"\").toLowerCase($T.ROOT);\n",
                        text,
                        "(?<=\\p{L})[-_. ]+",
                        scope.library(Locale.class))
                .build());
    }

    /** Declares a map from text to members, and adds the attempt that looks there. */
    private String table(String wanted) {
        String name = scope.variable(wanted, names);
        converter.addField(Declarations.table(scope.library(String.class), type.name(), name, type.depth() + 1, scope));
        attempts.add(CodeBlock.of("$T.ofNullable($L.get($L))", scope.library(Optional.class), name, source));
        return name;
    }

    private CodeBlock lastResort() {
        Member fallback = type.features().fallback();
        if (fallback == null || wire.type() == ScalarType.STRING) {
            return type.fromText(source);
        }
        String number = wire.type() == ScalarType.INT ? "[-+]?\\d{1,9}" : "[-+]?\\d{1,18}";
        return CodeBlock.of("$L.matches($S) ? $L : $L", source, number, type.fromText(source), fallback.constant());
    }
}
