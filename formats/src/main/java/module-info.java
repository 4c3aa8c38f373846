/** Reads lists, tables, workbooks, OPB constraints and benchmark files of weights. */
module io.github.knapcount.formats {
    requires static org.jspecify;
    requires transitive io.github.knapcount.api;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;
    requires org.tukaani.xz;

    exports io.github.knapcount.formats;
}
