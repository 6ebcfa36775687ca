module named {
    exports com.acme;
}
