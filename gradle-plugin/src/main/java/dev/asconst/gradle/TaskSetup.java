package dev.asconst.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gradle.api.JavaVersion;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.plugins.JavaBasePlugin;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Delete;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;

/** Registers a project's tasks, and gives them their defaults. */
final class TaskSetup {
    private final Project project;
    private final TaskContainer tasks;
    private final AsconstExtension extension;

    TaskSetup(Project project) {
        this.project = project;
        tasks = project.getTasks();
        extension = project.getExtensions().create("asconst", AsconstExtension.class);
    }

    void addAll() {
        extension.getSourceDirectory().convention(sourcesOf(SourceSet.MAIN_SOURCE_SET_NAME));
        extension.getOutputDirectory().convention(outputOf("java/" + SourceSet.MAIN_SOURCE_SET_NAME));
        extension.getFailOnWarning().convention(false);
        extension.getGetters().convention(false);
        extension.getImportExtension().convention(".js");
        extension.getSkip().convention(false);
        tasks.withType(AsconstTask.class).configureEach(this::giveDefaults);
        tasks.withType(Delete.class).configureEach(this::keepUsersFiles);

        project.getPlugins().withType(JavaBasePlugin.class, plugin -> project.getExtensions()
                .getByType(SourceSetContainer.class)
                .all(this::addGenerate));
        tasks.register("generateTypeScriptConstants", GenerateTypeScript.class, task -> {
            task.setDescription("Generates a TypeScript module from each definition.");
            task.getOutputDirectory().convention(outputOf("typescript"));
        });
        tasks.register("compareConstants", CompareConstants.class, task -> {
            task.setDescription("Generates each definition in all three styles, with a report that compares them.");
            task.getOutputDirectory()
                    .convention(project.getLayout().getBuildDirectory().dir("reports/asconst"));
        });
        tasks.register("initConstants", InitConstants.class, task -> {
            task.setDescription("Writes the definition that suits a data file.");
            task.getSourceDirectory().convention(extension.getSourceDirectory());
        });
        TaskProvider<LockConstants> lock = tasks.register("lockConstants", LockConstants.class, task -> {
            task.setDescription("Records the keys and codes that stored values rely on.");
            task.getSources().set(project.provider(this::lockedSources));
            task.dependsOn(project.provider(() -> lockedSources().stream()
                    .map(ConstantsSettings::getDataFiles)
                    .toList()));
            followPlaceholders(task, "asconst", extension);
            tasks.withType(GenerateJava.class).forEach(each -> followPlaceholders(task, each.getName(), each));
        });
        // These two write among the definitions, which the others read.
        tasks.withType(GeneratingTask.class).configureEach(task -> task.mustRunAfter(lock, "initConstants"));
        tasks.withType(CompareConstants.class).configureEach(task -> task.mustRunAfter("initConstants"));
    }

    /** A task that a build script registers gets these too. */
    private void giveDefaults(AsconstTask task) {
        task.setGroup("asconst");
        task.getProjectValues().set(project.provider(() -> Placeholders.of(project)));
        task.getExtraProperties().set(project.provider(() -> Placeholders.extraOf(project)));
        task.getCommandLineProperties().set(project.provider(() -> project.getGradle()
                .getStartParameter()
                .getProjectProperties()
                .keySet()));
        task.getRootDirectory().set(project.getRootDir());
        if (task instanceof ConstantsSettings settings) {
            Requests.inherit(settings, extension);
            Requests.inheritPaths(settings, extension);
            followPlaceholders(task, "own", settings);
        }
        if (task instanceof GenerateJava java) {
            java.getForTests().convention(false);
        }
        if (task instanceof GenerateTypeScript typescript) {
            typescript.getImportExtension().convention(extension.getImportExtension());
        }
        if (!(task instanceof InitConstants)) {
            Provider<Boolean> skip = extension.getSkip();
            task.onlyIf("asconst's skip is not set", unused -> !skip.get());
        }
    }

    /** Only an input leads to the tasks that provide the values. This one has none of the values in it. */
    private static void followPlaceholders(Task task, String name, ConstantsSettings settings) {
        task.getInputs()
                .property(name + "Placeholders", settings.getPlaceholders().map(values -> true))
                .optional(true);
    }

    private void keepUsersFiles(Delete clean) {
        for (String name : tasks.withType(GeneratingTask.class).getNames()) {
            if (clean.getName().equalsIgnoreCase("clean" + name)) {
                clean.setActions(List.of(new RemoveGenerated(
                        tasks.named(name, GeneratingTask.class).get())));
            }
        }
    }

