# Prints the path and the type of every value. The elements of an array share one path.
(input_filename | ltrimstr("outputs/")) as $file
| paths as $path
| ($path | map(if type == "number" then "[]" else "." + . end) | join("")) as $field
| "\($file) has \($field) of type \(getpath($path) | type)"
