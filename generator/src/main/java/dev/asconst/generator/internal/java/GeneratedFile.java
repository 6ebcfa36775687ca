package dev.asconst.generator.internal.java;

import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.QualifiedName;
import java.nio.charset.Charset;

/** A Java source file in memory, and the definition that it is for. */
public record GeneratedFile(QualifiedName type, String source, DefinitionInfo origin) {
    /** Its path below the output folder, with forward slashes. */
    public String path() {
        return type.path() + ".java";
    }

    public byte[] bytes(Charset encoding) {
        return Strings.encode(source, encoding);
    }
}
