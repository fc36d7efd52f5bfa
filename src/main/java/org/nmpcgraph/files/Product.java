package org.nmpcgraph.files;

/** How the application calls itself in titles, logs and exported files. */
public final class Product {
    public static final String NAME = "NMPC Graph Studio";

    private Product() {}

    public static String nameAndVersion() {
        String version = Product.class.getPackage().getImplementationVersion();
        return NAME + " " + (version == null ? "(development build)" : version);
    }
}
