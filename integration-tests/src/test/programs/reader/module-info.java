module reader {
    requires io.github.knapcount;
    requires io.github.knapcount.formats;
}
