# Usage: awk -f compare.awk REFERENCE OTHER
# Both hold lines of a function, its digest and perhaps a SIMD level. Prints a summary, then each
# function that differs or is missing, and fails if there is one.

function report(text) {
    if (++faults <= 40) details = details "\n" text
}

FILENAME == ARGV[1] {
    if (!($1 in expected)) {
        expected[$1] = $2 ""
        functions++
    } else if (expected[$1] != $2 "") {
        report($1 " differs on the host at level " $3)
    }
    next
}

{
    seen[$1] = 1
    if ($3 != "" && !($3 in is_listed)) {
        is_listed[$3] = 1
        levels = levels (levels == "" ? "; levels: " : ", ") $3
    }
    if (!($1 in expected)) report($1 " is unknown to the host")
    else if (expected[$1] != $2 "") report($1 " differs" ($3 == "" ? "" : " at level " $3))
}

END {
    if (!functions) {
        print "the host gave no digests"
        exit 1
    }
    for (name in expected) if (!(name in seen)) report(name " is missing")
    if (faults > 40) details = details "\nand " faults - 40 " more"
    print (faults ? "differences: " faults : functions " functions agree") levels details
    exit faults > 0
}
