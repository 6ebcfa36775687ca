package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.problems.UnreadableFileException;
import dev.asconst.generator.internal.source.SourceFile;
import java.io.Reader;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** SnakeYAML's parser, with its positions as offsets in the text and its exceptions as refusals. */
final class Events {
    private static final LoadSettings USUAL = settings(1024);

    private final SourceFile source;
    private final StreamReader stream;
    private final ParserImpl parser;
    /** The parser counts code points; these are the ones that take two chars. */
    private final int[] widePoints;

    Events(SourceFile source) {
        this.source = source;
        String text = source.text();
        // Each refill copies the token in hand, so a fixed number of refills keeps a long scalar linear.
        int buffer = text.length() / 16;
        LoadSettings settings = buffer <= USUAL.getBufferSize() ? USUAL : settings(buffer);
        stream = new StreamReader(settings, new WholeCharacters(text));
        parser = new ParserImpl(settings, stream);
        widePoints = widePoints(text);
    }

    private static LoadSettings settings(int buffer) {
        return LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(buffer)
                .build();
    }

    Event next() {
        try {
            return parser.next();
        } catch (MarkedYamlEngineException e) {
            int at = offset(e.getProblemMark().or(e::getContextMark));
            int context = e.getContextMark().isPresent() ? offset(e.getContextMark()) : at;
            throw SyntaxErrors.explain(source, at, context, e.getProblem(), Objects.toString(e.getContext(), ""));
        } catch (ReaderException e) {
            throw new UnreadableFileException(
                    source.text().indexOf(e.getCodePoint()),
                    String.format(Locale.ROOT, "YAML does not allow the character U+%04X", e.getCodePoint()),
                    String.format(Locale.ROOT, "remove it, or write \\u%04X inside double quotes", e.getCodePoint()));
        } catch (RuntimeException e) {
            // The scanner leaks plain exceptions, as for the escape \UFFFFFFFF.
            throw new UnreadableFileException(
                    offset(stream.getIndex()),
                    "invalid YAML: this escape, tag or directive cannot be read",
                    "correct it, or put the text in single quotes");
        }
    }

    /** Reads on to the first syntax error, and gives its offset; or the largest int if there is none. */
    int firstError() {
        try {
            while (parser.hasNext()) {
                parser.next();
            }
            return Integer.MAX_VALUE;
        } catch (MarkedYamlEngineException e) {
            return offset(e.getProblemMark().or(e::getContextMark));
        } catch (RuntimeException e) {
            return offset(stream.getIndex());
        }
    }

    int start(Event event) {
        return offset(event.getStartMark());
    }

    int end(Event event) {
        return offset(event.getEndMark());
    }

    private int offset(Optional<Mark> mark) {
        return offset(mark.isPresent() ? mark.get().getIndex() : stream.getIndex());
    }

    private int offset(int codePoints) {
        int found = Arrays.binarySearch(widePoints, codePoints);
        return codePoints + (found >= 0 ? found : -found - 1);
    }

    private static int[] widePoints(String text) {
        int[] points = new int[text.length() - text.codePointCount(0, text.length())];
        for (int i = 0, count = 0; count < points.length; i++) {
            if (Character.isHighSurrogate(text.charAt(i))) {
                points[count] = i - count;
                count++;
            }
        }
        return points;
    }

    /** A reader that never ends a read inside a surrogate pair, which would overrun the parser's buffer. */
    private static final class WholeCharacters extends Reader {
        private final String text;
        private int position;

        WholeCharacters(String text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) {
            if (position == text.length()) {
                return -1;
            }
            int count = Math.min(length, text.length() - position);
            if (count > 1 && Character.isHighSurrogate(text.charAt(position + count - 1))) {
                count--;
            }
            text.getChars(position, position + count, buffer, offset);
            position += count;
            return count;
        }

        @Override
        public void close() {}
    }
}
