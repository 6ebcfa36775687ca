package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Directives;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.typing.Scalars;
import dev.asconst.generator.internal.typing.Typer;
import dev.asconst.generator.internal.typing.ValueReader;
import dev.asconst.generator.internal.yaml.Node;

/** The tools with which one definition is built. */
record Context(
        Outline outline,
        Catalog catalog,
        Linker linker,
        Typer typer,
        ValueReader reader,
        ClassFiles classFiles,
        Problems problems) {

    static Context of(Outline outline, Style style, Catalog catalog, boolean keysForHolders, Problems problems) {
        Linker linker = new Linker(catalog, outline.draft(), keysForHolders, problems);
        return new Context(
                outline,
                catalog,
                linker,
                new Typer(outline.draft().data(), linker, problems),
                new ValueReader(linker, problems),
                new ClassFiles(outline, style, problems),
                problems);
    }

    Directives directives() {
        return outline.draft().directives();
    }

    /** Reads a key, or an alias, as the definition's key type. */
    Value.Atom key(Node.Scalar key) {
        return Scalars.read(key, outline.rules().keyType(), problems);
    }
}
