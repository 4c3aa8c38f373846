package io.github.knapcount.cli;

/** The headings under which {@code --help} lists options, in the order shown: the most used come first. */
enum Topic {
    QUESTION("What to compute"),
    DATA("Which data to use"),
    VARIABLES("What the rows mean (by default, each is an item that is taken or left out)"),
    OUTPUT("Output"),
    ACCURACY("Accuracy"),
    READING("How to read the file (needed only if that is not detected)"),
    ALGORITHM("Algorithms and plugins"),
    OTHER("Other options");

    final String heading;

    Topic(String heading) {
        this.heading = heading;
    }
}
