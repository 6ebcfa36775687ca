package com.acme;

class Defaults {
    static final int PORT = App.PORT;
}
