# Shared by the scripts that turn a .tsv table into C. Skips comments, and puts the numbers of the
# columns in column[NAME] from each file's heading line.
BEGIN { FS = "\t" }
FNR == 1 { heading_seen = 0 }
/^# / || /^#$/ { next }
!heading_seen {
    heading_seen = 1
    columns = NF
    for (i = 1; i <= NF; i++) { column[$i] = i; heading[i] = $i }
    next
}

function field(name) { return $(column[name]) }

# Text as it stands between the quotes of a C literal.
function escaped(text,    i, c, out) {
    out = ""
    for (i = 1; i <= length(text); i++) {
        c = substr(text, i, 1)
        out = out (index("\\\"'?", c) ? "\\" c : c)
    }
    return out
}

function quoted(text) { return "\"" escaped(text) "\"" }
