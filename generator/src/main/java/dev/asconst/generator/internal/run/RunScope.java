package dev.asconst.generator.internal.run;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.load.Inputs;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.lock.Lock;
import dev.asconst.generator.internal.lock.LockScope;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.options.Options;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run's share of one lock: the files of its inputs that its patterns let in. */
final class RunScope implements LockScope {
    private final Options options;
    private final boolean isJava;
    private final Path folder;
    private final Predicate<Path> covered;
    private final List<Definition> definitions = new ArrayList<>();
    private final Set<Path> lockedHere = new HashSet<>();
    private final Set<QualifiedName> styledByBuild;

    RunScope(Options options, Path lock, List<Input> inputs, Analysis analysis, boolean isJava) {
        this.isJava = isJava;
        this.options = options;
        folder = FileNames.folderOf(FileNames.absolute(lock));
        covered = Inputs.covered(options);
        styledByBuild = analysis.styledByBuild();
        for (Input input : inputs) {
            if (FileNames.absolute(LockFile.of(options, input.folder())).equals(FileNames.absolute(lock))) {
                lockedHere.add(FileNames.absolute(input.file()));
            }
        }
        for (Definition definition : analysis.definitions()) {
            if (lockedHere.contains(
                    FileNames.absolute(definition.header().at().file().path()))) {
                definitions.add(definition);
            }
        }
    }

    /** Checks the lock. Definitions that only this execution's style makes holders are passed over. */
    Lock.Verdict check(Lock lock) {
        return lock.check(
                definitions,
                this,
                definition -> styledByBuild.contains(definition.header().name()));
    }

    Lock withoutLibraries(Lock lock) {
        return isJava ? lock.withoutLibraries(definitions, this) : lock;
    }

    /** Whether the lock's file is asked for by name, and so must exist. */
    boolean needsFile() {
        return options.lockFile().isPresent() && !lockedHere.isEmpty();
    }

    @Override
    public boolean isJava() {
        return isJava;
    }

    boolean has(String type) {
        return definitions.stream()
                .anyMatch(definition -> definition.header().name().simple().equals(type));
    }

    @Override
    public String fileOf(Definition definition) {
        return FileNames.relative(folder, definition.header().at().file().path());
    }

    @Override
    public boolean covers(String file) {
        Path path = resolve(file);
        return path != null && covered.test(path);
    }

    @Override
    public boolean exists(String file) {
        Path path = resolve(file);
        return path == null || Files.exists(path);
    }

    /** Returns null for a name that is no path in this locale. */
    private @Nullable Path resolve(String file) {
        try {
            return folder.resolve(file).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }

    @Override
    public boolean isElsewhere(String name, Set<String> taken) {
        if (options.includes().isEmpty() && options.excludes().isEmpty()) {
            return false;
        }
        return Loader.addresses(Inputs.findAll(options), options).stream()
                .filter(other -> other.name().simple().equals(name))
                .map(other -> FileNames.relative(folder, other.at().file().path()))
                .anyMatch(file -> !covers(file) && !taken.contains(file));
    }
}
