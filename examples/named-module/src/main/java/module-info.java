/** It opens nothing to reflection. */
module com.example.codes {
    requires transitive com.fasterxml.jackson.annotation;
    requires transitive com.google.gson;

    exports com.example.codes;
}
