package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.model.Address;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.text.Normalizer;

/** Works out a definition's package and name. Whether a language allows them is for its target to say. */
final class Addresses {
    private Addresses() {}

    static Address of(Input input, Settings settings, Location start, Options options, Problems problems) {
        LocatedText name = settings.name();
        LocatedText packageName = settings.packageName();
        Location at = name == null ? start : settings.places().at(Directive.NAME);
        String folder =
                input.relative().substring(0, Math.max(0, input.relative().lastIndexOf('/')));
        return new Address(
                new QualifiedName(
                        packageName == null ? packageOf(folder, at, options, problems) : packageName.text(),
                        name == null ? typeName(input, at, problems) : name.text()),
                at,
                name == null ? null : name.at(),
                packageName == null ? null : packageName.at(),
                folder,
                packageName == null
                        && folder.isEmpty()
                        && options.packageName().isEmpty()
                        && !options.defaultPackage().equals(Options.USUAL_PACKAGE));
    }

    /** The name that a file gives its type. */
    static Name nameOf(Input input) {
        String file = String.valueOf(input.file().getFileName());
        return Name.of(file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file);
    }

    private static String typeName(Input input, Location at, Problems problems) {
        String file = String.valueOf(input.file().getFileName());
        Name name = nameOf(input);
        if (isGarbled(file)) {
            problems.error(
                    at,
                    "this file's name cannot be read in the current locale",
                    "give the type a $name, or build in a UTF-8 locale");
        } else if (name.isEmpty()) {
            problems.error(
                    at,
                    "the file's name " + Texts.quote(file) + " cannot be turned into a type name",
                    "add $name: Codes");
        }
        return name.isEmpty() ? file : name.type();
    }

    private static String packageOf(String folder, Location at, Options options, Problems problems) {
        String base = options.packageName();
        if (folder.isEmpty()) {
            return base.isEmpty() ? options.defaultPackage() : base;
        }
        if (isGarbled(folder)) {
            problems.error(
                    at,
                    "the name of this file's folder cannot be read in the current locale",
                    "add a $package, rename the folder in ASCII, or build in a UTF-8 locale");
            return folder.replace('/', '.').replace((char) 0xfffd, '_');
        }
        String name = (base.isEmpty() ? "" : base + ".") + folder.replace('/', '.');
        // macOS stores accents apart from their letters.
        return Characters.isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Whether a file's name has replacement characters, as when the JVM's locale cannot decode it. */
    private static boolean isGarbled(String name) {
        return name.indexOf(0xfffd) >= 0;
    }
}
