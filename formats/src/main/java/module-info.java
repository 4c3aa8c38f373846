/** Reads lists, tables, OPB constraints and benchmark files of weights. */
module io.github.knapcount.formats {
    requires static org.jspecify;
    requires transitive io.github.knapcount.api;
    requires de.siegmar.fastcsv;

    exports io.github.knapcount.formats;
}
