package com.example.shop;

/** The one exception for every row of the catalogue. */
public final class ShopException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Failure failure;

    public ShopException(Failure.Filled filled) {
        super(filled.message());
        failure = filled.member();
    }

    public Failure failure() {
        return failure;
    }
}
