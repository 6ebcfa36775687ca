package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Doc;
import java.util.List;

/** Data as TypeScript writes it. */
sealed interface ScriptValue {
    /** Whatever is written on one line, and has no parts. */
    sealed interface Token extends ScriptValue {
        String code();
    }

    /** A value that can be a key, or be looked up. */
    sealed interface Primitive extends Token {
        /** What {@code typeof} gives for it. */
        String type();

        /** The key under which JavaScript looks for it in an object. */
        String asKey();
    }

    /** A string. It keeps its code, since the printer asks for that again at each attempt to fit a line. */
    record Text(String value, String code) implements Primitive {
        Text(String value) {
            this(value, Syntax.string(value));
        }

        @Override
        public String type() {
            return "string";
        }

        @Override
        public String asKey() {
            return Syntax.key(value);
        }
    }

    record Bool(boolean value) implements Primitive {
        @Override
        public String code() {
            return Boolean.toString(value);
        }

        @Override
        public String type() {
            return "boolean";
        }

        @Override
        public String asKey() {
            return code();
        }
    }

    /** A number, with the digits that it is written in. */
    record Numeric(double value, String code) implements Primitive {
        @Override
        public String type() {
            return "number";
        }

        @Override
        public String asKey() {
            boolean negative = Double.compare(value, 0) < 0;
            if (Double.isFinite(value)) {
                return negative ? "[" + code + "]" : code;
            }
            return Syntax.key(Double.toString(value));
        }
    }

    record BigInt(String digits) implements Primitive {
        @Override
        public String code() {
            return digits + "n";
        }

        @Override
        public String type() {
            return "bigint";
        }

        @Override
        public String asKey() {
            return Syntax.string(digits);
        }
    }

    /** Null, a name or a type. */
    record Code(String code) implements Token {}

    /** An array. */
    record Items(List<ScriptValue> items) implements ScriptValue {}

    /** An object. */
    record Fields(List<Property> properties) implements ScriptValue {}

    /** One entry of an object, whose key is already spelt. */
    record Property(String key, ScriptValue value, Doc doc) {}
}
