module client {
    requires io.github.knapcount;
    requires io.github.knapcount.convolution;

    uses io.github.knapcount.convolution.Convolution;
}
