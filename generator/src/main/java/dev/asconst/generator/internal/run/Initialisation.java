package dev.asconst.generator.internal.run;

import dev.asconst.generator.Result;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.Analyser;
import dev.asconst.generator.internal.compare.Usage;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.init.DefinitionInferrer;
import dev.asconst.generator.internal.init.Proposal;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.output.Changes;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.Decoder;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.read.ReadOptions;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the definition for one data file, and reports what generating from it finds. */
public final class Initialisation extends Goal {

    private final Path data;
    private final Path target;
    private final String name;
    private final @Nullable Charset encoding;

    /** An empty name leaves the type's name to the file's, and an empty encoding means Unicode. */
    public Initialisation(Options options, String wanted, String encodingName) {
        super(options);
        encoding = encodingName.isEmpty() ? null : charset(encodingName);
        name = typeName(wanted);
        data = options.inputs().get(0);
        target = targetIn(options.outputDirectory());
    }

    private Path targetIn(Path out) {
        if (isYaml(out)) {
            return out;
        }
        String stem = String.join("-", (name.isEmpty() ? nameOf(data) : Name.of(name)).words())
                .toLowerCase(Locale.ROOT);
        return out.resolve((stem.isEmpty() || !Characters.isAscii(stem) ? "codes" : stem) + ".yaml");
    }

    /** A type's name as it is; and for words such as http-status, the name that they give. */
    private static String typeName(String name) {
        String type =
                Identifiers.isIdentifier(name) && Character.isUpperCase(name.codePointAt(0)) && !name.contains("_")
                        ? name
                        : Name.of(name).type();
        if (!name.isEmpty() && (type.isEmpty() || name.contains(".") || name.contains("/"))) {
            throw new IllegalArgumentException(
                    Texts.quote(name) + " cannot be a type's name; use one such as HttpStatus");
        }
        return type;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "Java has no encoding " + Texts.quote(name) + "; name one such as " + Decoder.USUAL_ENCODINGS, e);
        }
    }

    private static boolean isYaml(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is).+\\.ya?ml");
    }

    private static Name nameOf(Path file) {
        return Name.of(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    /** Finds no definitions, since the input is a data file. */
    @Override
    List<Input> find() {
        return List.of();
    }

    @Override
    Result run(List<Input> unused) {
        byte[] bytes = read();
        Proposal proposal = bytes == null || !isTargetFree()
                ? null
                : DefinitionInferrer.propose(
                        data,
                        bytes,
                        FileNames.relative(FileNames.folderOf(target), data),
                        encoding,
                        options.commands(),
                        problems);
        if (proposal == null) {
            return failure();
        }

        if (!name.isEmpty() && !name.equals(nameOf(target).type())) {
            proposal.name(name, nameOf(target).type());
        }
        Input input = new Input(target, FileNames.folderOf(target), String.valueOf(target.getFileName()), false);
        Loader.Loaded loaded = Loader.loadUnsaved(input, proposal.text(), options, problems);
        List<Definition> definitions = check(loaded);
        // A definition is of no use if it may not read its data.
        if (!loaded.checksums().containsKey(FileNames.absolute(data)) || !write(proposal.text())) {
            return failure();
        }
        String summary = problems.errorCount() == 0
                ? summary(definitions.get(0))
                : "Wrote " + target + ", but it has errors that need your decision.\n";
        return success(
                new Changes(List.of(target), 0, List.of()),
                (summary + String.join("\n", proposal.notes())).stripTrailing());
    }

    private byte @Nullable [] read() {
        String fix = "name a CSV, TSV, JSON, YAML or properties file";
        try {
            if (!Files.isRegularFile(data)) {
                problems.error(data, Files.isDirectory(data) ? "this is a folder" : "there is no such file", fix);
            } else if (Files.size(data) > SourceFile.MAX_BYTES) {
                problems.error(data, "the file is larger than the limit of 64 MB", "split it into several files");
            } else {
                return Files.readAllBytes(data);
            }
        } catch (IOException e) {
            problems.error(data, "cannot read this file: " + Texts.reason(e), "check its permissions and links");
        }
        return null;
    }

    private boolean isTargetFree() {
        String other = "choose another name, with " + options.commands().option("name", "NAME");
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            problems.error(
                    target,
                    "this file exists already, and init never overwrites one",
                    FileNames.real(target).equals(FileNames.real(data)) ? other : other + "; or delete the file");
            return false;
        }
        String[] siblings =
                FileNames.folderOf(FileNames.absolute(target)).toFile().list();
        if (siblings == null) {
            return true;
        }
        for (String sibling : siblings) {
            Path file = Characters.isAscii(sibling) ? target.resolveSibling(sibling) : data;
            if (isYaml(file)
                    && !FileNames.real(file).equals(FileNames.real(data))
                    && typeIn(file)
                            .equalsIgnoreCase(name.isEmpty() ? nameOf(target).type() : name)) {
                problems.error(file, "this file gives a type of that name already", other);
                return false;
            }
        }
        return true;
    }

    private static String typeIn(Path definition) {
        DataFile file = new FileCache(new Problems()).peek(definition, ReadOptions.ofDefinition(definition));
        return file != null
                        && !file.documents().isEmpty()
                        && file.documents().get(0) instanceof Mapping top
                        && top.get("$name") instanceof Scalar given
                ? given.text()
                : nameOf(definition).type();
    }

    private List<Definition> check(Loader.Loaded loaded) {
        List<Analyser.Job> jobs = loaded.definitions().stream()
                .map(each -> new Analyser.Job(each, each.style(), problems))
                .toList();
        List<Definition> definitions = Analyser.analyse(jobs, loaded.broken(), policy(false));
        new JavaTarget(definitions, Set.of(), null).checkAll(problems);
        return definitions;
    }

    private boolean write(String text) {
        try {
            Files.createDirectories(FileNames.folderOf(FileNames.absolute(target)));
            Files.writeString(target, text, StandardOpenOption.CREATE_NEW);
            return true;
        } catch (IOException e) {
            if (!(e instanceof FileAlreadyExistsException)) {
                target.toFile().delete(); // What a full disk has cut short would block the next try.
            }
            problems.error(
                    target,
                    "cannot write this file: " + Texts.reason(e),
                    "check the folder's permissions and free space");
            return false;
        }
    }

    private static String describe(Definition definition) {
        String type = definition.header().name().simple();
        if (definition instanceof MemberSet set) {
            String kind = set.style() == Style.ENUM ? "the enum " : "the sealed interface ";
            return kind + type + ", with " + Texts.count(set.members().size(), "member");
        }
        return "the holder " + type + ", with "
                + Texts.count(((HolderTree) definition).constants().size(), "constant");
    }

    private String summary(Definition definition) {
        Usage usage = Usage.of(definition);
        return "Wrote " + target + ". It gives " + describe(definition) + ":\n"
                + (usage.read() + "\n" + usage.lookUp()).indent(4);
    }
}
