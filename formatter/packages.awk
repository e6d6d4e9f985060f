# The files NAME.tmac as rows of {NAME, text}. Comment lines are cut down to their opening, which
# keeps the line numbers and costs a job less to read.
FNR == 1 {
    name = FILENAME
    sub(/^.*\//, "", name)
    sub(/\.tmac$/, "", name)
    printf "%s{\"%s\", (const char[]){\n", NR == 1 ? "" : "0}},\n", name
}
{
    line = substr($0, 1, 3) == ".\\\"" ? "." : $0
    for (i = 1; i <= length(line); i++) {
        c = substr(line, i, 1)
        printf "'%s',", c == "\\" || c == "'" ? "\\" c : c == "\t" ? "\\t" : c
    }
    print "'\\n',"
}
END { if (NR > 0) print "0}}," }
