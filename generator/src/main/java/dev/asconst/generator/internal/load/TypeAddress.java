package dev.asconst.generator.internal.load;

import dev.asconst.generator.Request;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.naming.Identifiers;
import dev.asconst.generator.internal.naming.Name;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Works out a definition's package and name. After a fault it carries on with a stand-in. */
final class TypeAddress {
    private TypeAddress() {}

    static QualifiedName of(Input input, Directives directives, Place start, Request request, Problems problems) {
        return QualifiedName.of(
                packageName(input, directives.text(Directive.PACKAGE), start, request, problems),
                typeName(input, directives.text(Directive.NAME), start, problems));
    }

    /** The name that a file gives its type. */
    static Name nameOf(Input input) {
        String file = String.valueOf(input.file().getFileName());
        return Name.of(file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file);
    }

    private static String typeName(Input input, @Nullable Scalar given, Place start, Problems problems) {
        if (given != null) {
            // A lower-case name could be a restricted word such as record, or hide a package.
            if (Identifiers.isIdentifier(given.text())
                    && !Character.isLowerCase(given.text().codePointAt(0))) {
                return given.text();
            }
            String better = Name.of(given.text()).type();
            problems.error(
                    given.at(),
                    Texts.quote(given.text()) + " cannot be a type's name",
                    "start with a capital and use letters and digits: $name: " + (better.isEmpty() ? "Codes" : better));
            return given.text();
        }
        String file = String.valueOf(input.file().getFileName());
        Name name = nameOf(input);
        if (isGarbled(file)) {
            problems.error(
                    start,
                    "this file's name cannot be read in the current locale",
                    "give the type a $name, or build in a UTF-8 locale");
        } else if (name.isEmpty()) {
            problems.error(start, "the file's name " + Texts.quote(file) + " gives no type name", "add $name: Codes");
        }
        return name.isEmpty() ? file : name.type();
    }

    private static String packageName(
            Input input, @Nullable Scalar given, Place start, Request request, Problems problems) {
        if (given != null) {
            if (!Identifiers.isPackage(given.text())) {
                String message = Texts.quote(given.text()) + " cannot be a package's name";
                problems.error(given.at(), message, "write $package: " + Identifiers.legalPackage(given.text()));
            }
            return given.text();
        }
        String path = input.relative();
        String folders = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        String base = request.packageName();
        if (folders.isEmpty()) {
            return base.isEmpty() ? request.defaultPackage() : base;
        }
        if (isGarbled(folders)) {
            problems.error(
                    start,
                    "the name of this file's folder cannot be read in the current locale",
                    "add a $package, rename the folder in ASCII, or build in a UTF-8 locale");
            return Identifiers.legalPackage(folders.replace('/', '.'));
        }
        String name = (base.isEmpty() ? "" : base + ".") + folders.replace('/', '.');
        if (!Texts.isAscii(name)) {
            name = Normalizer.normalize(name, Normalizer.Form.NFC); // macOS stores accents apart from their letters.
        }
        if (!Identifiers.isPackage(name)) {
            problems.error(
                    start,
                    "the folder " + Texts.quote(folders) + " cannot be a package's name",
                    "rename it, or add $package: " + Identifiers.legalPackage(name));
        }
        return name;
    }

    /** The JVM shows bytes that its locale cannot decode as replacement characters. */
    private static boolean isGarbled(String name) {
        return name.indexOf(0xfffd) >= 0;
    }
}
