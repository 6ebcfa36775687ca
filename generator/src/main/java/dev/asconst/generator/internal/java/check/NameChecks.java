package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.model.Address;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that everything in a definition has a name that Java allows, and a name of its own. */
public final class NameChecks {
    private final JavaClass top;
    private final ClassFiles classFiles;
    private final Problems problems;

    private NameChecks(Definition definition, Problems problems) {
        top = JavaClass.of(definition.header().name());
        classFiles = new ClassFiles(definition, problems);
        this.problems = problems;
    }

    public static void check(Definition definition, List<LibraryNames> libraries, Problems problems) {
        checkAddress(definition.header().address(), problems);
        NameChecks checks = new NameChecks(definition, problems);
        if (definition instanceof MemberSet set) {
            checks.members(set, libraries);
        } else if (definition instanceof SettingsRecord settings) {
            checks.settings(settings.root().type());
        } else {
            checks.holder(((HolderTree) definition).root());
        }
        for (Type.Nested nested : definition.nestedTypes()) {
            checks.nested(nested);
        }
    }

    /** Refuses a type that has the name of another's package. */
    public static void checkPackages(List<Definition> all, Problems problems) {
        Map<String, DefinitionInfo> types = new HashMap<>();
        for (Definition definition : all) {
            types.put(definition.header().name().toString(), definition.header());
        }
        for (Definition definition : all) {
            String name = definition.header().name().packageName() + ".";
            for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
                DefinitionInfo type = types.get(name.substring(0, dot));
                if (type != null) {
                    problems.clash(
                            definition.header().at(),
                            type.name() + " would be both a package and a type",
                            type.at(),
                            "give one of them another $name or $package");
                }
            }
        }
    }

    /** Refuses a constant that hides the package of a type that must be written in full. */
    public static void checkReachable(
            Definition definition, List<LibraryNames> libraries, Scope scope, Problems problems) {
        List<JavaClass> inFull = new ArrayList<>();
        for (QualifiedName other : definition.header().references()) {
            if (!scope.isVisible(JavaClass.of(other))) {
                inFull.add(JavaClass.of(other));
            }
        }
        for (Type.JavaClassType type : definition.header().existing()) {
            if (!scope.isVisible(JavaClass.parse(type.name()))) {
                inFull.add(JavaClass.parse(type.name()));
            }
        }
        for (LibraryNames library : libraries) {
            for (String simple : library.inExpressions()) {
                if (scope.hidesLibrary(simple)) {
                    inFull.add(JavaClass.parse(scope.packageOf(simple) + "." + simple));
                }
            }
        }
        for (JavaClass type : inFull) {
            String root = type.packageName().split("\\.", -1)[0];
            Label hider = scope.userNames().constantNamed(root);
            if (hider != null) {
                String constant = hider.name().constant();
                problems.error(
                        hider.chosen() == null ? hider.at() : hider.chosen().at(),
                        "the constant " + root + " hides the package of " + type
                                + ", which the generated code must write in full because its simple name is taken too",
                        hider.renaming(constant.equals(root) ? root + "_2" : constant));
            }
        }
    }

    private static void checkAddress(Address address, Problems problems) {
        String name = address.name().simple();
        // A lower-case name could be a restricted word such as record, or hide a package.
        if (address.nameAt() != null
                && !(Identifiers.isIdentifier(name) && !Character.isLowerCase(name.codePointAt(0)))) {
            String better = Name.of(name).type();
            problems.error(
                    address.nameAt(),
                    Texts.quote(name) + " cannot be a type's name",
                    "start with a capital and use letters and digits: $name: " + (better.isEmpty() ? "Codes" : better));
        }
        String packageName = address.name().packageName();
        if (Identifiers.isPackage(packageName)) {
            return;
        }
        String better = Identifiers.legalPackage(packageName);
        if (address.packageAt() != null) {
            problems.error(
                    address.packageAt(),
                    Texts.quote(packageName) + " cannot be a package's name",
                    "write $package: " + better);
        } else {
            problems.error(
                    address.at(),
                    "the folder " + Texts.quote(address.folder()) + " cannot be a package's name",
                    "rename it, or add $package: " + better);
        }
    }

    private NameTable table() {
        return new NameTable(top.packageName(), problems);
    }

    private void members(MemberSet set, List<LibraryNames> libraries) {
        if (set.hasFilled()) {
            classFiles.reserve(TemplateCall.FILLED, "a template");
        }
        if (set.features().open()) {
            classFiles.reserve(Features.UNKNOWN.type(), "$open");
        }
        if (set.features().withAt() != null) {
            for (LibraryNames library : libraries) {
                library.reserved().forEach(name -> classFiles.reserve(name, "$with"));
            }
        }
        NameTable literals = table();
        List<Features.LiteralField> keyFirst = new ArrayList<>();
        for (Features.LiteralField literal : set.features().literals()) {
            // A clash asks to rename the later one, and only a field can be renamed.
            keyFirst.add(set.isKey(literal.field()) ? 0 : keyFirst.size(), literal);
        }
        for (Features.LiteralField literal : keyFirst) {
            String name = Identifiers.literalsClass(literal.field());
            literals.claimClassFile(top.nested(name), literal.field().label());
            classFiles.reserve(name, "$literals");
        }
        NameTable fields = table();
        NameTable getters = table();
        Map<String, Field> byAccessor = new HashMap<>();
        for (Field field : set.fields()) {
            if (fields.claimField(Identifiers.memberAccessor(field.name()), field.label())
                    && set.features().getters()) {
                getters.claimProperty(Identifiers.beanProperty(field), field.label());
            }
            byAccessor.put(Identifiers.accessor(set, field), field);
            byAccessor.put(Identifiers.memberAccessor(field.name()), field);
        }
        NameTable constants = table();
        for (Member member : set.members()) {
            if (constants.claim(member.constant(), member.label()) && set.style() == Style.SEALED) {
                classFiles.claim(top.nested(member.label().name().type()), member.label());
            }
            if (member.hasParams()) {
                params(member, byAccessor);
            }
        }
    }

    private void params(Member member, Map<String, Field> constantFields) {
        NameTable names = table();
        for (Field param : member.params()) {
            String accessor = Identifiers.memberAccessor(param.name());
            Field field = constantFields.get(accessor);
            if (names.claimField(accessor, param.label()) && field != null) {
                problems.clash(
                        param.label().at(),
                        "the parameter " + accessor + " has the name of a constant field",
                        field.label().at(),
                        "rename one of them");
            }
        }
    }

    private void holder(Holder holder) {
        NameTable names = table();
        for (HolderTree.Part part : holder.parts()) {
            if (part instanceof Holder child) {
                JavaClass type = top.nested(child.nesting());
                if (names.claim(type.simple(), child.label())) {
                    classFiles.claim(type, child.label());
                }
                holder(child);
            } else {
                names.claim(part.label().constant(), part.label());
            }
        }
    }

    private void settings(Type.RecordType top) {
        NameTable names = table();
        for (Field field : top.fields()) {
            String accessor = Identifiers.recordAccessor(field.name());
            if (names.claimField(accessor, field.label()) && accessor.equals("load")) {
                problems.error(
                        field.label().at(),
                        "this key gives the name of the record's own method load()",
                        field.label().renaming("LOAD_2"));
            }
        }
    }

    private void nested(Type.Nested type) {
        classFiles.claim(top.nested(type.nesting()), type.label());
        NameTable names = table();
        if (type instanceof Type.RecordType struct) {
            struct.fields().forEach(field -> names.claimField(Identifiers.recordAccessor(field.name()), field.label()));
        } else {
            ((Type.InlineEnum) type)
                    .members()
                    .values()
                    .forEach(member -> names.claim(member.constant(), member.label()));
        }
    }
}
