/*
 * Counts the subsets within a capacity exactly, by a product tree of FLINT's truncated polynomial products.
 *
 *   cc -O2 -o flint_product_tree flint_product_tree.c -lflint -lgmp
 *   ./flint_product_tree WEIGHTS_FILE CAPACITY [THREADS]
 *
 * The file holds positive integers, separated by white space.
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>

static void fail(const char *message) {
    fprintf(stderr, "flint_product_tree: %s\n", message);
    exit(2);
}

static long parse(const char *text, long least, long most, const char *complaint) {
    char *end;
    errno = 0;
    long value = strtol(text, &end, 10);
    if (errno != 0 || end == text || *end != '\0' || value < least || value > most) fail(complaint);
    return value;
}

/* Sets result to the product of 1 + x^w over the weights, modulo x^length. */
static void product(fmpz_poly_t result, const long *weights, size_t count, slong length) {
    if (count <= 1) {
        fmpz_poly_one(result);
        if (count == 1 && weights[0] < length) fmpz_poly_set_coeff_ui(result, weights[0], 1);
        return;
    }
    fmpz_poly_t left, right;
    fmpz_poly_init(left);
    fmpz_poly_init(right);
    product(left, weights, count / 2, length);
    product(right, weights + count / 2, count - count / 2, length);
    fmpz_poly_mullow(result, left, right, length);
    fmpz_poly_clear(left);
    fmpz_poly_clear(right);
}

int main(int argc, char **argv) {
    if (argc < 3 || argc > 4) fail("usage: flint_product_tree WEIGHTS_FILE CAPACITY [THREADS]");
    long capacity = parse(argv[2], 0, WORD_MAX - 1, "the capacity must be an integer of at least 0");
    if (argc == 4) flint_set_num_threads((int) parse(argv[3], 1, 4096, "the threads must number 1 to 4096"));
    FILE *file = fopen(argv[1], "r");
    if (file == NULL) fail("cannot open the weights file");

    long *weights = NULL;
    size_t count = 0, allocated = 0;
    char word[64];
    while (fscanf(file, "%63s", word) == 1) {
        if (count == allocated) {
            allocated = 2 * allocated + 1024;
            weights = flint_realloc(weights, allocated * sizeof *weights);
        }
        weights[count++] = parse(word, 1, WORD_MAX, "every weight must be a positive integer");
    }
    fclose(file);

    fmpz_poly_t table;
    fmpz_t total, one;
    fmpz_poly_init(table);
    fmpz_init(total);
    fmpz_init_set_ui(one, 1);
    product(table, weights, count, capacity + 1);
    fmpz_poly_evaluate_fmpz(total, table, one);
    fmpz_print(total);
    putchar('\n');
    return 0;
}
