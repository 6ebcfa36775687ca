package dev.asconst.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReporterTest {
    @TempDir
    Path root;

    private final List<String> calls = new ArrayList<>();

    /** Generates from one file, and notes what an IDE is told. */
    private void build(String yaml, boolean inIde) throws IOException, MojoFailureException {
        Files.writeString(root.resolve("a.yaml"), yaml);
        Result result = Asconst.generate(Request.builder(List.of(root.resolve("a.yaml")), root.resolve("out"))
                .build());
        calls.clear();
        new Reporter(recorder(Log.class, new ArrayList<>()), recorder(BuildContext.class, calls), inIde).report(result);
    }

    private static <T> T recorder(Class<T> type, List<String> calls) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            Stream<Object> shown = Stream.of(args).map(arg -> arg instanceof File file ? file.getName() : arg);
            calls.add(method.getName() + shown.toList());
            return null;
        }));
    }

    @Test
    void anErrorMarksItsLineAndFailsTheBuild() {
        assertThatThrownBy(() -> build("a: 1\n$styel: enum", true))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("a.yaml:2:1: error: unknown directive $styel", "fix: did you mean $style?");

        assertThat(calls).hasSize(2).startsWith("removeMessages[a.yaml]");
        assertThat(calls.get(1))
                .startsWith("addMessage[a.yaml, 2, 1, unknown directive $styel. Fix: did you mean $style?")
                .endsWith(BuildContext.SEVERITY_ERROR + ", null]");
    }

    @Test
    void aMendedFileLosesItsMarkersAndOnlyChangesAreRefreshed() throws Exception {
        build("a: 1", true);
        assertThat(calls).containsExactly("removeMessages[a.yaml]", "refresh[A.java]");

        build("a: 1", true);
        assertThat(calls).containsExactly("removeMessages[a.yaml]");
    }

    @Test
    void outsideAnIdeNothingIsMarked() throws Exception {
        build("a: 1.10", false);

        assertThat(calls).containsExactly("refresh[A.java]");
    }
}
