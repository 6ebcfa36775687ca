$style: enum
$implements: [java.util.function.IntSupplier, java.lang.Thread, java.util.function.Supplier, java.util.Nope, 'a b']
a: {getAsInt: one}
b: {getAsInt: two}
