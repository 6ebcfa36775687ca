package dev.asconst.generator.internal.report;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.compare.Ability;
import dev.asconst.generator.internal.compare.Compared;
import dev.asconst.generator.internal.compare.Recommendation;
import dev.asconst.generator.internal.compare.Usage;
import dev.asconst.generator.internal.compare.Variant;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.typescript.TypeScriptTarget;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** One definition's part of the page. */
final class Section {
    private final Compared compared;
    private final Recommendation recommendation;
    private final StringBuilder html = new StringBuilder();

    Section(Compared compared) {
        this.compared = compared;
        recommendation = Recommendation.of(compared);
    }

    String html() {
        QualifiedName name = compared.source().name();
        html.append("<section id=\"" + Html.text(name.toString()) + "\">\n<h2>" + Html.text(name.simple()) + " <small>"
                + Html.text(name.packageName()) + "</small></h2>\n");
        html.append("<p class=advice><strong>Recommended: " + recommendation.style() + ".</strong> "
                + Html.text(recommendation.reason()) + "</p>\n");
        facts();
        html.append("<h3>Calling it</h3>\n<div class=\"columns three\">\n");
        compared.variants().forEach(this::usage);
        html.append("</div>\n<h3>Definition</h3>\n<div class=\"columns two\">\n");
        compared.source().files().forEach((path, file) -> {
            html.append("<div>");
            file(path, file.text(), Highlighter.YAML);
            html.append("</div>\n");
        });
        html.append("</div>\n<h3>Source</h3>\n<div class=\"columns two\">\n");
        compared.variants().forEach(this::source);
        typeScript();
        return html.append("</div>\n</section>\n").toString();
    }

    private void facts() {
        html.append("<table class=facts>\n<tr class=head><td>");
        compared.variants().forEach(variant -> html.append("<th scope=col>" + title(variant)));
        for (Ability ability : Ability.values()) {
            row(ability.title(), variant -> {
                Ability.Verdict verdict = ability.of(Objects.requireNonNull(variant.definition()));
                String level = verdict.level().name().toLowerCase(Locale.ROOT);
                return "<b class=" + level + ">" + level + "</b> " + Html.text(verdict.reason());
            });
        }
        row("Source lines", variant -> Texts.number(variant.lines()));
        row("Classes", variant -> measured(variant, bytecode -> Texts.number(bytecode.classes())));
        row(
                "Bytecode",
                variant -> measured(
                        variant,
                        bytecode -> Texts.number(bytecode.bytes()) + " bytes"
                                + (bytecode.bare() ? ", without $with and $implements" : "")));
        html.append("\n</table>\n");
    }

    private String measured(Variant variant, Function<Variant.Bytecode, String> figure) {
        Variant.Bytecode bytecode = variant.bytecode();
        return bytecode == null ? "not measured: " + Html.text(compared.unmeasured()) : figure.apply(bytecode);
    }

    private void row(String title, Function<Variant, String> cell) {
        html.append("\n<tr><th scope=row>" + title);
        for (Variant variant : compared.variants()) {
            html.append("<td data-style=" + variant.style() + ">");
            html.append(variant.definition() == null ? "<span class=note>not possible</span>" : cell.apply(variant));
        }
    }

    private void usage(Variant variant) {
        html.append("<div><h4>" + title(variant) + "</h4>");
        Definition definition = variant.definition();
        if (definition == null) {
            html.append("<p class=note>This style cannot express the definition:</p>");
            variant.problems().stream().filter(Problem::isError).limit(5).forEach(this::problem);
        } else {
            Usage usage = Usage.of(definition);
            String code = String.join(
                    "\n\n",
                    "// Read\n" + usage.read(),
                    "// Look up\n" + usage.lookUp(),
                    "// Switch\n" + usage.switchOver());
            html.append(Html.code(code, Highlighter.JAVA));
            variant.problems().stream().limit(5).forEach(this::problem);
            noteLostReferences(definition);
        }
        html.append("</div>\n");
    }

    /** By file name alone, as the page must be the same on every machine. */
    private void problem(Problem problem) {
        html.append("<p class=" + (problem.isError() ? "refusal" : "note") + "><code>"
                + Html.text(problem.file().getFileName() + ":" + problem.line() + ":" + problem.column()) + "</code> "
                + Html.text(problem.message() + (problem.isError() ? ". Fix: " + problem.cure() : "")) + "</p>");
    }

    private void noteLostReferences(Definition definition) {
        List<String> lost = compared.variants().stream()
                .map(Variant::definition)
                .filter(Objects::nonNull)
                .flatMap(other -> other.header().references().stream())
                .filter(target -> !definition.header().references().contains(target))
                .map(QualifiedName::simple)
                .distinct()
                .toList();
        if (!lost.isEmpty()) {
            html.append("<p class=note>References to " + Html.text(Texts.some(lost))
                    + " are shown as keys: they are typed only where what they refer to is an enum or sealed.</p>");
        }
    }

    private void source(Variant variant) {
        html.append("<div><h4>" + title(variant) + "</h4>");
        if (variant.files().isEmpty()) {
            html.append("<p class=note>None: see above.</p>");
        }
        variant.files().forEach(file -> file(variant.style() + "/" + file.path(), file.source(), Highlighter.JAVA));
        html.append("</div>\n");
    }

    /** In the style that the definition has chosen, else in the one that is recommended. */
    private void typeScript() {
        Style chosen = compared.source().settings().style();
        Variant variant = compared.variant(
                chosen == null || compared.variant(chosen).definition() == null ? recommendation.style() : chosen);
        String source = variant.typeScript();
        html.append("<div><h4>TypeScript <small>as " + variant.style() + "</small></h4>");
        if (source == null) {
            html.append("<p class=note>None: the goal or command <code>typescript</code> says why.</p>");
        } else {
            file(TypeScriptTarget.path(Objects.requireNonNull(variant.definition())), source, Highlighter.TYPESCRIPT);
        }
        html.append("</div>\n");
    }

    private void file(String path, String text, Highlighter language) {
        html.append("<p class=path>" + Html.text(path) + "</p>" + Html.code(text, language));
    }

    private String title(Variant variant) {
        return variant.style() + (variant.style() == recommendation.style() ? " <mark>recommended</mark>" : "");
    }
}
