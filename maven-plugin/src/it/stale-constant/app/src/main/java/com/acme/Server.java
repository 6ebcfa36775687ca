package com.acme;

/** It has a copy of a copy, and does not name the generated class. */
class Server {
    int port() {
        return Defaults.PORT;
    }
}