    private void addGenerate(SourceSet set) {
        TaskProvider<GenerateJava> generate =
                tasks.register(set.getTaskName("generate", "Constants"), GenerateJava.class, task -> {
                    task.setDescription(
                            "Generates a Java type from each definition of the source set " + set.getName() + ".");
                    if (SourceSet.isMain(set)) {
                        task.getOutputDirectory().convention(extension.getOutputDirectory());
                    } else {
                        task.getSourceDirectory().convention(sourcesOf(set.getName()));
                        task.getLockFile().unsetConvention();
                        task.getOutputDirectory().convention(outputOf("java/" + set.getName()));
                    }
                    task.getForTests().convention(set.getName().matches("test.*|.*Test"));
                    // Through the task's own provider, this would depend on the compiler.
                    Provider<JavaCompile> compiler =
                            project.provider(() -> (JavaCompile) tasks.getByName(set.getCompileJavaTaskName()));
                    task.getEncoding().convention(extension.getEncoding().orElse(project.provider(() -> compiler.get()
                            .getOptions()
                            .getEncoding())));
                    task.classPath().follow(set, project);
                    task.getJavaLevel().convention(project.provider(() -> levelOf(compiler.get())));
                });
        set.getJava().srcDir(generate.flatMap(GenerateJava::getOutputDirectory)).exclude(".asconst/**");
        if (!project.getState().getExecuted()) {
            project.afterEvaluate(unused -> restoreSourceDirectory(set, generate));
        }
        tasks.withType(JavaCompile.class)
                .named(set.getCompileJavaTaskName()::equals)
                .configureEach(compiler -> compiler.dependsOn(generate));
        if (SourceSet.isMain(set)) {
            // TypeScript is held against the lock, which has the styles of the Java.
            Provider<String> style =
                    project.provider(() -> generate.get().getStyle().getOrNull());
            tasks.withType(GenerateTypeScript.class)
                    .configureEach(task -> task.getStyle().convention(style));
            tasks.withType(CompareConstants.class)
                    .configureEach(task -> task.getStyle().convention(style));
        }
    }

    /** A script that assigns srcDirs, as += does, drops the task behind the folder, and fixes the folder's path. */
    private void restoreSourceDirectory(SourceSet set, TaskProvider<GenerateJava> generate) {
        SourceDirectorySet java = set.getJava();
        Set<File> folders = new LinkedHashSet<>(java.getSrcDirs());
        if (folders.contains(generate.get().getOutputDirectory().get().getAsFile())) {
            java.srcDir(project.files().builtBy(generate));
            return;
        }
        if (folders.remove(outputOf("java/" + set.getName()).get().getAsFile())) {
            java.setSrcDirs(folders);
        }
        java.srcDir(generate.flatMap(GenerateJava::getOutputDirectory));
    }

    private static int levelOf(JavaCompile compiler) {
        Property<Integer> release = compiler.getOptions().getRelease();
        return release.isPresent()
                ? release.get()
                : Integer.parseInt(
                        JavaVersion.toVersion(compiler.getSourceCompatibility()).getMajorVersion());
    }

    /** A project with no Java has the definitions of its TypeScript. */
    private List<LockConstants.Source> lockedSources() {
        List<LockConstants.Source> sources = new ArrayList<>();
        for (GenerateJava task : tasks.withType(GenerateJava.class)) {
            LockConstants.Source source = lockedSource(task, task.getForTests().get());
            source.getClassPath().follow(task.classPath());
            sources.add(source);
        }
        if (sources.isEmpty()) {
            sources.add(lockedSource(extension, false));
            sources.get(0).getForTypeScript().set(true);
        }
        return sources;
    }

    private LockConstants.Source lockedSource(JavaSettings settings, boolean isForTests) {
        LockConstants.Source source = project.getObjects().newInstance(LockConstants.Source.class);
        Requests.inherit(source, settings);
        Requests.inheritPaths(source, settings);
        source.getForTests().set(isForTests);
        return source;
    }

    private Directory sourcesOf(String set) {
        return project.getLayout().getProjectDirectory().dir("src/" + set + "/constants");
    }

    private Provider<Directory> outputOf(String path) {
        return project.getLayout().getBuildDirectory().dir("generated/sources/asconst/" + path);
    }
}
